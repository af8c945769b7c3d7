#include "ui/document/plan_task.h"

#include "core/model/parameter.h"
#include "ui/base/words.h"

#include <algorithm>

namespace retune::ui {

PlanTask::PlanTask(const Document& document, Way way, PlanOrder wishes)
    : basis(document.snapshot()), order(std::move(wishes)) {
    const Project& project = *basis.project;
    if (project.cells.empty())
        refuse(UiText::tr("There is nothing to plan yet. Draw some cells first."));
    const auto idle = [](const Zone& each) { return std::ranges::max(each.demand) == 0 && !each.plan; };
    if (parameterOf(project).followsDemand && std::ranges::all_of(project.zones, idle))
        refuse(UiText::tr("There is nothing to plan yet. Paint some demand first (B)."));
    order.scope = way.scope;
    order.start = way.start;
    order.zone = document.zoneIndex();
    Request& request = order.request;
    request.prefer = way.prefer.value_or(request.prefer);
    request.bcch = way.bcch.value_or(request.bcch);

    // The Planning tab keeps its budgets for every command, including those that have no use for them.
    const std::optional<StartingPlan> start = startingPlan(project, order);
    if (!start && (way.scope == Scope::Zone || project.zoneCount() == 1))
        request.maxRetunes.reset();
    if (!project.livePlan)
        request.maxLiveRetunes.reset();
    if (request.maxLiveRetunes && (!start || start->plan != *project.livePlan))
        refuse(UiText::tr(
            "This command does not start from the live plan, so it cannot keep the limit on changes "
            "from there. Remove that limit under Planning, or choose another command."));
}

Outcome PlanTask::run(const std::stop_token& stop, const ProgressCallback& progress) const {
    return carryOut(*basis.project, order, stop, progress);
}

Proposal PlanTask::proposal(const QString& title, const std::vector<Plan>& plans) const {
    Proposal proposal{.title = title, .basis = basis, .madeForBand = order.band};
    for (int index = 0; index < sizeOf(plans); ++index)
        proposal.plans[zoneOfPlan(index)] = plans[index];
    return proposal;
}

QString preferenceTitle(Prefer prefer) {
    if (prefer == Prefer::Balance)
        return UiText::tr("Balanced");
    return prefer == Prefer::Changes ? UiText::tr("Fewest changes") : UiText::tr("Best quality");
}

} // namespace retune::ui
