#pragma once

#include "ui/document/plan_task.h"

namespace retune::ui {

/// Plans the document in the background. A valid result is applied at once only if the document has not
/// changed meanwhile; any other is previewed, for the planner to apply or discard.
class Planner : public QObject {
    Q_OBJECT

public:
    struct FinishedRun : Outcome {
        PlanTask task;
        /// `isSafeToApply`, which is too slow for the window's thread in a large network.
        bool isSafe = false;
    };

    explicit Planner(Document& document, QObject* parent = nullptr);

    /// Asked at the start of each run. May throw InputError.
    std::function<PlanOrder()> options = [] { return PlanOrder(); };

    void plan(Way way);
    /// Traces the goal against retunes, and leaves the document as it is.
    void traceFront(Way way);
    /// Takes one of the last run's choices instead of the plans on show.
    void choose(Prefer prefer);
    /// Whether the last run was for the project as it is now, and these plans of it are on show.
    bool isOnShow(const ScoredPlans& plans) const;
    BackgroundJob& job() { return job_; }

    /// Of the latest run, which may still be going.
    const std::vector<Progress>& history() const { return history_; }
    Goal goal() const { return goal_; }
    const std::optional<PlanTask>& latestTask() const { return latestTask_; }

    const std::optional<FinishedRun>& lastRun() const { return lastRun_; }
    const std::optional<FinishedRun>& lastFront() const { return lastFront_; }

signals:
    void progressed();
    /// `lastRun` or `lastFront` has changed.
    void resultsChanged();
    /// A plan has been applied or put on preview.
    void planned();
    void failed(const QString& reason);

private:
    void start(Way way, bool front);
    void deliver(const FinishedRun& run);

    Document& document_;
    bool editedDuringRun_ = false;
    std::vector<Progress> history_;
    Goal goal_ = Goal::Span;
    std::optional<PlanTask> latestTask_;
    std::optional<FinishedRun> lastRun_;
    std::optional<FinishedRun> lastFront_;
    BackgroundJob job_;
};

} // namespace retune::ui
