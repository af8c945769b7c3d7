#pragma once

#include "ui/base/panel.h"
#include "ui/base/workbench.h"
#include "ui/document/planner.h"

class QLabel;
class QTableView;

namespace retune::ui {

class RowModel;

/// Broken rules, unserved demand and stale plans, of the zones and of the live plan. Each row leads to its
/// place on the timeline and its cells on the map.
class ProblemsPanel : public Panel {
    Q_OBJECT

public:
    ProblemsPanel(Workbench& workbench, Planner& planner);

protected:
    void refresh() override;

private:
    struct Row {
        Place place;
        std::vector<int> cells;
        Layer layer = Layer::Violations;
        QString text;
    };

    void listImpossibility(const Audit& audit);
    void listZone(const Audit& audit, int zone);
    void listLivePlan(const Audit& audit);
    void listViolations(const Audit& audit, Place place, int most);
    void listShortages(const Audit& audit, Place place, const Plan& plan, const Demand& demand, int most);

    Document& document_;
    Planner& planner_;
    QLabel* none_;
    RowModel* model_;
    QTableView* table_;
    std::vector<Row> rows_;
};

} // namespace retune::ui
