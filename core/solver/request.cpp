#include "core/solver/request.h"

namespace retune {

Aim aimOf(const Problem& problem, const Request& request, Goal goal) {
    if (problem.zones.size() == 1 && !request.previous)
        return Aim::GoalOnly;
    if (request.maxRetunes)
        return Aim::GoalWithinBudget;
    if (request.target)
        return Aim::RetunesAtTarget;
    if (goal == Goal::Span && !problem.network->band().endless())
        return Aim::RetunesInBand;
    return Aim::GoalThenRetunes;
}

} // namespace retune
