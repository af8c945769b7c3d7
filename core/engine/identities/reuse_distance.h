// The last step for identities. Many plans have the same clashes and changes, and of those the planner wants
// one in which cells with the same PCI lie far apart.
#pragma once

#include "core/base/deadline.h"
#include "core/model/network.h"

namespace retune::engine {

/// Moves each new PCI, within its residue, to the one whose nearest other user is furthest away. Without
/// positions that is the least used one. No figure of the plan gets worse. A PCI that a neighbour has in
/// `onAir` is avoided, so that the changes can be made in any order.
void lengthenReuse(const Network& network, const std::optional<Plan>& onAir, Plan& plan,
                   const Deadline& deadline);

} // namespace retune::engine
