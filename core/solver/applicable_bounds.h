#pragma once

#include "core/bounds/bounds.h"

namespace retune {

/// What is proven of a problem before any search.
struct ApplicableBounds {
    /// None where the goal has no useful one.
    std::optional<Bound> goal;
    /// Why no plan is valid: the least outage or the top clashes that cannot be avoided, and their cells.
    /// Under the goal outage, that is the goal's bound instead.
    std::optional<Bound> obstacle;
    /// The least outage, or the least top clashes.
    int leastUnserved = 0;
    /// From the start to the first zone. None where a carrier could be left off instead of being retuned.
    std::optional<Bound> retunes;
};

/// The one place that decides which bounds apply. The problem is posed for the goal, and neither its channel
/// numbers nor those of `start` wrap.
ApplicableBounds boundsThatApply(const Problem& problem, Goal goal, const std::optional<Plan>& start,
                                 const Deadline& deadline);

} // namespace retune
