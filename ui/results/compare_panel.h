#pragma once

#include "core/job/method.h"
#include "core/planning/comparison.h"
#include "ui/base/panel.h"
#include "ui/base/subject_label.h"
#include "ui/document/planner.h"
#include "ui/host/panel_host.h"

class QComboBox;
class QListWidget;
class QTableView;

namespace retune::ui {

class BarChart;
class RowModel;

/// Runs the chosen methods on the project one after another, and sets their results beside the static plan.
/// A click on a row previews its plan.
class ComparePanel : public Panel {
    Q_OBJECT

public:
    ComparePanel(PanelHost& host, Planner& planner);

    void run();

protected:
    void refresh() override;

private:
    struct CompareRow {
        BilingualText name;
        /// The method's settings that are not at their defaults.
        QString settings;
        std::optional<ComparedPlans> compared;
        /// Why there are no plans.
        QString failure;
        std::optional<double> seconds;

        QString title() const { return settings.isEmpty() ? name.shown : name.shown + ", " + settings; }
    };

    QWidget* makeControls();
    void suggestMethods();
    void showEntries();
    void showSubject();
    static std::vector<CompareRow> entriesOf(const PlanTask& task, JobContext& job, int index, int count);

    PanelHost& host_;
    Planner& planner_;
    std::vector<Method> methods_;
    bool chosenByUser_ = false;
    QListWidget* choices_;
    QComboBox* scope_;
    RowModel* model_;
    QTableView* table_;
    BarChart* chart_;
    SubjectLabel* subject_;
    std::optional<int> chartedColumn_;
    std::optional<PlanTask> task_;
    std::vector<CompareRow> entries_;
    BackgroundJob job_;
};

} // namespace retune::ui
