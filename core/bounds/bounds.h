#pragma once

#include "core/base/deadline.h"
#include "core/model/goal.h"

namespace retune {

/// A value that no valid plan can beat, and why.
struct Bound {
    double value = 0;
    /// The cells that cause it, and the zone in which they do.
    std::vector<int> cells;
    int zone = 0;
    /// A sentence for the planner.
    std::string reason;
};

// The work of each function is limited by counts, so its answer repeats from run to run. A deadline
// that passes first leaves a weaker bound, never a wrong one. Channel numbers must not wrap: see
// Network::straightened.

constexpr bool hasLowerBound(Goal goal) {
    return goal != Goal::Interference && goal != Goal::Clashes;
}

/// A bound on `Figures::value(goal)` over all zones of a problem that is `posedFor` the goal.
/// None unless the goal `hasLowerBound`.
std::optional<Bound> lowerBound(const Problem& problem, Goal goal, const Deadline& deadline = Deadline());

/// The retunes that the band and the rules force on the way from `previous` to a plan that serves `demand`.
Bound retuneBound(const Network& network, const Demand& demand, const Plan& previous,
                  const Deadline& deadline = Deadline());

} // namespace retune
