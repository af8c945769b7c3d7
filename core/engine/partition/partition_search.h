// The search for a network in which each cell has one of a few interchangeable channels, as the residues of
// identities are. The problem is known as minimum k-partition, or max k-cut.
#pragma once

#include "core/engine/context/search_context.h"

namespace retune::engine {

/// Offers plans with little interference, and among those few retunes. The archive must have a plan already.
void searchPartitions(SearchContext& search, const Palette& palette, const Effort& effort);

} // namespace retune::engine
