#include "ui/document/planner.h"

#include "core/analysis/day_changes.h"
#include "core/model/parameter.h"
#include "core/solver/solve.h"
#include "ui/base/widgets.h"
#include "ui/base/words.h"
#include "ui/jobs/failure.h"

namespace retune::ui {
namespace {

/// The goal that `solve` will settle on, to label its progress with.
Goal expectedGoal(const Request& request, const ProjectAudit* audit) {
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
        latestTask_.reset();
        lastFront_.reset();
        emit progressed();
        emit resultsChanged();
    });
}

void Planner::plan(Way way) {
    start(way, false);
}

void Planner::traceFront(Way way) {
    start(way, true);
}

void Planner::start(Way way, bool front) {
    commitTyping();
    document_.endGesture();
    std::optional<PlanTask> task;
    try {
        task.emplace(document_, way, options());
    } catch (...) {
        emit failed(failureText());
        return;
    }
    task->order.request.front = front;
    task->order.offersChoices = !front;
    goal_ = expectedGoal(task->order.request, document_.audit());
    editedDuringRun_ = false;
    latestTask_ = task;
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
            FinishedRun run{task.run(job.stopToken(), report), task};
            run.isSafe = run.isSafeToApply(*task.basis.project);
            return run;
        },
        [this, front, record](FinishedRun run) {
            const Result& result = run.result;
            if (!result.hasPlans()) {
                emit failed(result.notes.empty() ? tr("The run ended before it had found a plan.")
                                                 : toQt(result.notes.front()));
                return;
            }
            if (!front && !result.objection.empty()) {
                emit failed(tr("Nothing was changed. %1").arg(toQt(result.objection)));
                return;
            }
            goal_ = result.goal;
            const bool hasRetunes = result.aim != Aim::GoalOnly;
            record({result.seconds, result.value(),
                    result.bound ? std::optional(result.bound->value) : std::nullopt,
                    hasRetunes ? std::optional(rankedChanges(result.score).retunes) : std::nullopt, 1});
            (front ? lastFront_ : lastRun_) = std::move(run);
            if (!front)
                deliver(*lastRun_);
            emit resultsChanged();
        });
}

void Planner::deliver(const FinishedRun& run) {
    const PlanTask& task = run.task;
    QString title = task.order.scope == Scope::Day
                        ? tr("Plan of the day")
                        : tr("Plan of %1").arg(toQt(task.basis.project->zones[task.order.zone].name));
    if (const Parameter& parameter = parameterOf(*task.basis.project); !parameter.followsDemand)
        title = toQt(parameter.words.labels().plan);
    Proposal proposal = task.proposal(title, run.result.plans);
    proposal.isSafe = run.isSafe && !editedDuringRun_;
    proposal.reservation = toQt(run.reservation());
    document_.offer(std::move(proposal));
    emit planned();
}

void Planner::choose(Prefer prefer) {
    if (!lastRun_)
        return;
    const std::vector<Choice>& choices = lastRun_->result.choices;
    const auto choice = std::ranges::find(choices, prefer, &Choice::prefer);
    if (choice == choices.end() || isOnShow(*choice))
        return;
    Proposal proposal = lastRun_->task.proposal(preferenceTitle(prefer), choice->plans);
    const bool succeeded = choice->status == Status::Optimal || choice->status == Status::Feasible;
    // A planner who is looking at a preview has not yet agreed to replace the plans.
    proposal.isSafe =
        succeeded && !document_.preview() &&
        lastRun_->audit(*lastRun_->task.basis.project, *choice, lastRun_->askedGoal()).isValid();
    document_.offer(std::move(proposal));
}

bool Planner::isOnShow(const ScoredPlans& plans) const {
    if (!lastRun_ || lastRun_->task.basis.inputs != document_.inputs())
        return false;
    for (int index = 0; index < sizeOf(plans.plans); ++index) {
        const Plan* shown = document_.plan(lastRun_->task.zoneOfPlan(index));
        if (!shown || *shown != plans.plans[index])
            return false;
    }
    return true;
}

} // namespace retune::ui
