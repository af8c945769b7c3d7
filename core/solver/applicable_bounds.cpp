#include "core/solver/applicable_bounds.h"

#include "core/job/standing.h"
#include "core/solver/obstacles.h"

#include <cmath>

namespace retune {

ApplicableBounds boundsThatApply(const Problem& problem, Goal goal, const std::optional<Plan>& start,
                                 const Deadline& deadline) {
    ApplicableBounds bounds{lowerBound(problem, goal, deadline)};
    if (auto shortage = shortageOfBand(problem, goal, bounds.goal, deadline)) {
        bounds.leastUnserved = static_cast<int>(std::lround(shortage->value));
        (goal == Goal::Outage ? bounds.goal : bounds.obstacle) = std::move(shortage);
    }
    const bool isServed = !bounds.obstacle || toleratesViolations(goal);
    if (start && !mayLeaveCarriersOff(goal) && isServed)
        bounds.retunes = retuneBound(*problem.network, problem.zones.front(), *start, deadline);
    return bounds;
}

} // namespace retune
