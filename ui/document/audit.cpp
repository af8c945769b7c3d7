#include "ui/document/audit.h"

#include "core/base/error.h"
#include "core/planning/live_plan.h"

namespace retune::ui {
namespace {

bool suits(Goal goal, const Problem& problem) {
    try {
        posedFor(goal, problem);
        return true;
    } catch (const InputError&) {
        return false;
    }
}

} // namespace

const Score* ProjectAudit::scoreAt(Place place) const {
    if (place.isLive)
        return live ? &live->zones[place.zone] : nullptr;
    const std::optional<Score>& score = zones[place.zone].score;
    return score ? &*score : nullptr;
}

ProjectAudit makeAudit(const Project& project, std::optional<Goal> goal) {
    ProjectAudit audit{.problem = makeProblem(project)};
    audit.goal = goal && suits(*goal, audit.problem) ? *goal : defaultGoal(audit.problem);
    const Problem posed = posedFor(audit.goal, audit.problem);

    std::vector<Plan> plans;
    for (const Zone& zone : project.zones)
        if (zone.plan)
            plans.push_back(*zone.plan);
    if (!plans.empty() && sizeOf(plans) == project.zoneCount())
        audit.day = evaluateFromLive(posed, plans, project.livePlan);
    if (project.livePlan)
        audit.live = auditLivePlan(project, posed);

    audit.zones.resize(project.zones.size());
    for (int zone = 0; zone < project.zoneCount(); ++zone) {
        const std::optional<Plan>& plan = project.zones[zone].plan;
        if (!plan)
            continue;
        audit.zones[zone].score =
            audit.day ? audit.day->zones[zone] : evaluate(audit.network(), posed.zones[zone], *plan);
        const std::optional<Plan>& before = project.zones[zoneBefore(project, zone)].plan;
        if (before && project.zoneCount() > 1)
            audit.zones[zone].changes = changesBetween(*before, *plan);
        if (project.livePlan && planBefore(project, {zone}) == &*project.livePlan)
            audit.zones[zone].fromLive = changesBetween(*project.livePlan, *plan);
    }
    return audit;
}

ProjectAudit makeAudit(Project project, std::optional<Goal> goal,
                       const std::vector<std::optional<Plan>>& previewed) {
    std::optional<DayScore> replaced = previewed.empty() ? std::nullopt : makeAudit(project, goal).day;
    for (int zone = 0; zone < sizeOf(previewed); ++zone)
        if (previewed[zone])
            project.zones[zone].plan = previewed[zone];
    ProjectAudit audit = makeAudit(project, goal);
    audit.replacedDay = std::move(replaced);
    return audit;
}

std::optional<Bound> dayBound(const ProjectAudit& audit, const Deadline& deadline) {
    if (audit.network().cellCount() == 0 || audit.zones.empty())
        return std::nullopt;
    const Problem straight{std::make_shared<const Network>(audit.network().straightened()),
                           audit.problem.zones};
    return lowerBound(posedFor(audit.goal, straight), audit.goal, deadline);
}

} // namespace retune::ui
