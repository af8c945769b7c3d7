#pragma once

#include "ui/base/panel.h"
#include "ui/host/panel_host.h"

class QPushButton;
class QSpinBox;
class QTableView;

namespace retune::ui {

class RowModel;

/// The pairs of cells whose gap differs from what the rules give. It edits the pair that is selected on
/// the map, and a single selected cell stands for that cell's own spacing.
class PairsTable : public Panel {
    Q_OBJECT

public:
    explicit PairsTable(PanelHost& host);

protected:
    void refresh() override;

private:
    bool isSelected(const PairGap& pair) const;
    void setGap(std::optional<int> gap);

    Document& document_;
    RowModel* model_;
    QTableView* table_;
    QWidget* hint_;
    QWidget* controls_;
    QSpinBox* gap_;
    QPushButton* remove_;
};

} // namespace retune::ui
