#include "core/simulation/calls/study_plans.h"

#include "core/base/error.h"
#include "core/solver/solve.h"

namespace retune {
namespace {

bool keepsRules(const ScoredPlans& scored) {
    return !scored.plans.empty() && scored.score.violations == 0;
}

/// The static plan of a day may leave the band; then the one that serves most of the peak stands in.
std::optional<Plan> staticPlanInBand(const Problem& problem, const Result& day, const StudyRun& run) {
    if (day.staticPlan && findViolations(*problem.network, day.staticPlan->plans.front()).count == 0)
        return day.staticPlan->plans.front();
    const Goal goal = day.goal == Goal::Blocking ? Goal::Blocking : Goal::Outage;
    const Result peak = solve({problem.network, {peakDemand(problem)}}, run.request(goal), run.stop);
    return keepsRules(peak) ? std::optional(peak.plans.front()) : std::nullopt;
}

} // namespace

std::vector<Plan> StudyPlans::forPolicy(CallPolicy policy) const {
    if (switchesPlans(policy))
        return byZone;
    return fixed ? std::vector<Plan>(1, *fixed) : std::vector<Plan>();
}

StudyPlans studyPlansOf(const Project& project, std::optional<int> zone) {
    if (zone)
        return {.fixed = project.zones[*zone].plan ? project.zones[*zone].plan : project.livePlan};
    StudyPlans plans{.fixed = project.livePlan};
    if (std::ranges::all_of(project.zones, [](const Zone& each) { return each.plan.has_value(); }))
        for (const Zone& each : project.zones)
            plans.byZone.push_back(*each.plan);
    return plans;
}

bool completePlans(const Problem& problem, std::span<const CallPolicy> policies, const StudyRun& run,
                   StudyPlans& plans) {
    const auto lacksPlans = [&](CallPolicy policy) { return plans.forPolicy(policy).empty(); };
    if (std::ranges::none_of(policies, lacksPlans))
        return false;
    const Result result = solve(problem, run.request({}), run.stop, [&](const Progress& progress) {
        if (run.progress)
            run.progress(progress.done);
    });
    if (keepsRules(result) && plans.byZone.empty())
        plans.byZone = result.plans;
    if (!plans.fixed && problem.zones.size() > 1)
        plans.fixed = staticPlanInBand(problem, result, run);
    else if (!plans.fixed && keepsRules(result))
        plans.fixed = result.plans.front();
    if (std::ranges::any_of(policies, lacksPlans) && !run.stopped())
        reject("no plan was found that keeps every rule, so there is none to study");
    return true;
}

} // namespace retune
