#include "core/planning/audit.h"

#include "core/analysis/bsic_clashes.h"
#include "core/analysis/unassigned_carriers.h"
#include "core/base/error.h"
#include "core/model/parameter.h"
#include "core/planning/audit_findings.h"

namespace retune {
namespace {

std::vector<Plan> barePlansOf(const AuditOrder& order) {
    std::vector<Plan> plans(order.plans.size());
    std::ranges::transform(order.plans, plans.begin(), &ZonePlan::plan);
    return plans;
}

DayScore scoreOfLivePlan(const Project& project, const Problem& problem, const AuditOrder& order) {
    DayScore day = evaluate(problem, barePlansOf(order), order.previous);
    const Violations clashes = findBsicClashes(*problem.network, project.cells, order.plans.front().plan);
    for (Score& zone : day.zones) {
        zone.violations += clashes.count;
        zone.broken.insert(zone.broken.end(), clashes.listed.begin(), clashes.listed.end());
        day.violations = zone.violations;
    }
    return day;
}

DayScore scoreOfNewPlans(const Project& project, const Problem& problem, const AuditOrder& order) {
    const bool isWholeDay = sizeOf(order.plans) == project.zoneCount() && !order.previous;
    DayScore day = isWholeDay ? evaluateFromLive(problem, barePlansOf(order), project.livePlan)
                              : evaluate(problem, barePlansOf(order), order.previous);
    day.violations = 0;
    for (int zone = 0; zone < sizeOf(order.plans); ++zone) {
        rescoreUnassigned(*problem.network, order.plans[zone], day.zones[zone]);
        day.zones[zone].violations += sizeOf(order.plans[zone].unknownCells);
        day.violations += day.zones[zone].violations;
    }
    return day;
}

} // namespace

Validity validityOf(const Figures& figures, Goal goal) {
    if (figures.valid(goal))
        return Validity::Valid;
    if (figures.violations > 0)
        return Validity::BreaksRules;
    return figures.silentCells > 0 ? Validity::LeavesCellsDark : Validity::LeavesDemandUnserved;
}

AuditOrder savedPlansOf(const Project& project) {
    AuditOrder order{.plans = plansOf(project)};
    for (int zone = 0; zone < project.zoneCount(); ++zone)
        if (project.zones[zone].plan)
            order.zones.push_back(zone);
    return order;
}

AuditOrder livePlanOf(const Project& project, std::optional<int> zone) {
    if (!project.livePlan)
        reject("this project has no live plan");
    AuditOrder order{.isLive = true};
    for (int each = 0; each < project.zoneCount(); ++each) {
        if (zone.value_or(each) != each)
            continue;
        order.zones.push_back(each);
        order.plans.push_back({project.zones[each].name, *project.livePlan});
    }
    return order;
}

std::string Audit::reason() const {
    const std::string carriers = counted(score.unserved, "{} carrier", "{} carriers");
    switch (validity()) {
    case Validity::BreaksRules:
        return phrase("it has {}", counted(score.violations, "{} violation", "{} violations"));
    case Validity::LeavesCellsDark:
        return phrase("it leaves cells without a BCCH");
    case Validity::LeavesDemandUnserved:
        return network().parameter().words.leavesUnserved(score.unserved);
    case Validity::Valid:
        break;
    }
    if (score.unserved > 0)
        return phrase("it keeps every rule, and the goal outage allows that it leaves {} unserved", carriers);
    if (score.belowGrade > 0)
        return phrase("it keeps every rule, and the goal blocking allows that it has {} too few for the "
                      "grade of service",
                      counted(score.belowGrade, "{} carrier", "{} carriers"));
    return phrase("it keeps every rule");
}

std::string Audit::verdict() const {
    if (isLive)
        return isValid() ? phrase("The live plan is valid: {}.", reason())
                         : phrase("The live plan is not valid: {}.", reason());
    return isValid() ? phrase("The plan is valid: {}.", reason())
                     : phrase("The plan is not valid: {}.", reason());
}

Audit auditPlans(const Project& project, const AuditOrder& order) {
    return auditPlans(project, makeProblem(project), order);
}

Audit auditPlans(const Project& project, const Problem& day, const AuditOrder& order) {
    Audit audit{.problem = day.onlyZones(order.zones), .zones = order.zones, .isLive = order.isLive};
    audit.goal = order.goal.value_or(defaultGoal(audit.problem));
    audit.problem = posedFor(audit.goal, std::move(audit.problem));
    if (order.score)
        audit.score = *order.score;
    else
        audit.score = (order.isLive ? scoreOfLivePlan : scoreOfNewPlans)(project, audit.problem, order);
    audit.findings = findingsOf(project, order, audit);
    audit.remarks = remarksOn(project, audit);
    audit.assumptions = assumptionsOf(project);
    return audit;
}

} // namespace retune
