#include "ui/document/plan_task.h"

#include "core/solver/solve.h"
#include "ui/base/words.h"

#include <algorithm>

namespace retune::ui {
namespace {

std::optional<Plan> startingPlan(const Project& project, Scope scope, int zone) {
    if (scope == Scope::Day || scope == Scope::Zone)
        return std::nullopt;
    if (scope == Scope::FromLivePlan) {
        if (!project.livePlan)
            refuse(Words::tr("This project has no live plan to start from."));
        return project.livePlan;
    }
    const Zone& start = project.zones[scope == Scope::FromOwnPlan ? zone : zoneBefore(project, zone)];
    if (!start.plan)
        refuse(Words::tr("Zone \"%1\" has no plan to start from. Plan it first.").arg(toQt(start.name)));
    return start.plan;
}

} // namespace

PlanTask::PlanTask(const Document& document, Scope scope, PlanOptions options)
    : basis(document.snapshot()), scope(scope), zone(document.zoneIndex()), options(std::move(options)) {
    const Project& project = *basis.project;
    if (project.cells.empty())
        refuse(Words::tr("There is nothing to plan yet. Draw some cells first."));
    const auto idle = [](const Zone& each) { return std::ranges::max(each.demand) == 0 && !each.plan; };
    if (std::ranges::all_of(project.zones, idle))
        refuse(Words::tr("There is nothing to plan yet. Paint some demand first (B)."));
    Request& request = this->options.request;
    request.previous = startingPlan(project, scope, zone);
    if (!request.previous && (scope == Scope::Zone || project.zoneCount() == 1))
        request.maxRetunes.reset();
}

Result PlanTask::run(std::stop_token stop, const ProgressCallback& progress) const {
    Problem problem = makeProblem(*basis.project);
    if (scope != Scope::Day)
        problem = problem.only(zone);
    if (options.band)
        problem = problem.withBand(*options.band);
    return solve(problem, options.request, std::move(stop), progress);
}

Proposal PlanTask::proposal(const QString& title, const std::vector<Plan>& plans) const {
    Proposal proposal{title, basis};
    for (int index = 0; index < sizeOf(plans); ++index)
        proposal.plans[scope == Scope::Day ? index : zone] = plans[index];
    return proposal;
}

Term methodTitle(const std::string& name) {
    return name == "auto" ? term("Automatic") : verbatim(toQt(name));
}

} // namespace retune::ui
