// The search for a network in which each cell has one of a few interchangeable channels, as the residues of
// identities are. The problem is known as minimum k-partition, or max k-cut.
#pragma once

#include "core/engine/search.h"

namespace retune::engine {

/// `carriers` are those of each cell.
bool isPartition(const Network& network, const std::vector<int>& carriers);

/// Offers plans with little interference, and among those few retunes. The archive must have a plan already.
void searchPartitions(Search& search, const Palette& palette, const Effort& effort);

} // namespace retune::engine
