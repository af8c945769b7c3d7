// How a run divides its effort between the best goal, the fewest changes and the balance between them.
#pragma once

#include "core/engine/shared/tuning.h"
#include "core/job/method.h"

namespace retune::engine {

/// How a run divides its effort between the three choices. The shares add up to 1.
struct EffortShares {
    double bestGoal = 1;
    double fewestChanges = 0;
    double between = 0;

    /// Of the effort that is left for the choices after the best goal.
    double fewestOfRest() const { return fewestChanges / (fewestChanges + between); }
    bool seeksChoices() const { return fewestChanges > 0; }
};

inline EffortShares withRestBetween(double bestGoal, double fewestChanges) {
    return {bestGoal, fewestChanges, 1 - bestGoal - fewestChanges};
}

/// The preferred choice gets most. Where a request's aim puts changes first anyway, there is no choice.
inline EffortShares effortSharesOf(const Job& job) {
    const Request& request = job.request;
    if (job.aim != Aim::GoalThenRetunes && job.aim != Aim::GoalWithinBudget)
        return {};
    if (request.prefer == Prefer::Changes)
        return request.choices
                   ? withRestBetween(tuning.goalShareForChanges, tuning.changesShareForChanges)
                   : EffortShares{tuning.goalShareForChangesAlone, 1 - tuning.goalShareForChangesAlone, 0};
    if (request.prefer == Prefer::Balance)
        return withRestBetween(tuning.goalShareForBalance, tuning.changesShareForBalance);
    // A front has the other two choices on it.
    if (!request.choices || request.front)
        return {};
    return job.aim == Aim::GoalWithinBudget
               ? withRestBetween(tuning.goalShareInBudget, tuning.changesShareInBudget)
               : withRestBetween(tuning.goalShareForGoal, tuning.changesShareForGoal);
}

} // namespace retune::engine
