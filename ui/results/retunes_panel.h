#pragma once

#include "ui/base/panel.h"
#include "ui/host/panel_host.h"

class QLabel;
class QTableView;

namespace retune::ui {

class RowModel;

/// For each cell that changes on the way into the current zone, what is retuned, added, removed and kept.
class RetunesPanel : public Panel {
    Q_OBJECT

public:
    explicit RetunesPanel(PanelHost& host);

protected:
    void refresh() override;

private:
    QString origin() const;

    Document& document_;
    QLabel* summary_;
    RowModel* model_;
    QTableView* table_;
    std::vector<int> cells_;
};

} // namespace retune::ui
