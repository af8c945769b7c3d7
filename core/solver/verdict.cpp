#include "core/solver/verdict.h"

#include "core/base/phrase.h"
#include "core/job/standing.h"

namespace retune {
namespace {

/// The status of plans that are valid, but miss a budget, the BCCH rule or the target.
Status explainMiss(const Job& job, const Standing& standing, Result& result) {
    const Request& request = job.request;
    if (request.bcch == BcchFreedom::Keep && standing.bcchMoves > 0) {
        result.notes.push_back(phrase("No plan that keeps every BCCH was found; this one has {}.",
                                      counted(standing.bcchMoves, "{} BCCH move", "{} BCCH moves")));
        return Status::Unknown;
    }
    if (const int budget = request.maxLiveRetunes.value_or(standing.liveRetunes);
        standing.liveRetunes > budget) {
        if (job.leastLiveRetunes > budget) {
            result.notes.push_back(
                phrase("No plan stays within {} retunes from the live plan: at least {} are forced.", budget,
                       job.leastLiveRetunes));
            return Status::Infeasible;
        }
        result.notes.push_back(phrase(
            "No plan within {} retunes from the live plan was found; this one is the nearest.", budget));
        return Status::Unknown;
    }
    if (job.aim == Aim::GoalWithinBudget) {
        const int budget = *request.maxRetunes;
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
    } else if (result.goal == Goal::Clashes) {
        const std::string broken = counted(result.score.violations, "{} violation", "{} violations");
        result.notes.push_back(
            proven
                ? phrase("No plan keeps every rule. This is the best that was found, and it has {}.", broken)
                : phrase("No plan that keeps every rule was found; more time, more PCIs or fewer top "
                         "neighbours may give one. This is the best, and it has {}.",
                         broken));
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
    if (!result.hasPlans())
        return explainFailure(draft, result);
    const Preference preference = Preference::of(job);
    const Standing standing = Standing::of(result.score, job.goal);
    if (!result.score.valid(job.goal)) {
        // Such a plan is still used, so the planner must hear that it misses the budget as well.
        if (job.goal == Goal::Clashes && !preference.allows(standing))
            explainMiss(job, standing, result);
        return explainFailure(draft, result);
    }
    if (!preference.allows(standing))
        return explainMiss(job, standing, result);
    // An exact method's proof knows neither the live plan nor the BCCH.
    const bool isProven = draft.provenOptimal && !job.request.live && preference.changesOf(standing)[1] == 0;
    return isProven || preference.isUnbeatable(standing) ? Status::Optimal : Status::Feasible;
}

Status statusOfChoice(const Job& job, const Choice& choice) {
    Preference preference = Preference::of(job);
    preference.prefer = choice.prefer;
    const Standing standing = Standing::of(choice.score, job.goal);
    if (!choice.score.valid(job.goal) || !preference.allows(standing))
        return Status::Unknown;
    return preference.isUnbeatable(standing) ? Status::Optimal : Status::Feasible;
}

void explainBcchs(const Job& job, Result& result) {
    const int moves = Standing::of(result.score, job.goal).dailyBcchMoves;
    if (moves > 0 && bcchRuleOf(job.problem, job.request) == BcchRule::Steady) {
        const std::string count = counted(moves, "{} BCCH move", "{} BCCH moves");
        result.notes.push_back(
            result.method == Request().method
                ? phrase("No day was found that serves as much with every BCCH on one channel, so this one "
                         "has {} "
                         "between zones. More time or a wider band may avoid them.",
                         count)
                : phrase("The method {} does not hold BCCHs still, and its day has {} between zones.",
                         result.method, count));
    }
    if (result.score.silentCells > 0)
        result.notes.push_back(phrase("The plan leaves some cells with no BCCH on air. Over all zones: {}.",
                                      counted(result.score.silentCells, "{} cell", "{} cells")));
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
    for (Choice& choice : result.choices)
        choice.status = choice.prefer == job.request.prefer ? result.status : statusOfChoice(job, choice);
    explainBcchs(job, result);
}

} // namespace retune
