#include "core/solver/verdict.h"

#include "core/base/phrase.h"
#include "core/job/standing.h"

namespace retune {
namespace {

/// What the request asked for and the plans miss.
struct Miss {
    std::string sentence;
    /// No plan could do better.
    bool isProven = false;
};

Miss missedBudget(int budget, int forced, int retunes, bool isFromLive) {
    const std::string limit = counted(budget, "{} retune", "{} retunes");
    if (forced > budget)
        return {isFromLive
                    ? phrase("No plan keeps the limit of {} from the live plan: the rules force at least {}.",
                             limit, forced)
                    : phrase("No plan keeps the limit of {}: the rules force at least {}.", limit, forced),
                true};
    return {
        isFromLive
            ? phrase("No plan was found that keeps the limit of {} from the live plan. The nearest has {}.",
                     limit, retunes)
            : phrase("No plan was found that keeps the limit of {}. The nearest has {}.", limit, retunes)};
}

std::optional<Miss> missedLimit(const Job& job, const Standing& standing) {
    const Request& request = job.request;
    if (bcchRuleOf(job.problem, request) == BcchRule::Fixed && standing.bcchMoves > 0)
        return Miss{phrase("No plan that keeps every BCCH was found. The nearest has {}.",
                           counted(standing.bcchMoves, "{} BCCH move", "{} BCCH moves"))};
    if (request.maxLiveRetunes && standing.liveRetunes > *request.maxLiveRetunes)
        return missedBudget(*request.maxLiveRetunes, job.leastLiveRetunes, standing.liveRetunes, true);
    if (request.maxRetunes && standing.retunes > *request.maxRetunes)
        return missedBudget(*request.maxRetunes, job.leastRetunes, standing.retunes, false);
    return std::nullopt;
}

/// Where there are no retunes, a target only tells the search when to stop.
std::optional<Miss> missedTarget(const Job& job, const Standing& standing) {
    const std::optional<double>& target = job.request.target;
    if (!target || job.aim == Aim::GoalOnly || atMost(standing.value, *target))
        return std::nullopt;
    if (job.bound && !atMost(job.bound->value, *target))
        return Miss{phrase("No plan reaches the target {:g}: the bound is {:g}.", *target, job.bound->value),
                    true};
    return Miss{phrase("No plan at the target {:g} was found; this one is the nearest.", *target)};
}

/// Identities are offered although they break rules, but never if the plan itself takes a cell out of its
/// range. A PCI that is locked or kept was not the plan's choice.
std::optional<Miss> missedRange(const Job& job, const Result& result) {
    const Network& network = job.network();
    for (int cell = 0; toleratesViolations(job.goal) && cell < network.cellCount(); ++cell) {
        const Channels& pcis = result.plans.front()[cell];
        const bool isKept = job.request.previous && (*job.request.previous)[cell] == pcis;
        if (!pcis.empty() && !network.allows(cell, pcis.front()) && network.locked(cell).empty() && !isKept)
            return Miss{phrase("No PCI is allowed for cell {}. Widen its range.", network.id(cell)), true};
    }
    return std::nullopt;
}

Status explainFailure(const Draft& draft, Result& result) {
    const bool proven = result.obstacle || draft.provenInfeasible;
    if (!result.hasPlans()) {
        if (!proven)
            result.notes.push_back(phrase("The method ended without a plan."));
    } else if (toleratesViolations(result.goal)) {
        const std::string broken = counted(result.score.violations, "{} violation", "{} violations");
        result.notes.push_back(
            proven
                ? phrase("No plan keeps every rule. This is the best that was found, and it has {}.", broken)
                : phrase("No plan that keeps every rule was found; more time, more PCIs or fewer top "
                         "neighbours may give one. This is the best, and it has {}.",
                         broken));
    } else if (result.score.violations > 0) {
        result.notes.push_back(phrase("The method's plan breaks rules, so it must not be used."));
    } else if (result.score.unserved == 0) {
        result.notes.push_back(phrase(
            "No plan that gives every cell a BCCH was found; more time or a wider band may give one."));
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
    std::optional<Miss> miss = missedRange(job, result);
    if (!miss)
        miss = missedLimit(job, standing);
    if (miss)
        result.objection = miss->sentence;
    else if (result.score.valid(job.goal))
        miss = missedTarget(job, standing);
    if (miss)
        result.notes.push_back(miss->sentence);
    if (!result.score.valid(job.goal))
        return explainFailure(draft, result);
    if (miss)
        return miss->isProven ? Status::Infeasible : Status::Unknown;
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

std::string limitMissedBy(const Problem& problem, const Request& request, const DayScore& score) {
    const Job job{.problem = problem, .request = request, .deadline = Deadline()};
    return missedLimit(job, Standing::of(score, job.goal)).value_or(Miss()).sentence;
}

void passVerdict(const Job& job, const Draft& draft, Result& result) {
    result.status = statusOf(job, draft, result);
    result.stop = stopReasonOf(job, draft, result);
    const auto missesLimit = [&](const Choice& choice) {
        return missedLimit(job, Standing::of(choice.score, job.goal)).has_value();
    };
    if (!result.objection.empty() || std::ranges::any_of(result.choices, missesLimit))
        result.choices.clear();
    for (Choice& choice : result.choices)
        choice.status = choice.prefer == job.request.prefer ? result.status : statusOfChoice(job, choice);
    explainBcchs(job, result);
}

} // namespace retune
