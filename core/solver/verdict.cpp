#include "core/solver/verdict.h"

#include "core/base/phrase.h"
#include "core/solver/standing.h"

namespace retune {
namespace {

/// The status of plans that are valid, but miss the retune budget or the target.
Status explainMiss(const Job& job, Result& result) {
    if (job.aim == Aim::GoalWithinBudget) {
        const int budget = *job.request.maxRetunes;
        if (job.leastRetunes > budget) {
            result.notes.push_back(
                phrase("No plan stays within {} retunes: at least {} are forced.", budget, job.leastRetunes));
            return Status::Infeasible;
        }
        result.notes.push_back(
            phrase("No plan within {} retunes was found; this one has the fewest.", budget));
        return Status::Unknown;
    }
    const double target = *job.request.target;
    if (job.bound && !atMost(job.bound->value, target)) {
        result.notes.push_back(
            phrase("No plan reaches the target {:g}: the bound is {:g}.", target, job.bound->value));
        return Status::Infeasible;
    }
    result.notes.push_back(phrase("No plan at the target {:g} was found; this one is the nearest.", target));
    return Status::Unknown;
}

Status explainFailure(const Draft& draft, Result& result) {
    const bool proven = result.obstacle || draft.provenInfeasible;
    if (!result.hasPlans()) {
        if (!proven)
            result.notes.push_back(phrase("The method ended without a plan."));
    } else if (result.score.violations > 0) {
        result.notes.push_back(phrase("The method's plan breaks rules, so it must not be used."));
    } else if (proven) {
        result.notes.push_back(
            phrase("The demand cannot fit in the band. Channels left unserved by this plan: {}.",
                   result.score.unserved));
    } else {
        result.notes.push_back(phrase("No plan that serves all demand was found; more time or a wider band "
                                      "may give one. Channels left unserved by this plan: {}.",
                                      result.score.unserved));
    }
    return proven ? Status::Infeasible : Status::Unknown;
}

Status statusOf(const Job& job, const Draft& draft, Result& result) {
    if (!result.hasPlans() || !result.score.valid(job.goal))
        return explainFailure(draft, result);
    const Preference preference = Preference::of(job);
    const Standing standing = Standing::of(result.score, job.goal);
    if (!preference.allows(standing))
        return explainMiss(job, result);
    return draft.provenOptimal || preference.isUnbeatable(standing) ? Status::Optimal : Status::Feasible;
}

StopReason stopReasonOf(const Job& job, const Draft& draft, const Result& result) {
    if (job.deadline.stopRequested())
        return StopReason::Interrupted;
    if (result.succeeded() && !job.request.front) {
        const Preference preference = Preference::of(job);
        const Standing standing = Standing::of(result.score, job.goal);
        if (preference.isEnough(standing))
            return preference.isUnbeatable(standing) ? StopReason::Bound : StopReason::Target;
    }
    if (job.deadline.passed() || draft.outOfTime)
        return StopReason::Time;
    return draft.outOfIterations ? StopReason::Iterations : StopReason::Finished;
}

} // namespace

void passVerdict(const Job& job, const Draft& draft, Result& result) {
    result.status = statusOf(job, draft, result);
    result.stop = stopReasonOf(job, draft, result);
}

} // namespace retune
