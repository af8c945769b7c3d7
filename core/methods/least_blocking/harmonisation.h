#pragma once

#include "core/base/deadline.h"
#include "core/model/network.h"

// The two heuristic phases that bring a plan closer to the previous one. Each cell keeps its number of
// carriers, so blocking stays the same. The network's channels must be interchangeable.
namespace retune {

/// Renames whole channels, by a maximum-weight matching.
Plan harmonisedAcrossNetwork(const Network& network, const Plan& plan, const Plan& previous,
                             const Deadline& deadline);

/// Lets cells swap new channels for old ones that no interferer uses.
Plan harmonisedCellByCell(const Network& network, Plan plan, const Plan& previous, const Deadline& deadline);

} // namespace retune
