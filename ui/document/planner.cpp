#include "ui/document/planner.h"

#include "core/solver/solve.h"
#include "ui/base/words.h"
#include "ui/jobs/failure.h"

namespace retune::ui {
namespace {

/// The goal that `solve` will settle on, to label its progress with.
Goal expectedGoal(const Request& request, const Audit* audit) {
    const Goal wanted = request.goal.value_or(audit ? audit->goal : Goal::Span);
    const std::vector<Goal> served = methodNamed(request.method).goals;
    return std::ranges::count(served, wanted) > 0 ? wanted : served.front();
}

} // namespace

Planner::Planner(Document& document, QObject* parent) : QObject(parent), document_(document) {
    connect(&document.undoStack(), &QUndoStack::indexChanged, this, [this] { editedDuringRun_ = true; });
    connect(&document, &Document::replaced, this, [this] {
        job_.abandon();
        history_.clear();
        lastRun_.reset();
        lastFront_.reset();
        emit progressed();
        emit resultsChanged();
    });
}

void Planner::plan(Scope scope) {
    start(scope, false);
}

void Planner::traceFront(Scope scope) {
    start(scope, true);
}

void Planner::start(Scope scope, bool front) {
    document_.endGesture();
    std::optional<PlanTask> task;
    try {
        task.emplace(document_, scope, options());
    } catch (...) {
        emit failed(failureText());
        return;
    }
    task->options.request.front = front;
    goal_ = expectedGoal(task->options.request, document_.audit());
    editedDuringRun_ = false;
    history_.clear();
    emit progressed();

    const auto record = [this](const Progress& progress) {
        history_.push_back(progress);
        emit progressed();
    };
    job_.start(
        [task = *task, record](JobContext& job) {
            const auto report = [&](const Progress& progress) {
                job.setProgress(progress.done);
                job.post([record, progress] { record(progress); });
            };
            return Run{task, task.run(job.stopToken(), report)};
        },
        [this, front, record](Run run) {
            const Result& result = run.result;
            if (!result.hasPlans()) {
                emit failed(result.notes.empty() ? tr("The run ended before it had found a plan.")
                                                 : toQt(result.notes.front()));
                return;
            }
            goal_ = result.goal;
            const bool hasRetunes = result.aim != Aim::GoalOnly;
            record({result.seconds, result.value(),
                    result.bound ? std::optional(result.bound->value) : std::nullopt,
                    hasRetunes ? std::optional(result.score.changes.retunes) : std::nullopt, 1});
            (front ? lastFront_ : lastRun_) = std::move(run);
            if (!front)
                deliver(*lastRun_);
            emit resultsChanged();
        });
}

void Planner::deliver(const Run& run) {
    const PlanTask& task = run.task;
    const QString title = task.scope == Scope::Day
                              ? tr("Plan of the day")
                              : tr("Plan of %1").arg(toQt(task.basis.project->zones[task.zone].name));
    Proposal proposal = task.proposal(title, run.result.plans);
    if (editedDuringRun_ || document_.inGesture() || !run.result.succeeded())
        document_.startPreview(std::move(proposal));
    else
        document_.apply(proposal);
    emit planned();
}

} // namespace retune::ui
