#pragma once

#include "ui/document/plan_task.h"

namespace retune::ui {

/// Plans the document in the background. A valid result is applied at once only if the document has not
/// changed meanwhile; any other is previewed, for the planner to apply or discard.
class Planner : public QObject {
    Q_OBJECT

public:
    struct Run {
        PlanTask task;
        Result result;
    };

    explicit Planner(Document& document, QObject* parent = nullptr);

    /// Asked at the start of each run. May throw InputError.
    std::function<PlanOptions()> options = [] { return PlanOptions(); };

    void plan(Scope scope);
    /// Traces the goal against retunes, and leaves the document as it is.
    void traceFront(Scope scope);
    BackgroundJob& job() { return job_; }

    /// Of the latest run, which may still be going.
    const std::vector<Progress>& history() const { return history_; }
    Goal goal() const { return goal_; }

    const std::optional<Run>& lastRun() const { return lastRun_; }
    const std::optional<Run>& lastFront() const { return lastFront_; }

signals:
    void progressed();
    /// `lastRun` or `lastFront` has changed.
    void resultsChanged();
    /// A plan has been applied or put on preview.
    void planned();
    void failed(const QString& reason);

private:
    void start(Scope scope, bool front);
    void deliver(const Run& run);

    Document& document_;
    bool editedDuringRun_ = false;
    std::vector<Progress> history_;
    Goal goal_ = Goal::Span;
    std::optional<Run> lastRun_;
    std::optional<Run> lastFront_;
    BackgroundJob job_;
};

} // namespace retune::ui
