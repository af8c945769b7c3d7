// Branch and bound for the identities of a handful of cells. Among so few, the rules may leave no way from
// one valid plan to the next, so a local search can miss the best.
#pragma once

#include "core/engine/identities/identity_choice.h"

namespace retune::engine {

struct EnumeratedIdentities {
    /// For each number of changes, the valid plan with the fewest clashes, unless one with fewer changes is
    /// as good.
    std::vector<Plan> front;
    /// The search ended within its steps, so no plan was missed.
    bool isComplete = false;
};

/// `onAir` has an entry for each cell, which may be empty.
EnumeratedIdentities enumerateIdentities(const Network& network, const FixedPcis& fixed, const Plan& onAir);

} // namespace retune::engine
