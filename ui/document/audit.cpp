#include "ui/document/audit.h"

#include "core/base/error.h"
#include "core/bounds/identity_bounds.h"
#include "core/planning/live_plan.h"
#include "core/solver/obstacles.h"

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

ProjectAudit scorePlans(const Project& project, std::optional<Goal> goal) {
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

    if (plansIdentities(project))
        audit.unavoidable = unavoidableTopClashes(audit.network());
    if (project.livePlan && plansIdentities(project))
        audit.leastChanges = identityChangesBound(audit.network(), *project.livePlan);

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

std::vector<const Plan*> zonePlansOf(const Project& project) {
    std::vector<const Plan*> plans;
    for (const Zone& zone : project.zones)
        if (zone.plan)
            plans.push_back(&*zone.plan);
    return plans;
}

ProjectAudit auditWithKey(const Project& project, std::optional<Goal> goal,
                          std::vector<const Plan*> otherPlans) {
    ProjectAudit audit = scorePlans(project, goal);
    if (project.livePlan)
        otherPlans.push_back(&*project.livePlan);
    // Identities are coloured by their residues.
    const std::vector<const Plan*> none;
    audit.channelKey =
        plansIdentities(project)
            ? std::make_shared<const ChannelKey>(project, audit.network(), none, none)
            : std::make_shared<const ChannelKey>(project, audit.network(), zonePlansOf(project), otherPlans);
    return audit;
}

Problem straightened(const Problem& problem) {
    return {std::make_shared<const Network>(problem.network->straightened()), problem.zones};
}

std::optional<Bound> leastOutageOf(const Problem& problem, const Deadline& deadline) {
    return shortageOfBand(problem, Goal::Outage, lowerBound(problem, Goal::Outage, deadline), deadline);
}

/// A day's bound names the cells of its worst zone only, so the others are asked one by one.
BandShortage shortageByZone(const Problem& problem, const Bound& day, const Deadline& deadline) {
    BandShortage shortage{.zones = {day}};
    if (problem.zones.size() > 1) {
        shortage.zones.clear();
        for (int zone = 0; zone < sizeOf(problem.zones); ++zone)
            shortage.zones.push_back(leastOutageOf(problem.only(zone), deadline).value_or(Bound()));
    }
    for (const Bound& zone : shortage.zones)
        shortage.leastUnserved += qRound(zone.value);
    shortage.leastUnserved = std::max(shortage.leastUnserved, qRound(day.value));
    return shortage;
}

} // namespace

const Score* ProjectAudit::scoreAt(TimelinePlace place) const {
    if (place.isLive)
        return live ? &live->zones[place.zone] : nullptr;
    const std::optional<Score>& score = zones[place.zone].score;
    return score ? &*score : nullptr;
}

ProjectAudit makeAudit(const Project& project, std::optional<Goal> goal) {
    return auditWithKey(project, goal, {});
}

ProjectAudit makeAudit(Project project, std::optional<Goal> goal,
                       const std::vector<std::optional<Plan>>& previewed) {
    if (previewed.empty())
        return makeAudit(project, goal);
    const Project replaced = project;
    for (int zone = 0; zone < sizeOf(previewed); ++zone)
        if (previewed[zone])
            project.zones[zone].plan = previewed[zone];
    ProjectAudit audit = auditWithKey(project, goal, zonePlansOf(replaced));
    audit.replacedDay = scorePlans(replaced, goal).day;
    return audit;
}

DayBounds dayBounds(const ProjectAudit& audit, const std::optional<Band>& plannedBand,
                    const Deadline& deadline) {
    if (audit.network().cellCount() == 0 || audit.zones.empty())
        return {};
    if (audit.goal == Goal::Clashes)
        return {};
    Problem posed = posedFor(audit.goal, straightened(audit.problem));
    DayBounds bounds{lowerBound(posed, audit.goal, deadline)};
    if (plannedBand && audit.goal != Goal::Blocking)
        posed = posedFor(audit.goal, straightened(audit.problem.withBand(*plannedBand)));
    const std::optional<Bound> day = plannedBand && audit.goal != Goal::Blocking
                                         ? leastOutageOf(posed, deadline)
                                         : shortageOfBand(posed, audit.goal, bounds.goal, deadline);
    if (day)
        bounds.shortage = shortageByZone(posed, *day, deadline);
    return bounds;
}

} // namespace retune::ui
