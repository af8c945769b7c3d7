#include "ui/document/audit.h"

#include "core/model/parameter.h"

namespace retune::ui {
namespace {

ProjectAudit scorePlans(const Project& project, std::optional<Goal> goal) {
    ProjectAudit audit{.problem = makeProblem(project), .assumptions = assumptionsOf(project)};
    audit.goal = goalThatSuits(audit.problem, goal);
    const auto audited = [&](AuditOrder order) {
        order.goal = audit.goal;
        return auditPlans(project, audit.problem, order);
    };
    if (AuditOrder saved = savedPlansOf(project); !saved.plans.empty())
        audit.ofPlans = audited(std::move(saved));
    if (audit.ofPlans && sizeOf(audit.ofPlans->zones) == project.zoneCount())
        audit.day = audit.ofPlans->score;
    if (project.livePlan) {
        audit.ofLivePlan = audited(livePlanOf(project));
        audit.live = audit.ofLivePlan->score;
    }
    if (parameterOf(project).unavoidableFaults) {
        ApplicableBounds bounds = provenBounds(audit.problem, audit.goal, project.livePlan);
        audit.unavoidable = std::move(bounds.obstacle);
        audit.leastChanges = std::move(bounds.retunes);
    }

    audit.zones.resize(project.zones.size());
    for (int zone = 0, planned = 0; zone < project.zoneCount(); ++zone) {
        const std::optional<Plan>& plan = project.zones[zone].plan;
        if (!plan)
            continue;
        audit.zones[zone].score = audit.ofPlans->score.zones[planned++];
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
        !parameterOf(project).isSpectrum
            ? std::make_shared<const ChannelKey>(project, audit.network(), none, none)
            : std::make_shared<const ChannelKey>(project, audit.network(), zonePlansOf(project), otherPlans);
    return audit;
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
    if (!audit.network().parameter().isSpectrum)
        return {};
    const Problem posed = posedFor(audit.goal, audit.problem);
    const ApplicableBounds own = provenBounds(posed, audit.goal, {}, deadline);
    if (!plannedBand || audit.goal == Goal::Blocking)
        return {own.goal, shortageOf(posed, audit.goal, own, deadline)};
    const Problem planned = posed.withBand(*plannedBand);
    return {own.goal,
            shortageOf(planned, Goal::Outage, provenBounds(planned, Goal::Outage, {}, deadline), deadline)};
}

} // namespace retune::ui
