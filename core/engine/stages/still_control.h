// The last stage outside GSM, which keeps carrier 0 on one channel where that costs nothing. It is a
// lexicographic tie-break.
#pragma once

#include "core/engine/context/search_context.h"

namespace retune::engine {

/// Outside GSM the search does not tell carrier 0 from the others. This last stage returns the preferred
/// plans of `search`, or plans that are as good and move carrier 0 less. It anneals once more in the same
/// channels, with carrier 0 as a group of its own.
std::vector<Plan> withStillControl(const SearchContext& search, const Effort& effort);

} // namespace retune::engine
