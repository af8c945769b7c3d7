#pragma once

#include "ui/base/panel.h"
#include "ui/document/planner.h"
#include "ui/host/panel_host.h"

class QLabel;
class QTableView;

namespace retune::ui {

class RowModel;

/// Broken rules, unserved demand and stale plans, of the zones and of the live plan. Each row leads to its
/// place on the timeline and its cells on the map.
class ProblemsPanel : public Panel {
    Q_OBJECT

public:
    ProblemsPanel(PanelHost& host, Planner& planner);

protected:
    void refresh() override;

private:
    struct ProblemRow {
        TimelinePlace place;
        std::vector<int> cells;
        Layer layer = Layer::Violations;
        QString text;
    };

    void listImpossibility(const ProjectAudit& audit);
    /// Those of one zone, or of the live plan.
    void listFindings(const Audit& audit, TimelinePlace place, int most);
    void listNeedsForTrxs(const ProjectAudit& audit);

    Document& document_;
    Planner& planner_;
    QLabel* none_;
    RowModel* model_;
    QTableView* table_;
    std::vector<ProblemRow> rows_;
};

} // namespace retune::ui
