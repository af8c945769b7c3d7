#pragma once

#include "ui/base/panel.h"
#include "ui/document/document.h"

class QAction;
class QLabel;
class QStandardItem;
class QStandardItemModel;
class QTableView;

namespace retune::ui {

/// The carriers of the selected cell in the plan on show, to retune, lock, add and remove by hand.
class CarrierTable : public Panel {
    Q_OBJECT

public:
    explicit CarrierTable(Document& document);

    /// What a carrier of the cell could take without breaking a rule.
    std::vector<int> legalFor(int carrier) const;
    void retune(int carrier, int channel);

protected:
    void refresh() override;

private:
    int cell() const { return document_.selection().front(); }
    const Channels& channels() const;
    void editChannels(const QString& name, const std::function<void(Channels&, Cell&)>& change);
    void addCarrier();
    void removeCarrier();
    void toggleLock(const QStandardItem* item);
    void showCarriers();
    void showRow(int row, int channel, const QString& change, const QString& conflict = {});

    Document& document_;
    QLabel* heading_;
    QStandardItemModel* model_;
    QTableView* table_;
    QAction* add_;
    QAction* remove_;
    bool filling_ = false;
};

} // namespace retune::ui
