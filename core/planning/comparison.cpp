#include "core/planning/comparison.h"

#include "core/job/standing.h"
#include "core/solver/verdict.h"

namespace retune {

ComparedPlans comparedAnswerOf(const Project& project, const Outcome& outcome) {
    const Result& result = outcome.result;
    ComparedPlans compared{result.plans, outcome.audit(project, result, outcome.askedGoal()),
                           result.objection};
    if (result.status == Status::Optimal && result.goal == compared.audit.goal && compared.audit.isValid())
        compared.provenAim = result.aim;
    return compared;
}

std::optional<ComparedPlans> comparedStaticPlanOf(const Project& project, const Outcome& outcome) {
    if (!outcome.result.staticPlan)
        return std::nullopt;
    const ScoredPlans& fixed = *outcome.result.staticPlan;
    ComparedPlans compared{fixed.plans, outcome.audit(project, fixed, outcome.askedGoal())};
    compared.objection = limitMissedBy(outcome.problem, outcome.request, compared.audit.score);
    return compared;
}

void shareProof(const ComparedPlans& proven, ComparedPlans& plans) {
    if (!proven.provenAim || !plans.audit.isValid() || !plans.objection.empty())
        return;
    const Standing best = Standing::of(proven.audit.score, proven.audit.goal);
    const Standing ours = Standing::of(plans.audit.score, plans.audit.goal);
    const auto changesOf = [](const Standing& standing) {
        return std::tuple(standing.retunes, standing.liveRetunes, standing.exchanges, standing.bcchMoves,
                          standing.displaced);
    };
    if (atMost(ours.value, best.value) && changesOf(ours) == changesOf(best))
        plans.provenAim = proven.provenAim;
}

} // namespace retune
