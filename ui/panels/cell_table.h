#pragma once

#include "ui/base/panel.h"
#include "ui/document/demand_sheet.h"
#include "ui/host/panel_host.h"

class QTableView;

namespace retune::ui {

class CellTableModel;

/// Cells and their demand as a spreadsheet, with the same selection as the map.
class CellTable : public Panel {
    Q_OBJECT

public:
    explicit CellTable(PanelHost& host);

protected:
    void refresh() override;
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    std::vector<int> selectedCells() const;
    void copy() const;
    void paste();
    void pasteBlock(Project& project, const PastedRows& rows) const;
    void clear();

    PanelHost& host_;
    Document& document_;
    CellTableModel* model_;
    QTableView* table_;
    bool following_ = false;
};

} // namespace retune::ui
