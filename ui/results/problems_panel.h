#pragma once

#include "ui/base/panel.h"
#include "ui/base/workbench.h"
#include "ui/document/planner.h"

class QLabel;
class QTableView;

namespace retune::ui {

class RowModel;

/// Broken rules, unserved demand and stale plans. Each row leads to its zone and cells on the map.
class ProblemsPanel : public Panel {
    Q_OBJECT

public:
    ProblemsPanel(Workbench& workbench, Planner& planner);

protected:
    void refresh() override;

private:
    struct Row {
        int zone = 0;
        std::vector<int> cells;
        Layer layer = Layer::Violations;
        QString text;
    };

    void listImpossibility(const Audit& audit);
    void listZone(const Audit& audit, int zone);

    Document& document_;
    Planner& planner_;
    QLabel* none_;
    RowModel* model_;
    QTableView* table_;
    std::vector<Row> rows_;
};

} // namespace retune::ui
