// The stages for the physical cell identities of LTE and NR.
#pragma once

#include "core/engine/context/search_context.h"

namespace retune::engine {

/// Poses the identities as a simpler problem of interference, solves that with the usual stages, and offers
/// the identities that follow from each plan found.
void planIdentities(SearchContext& search, const Effort& effort);

} // namespace retune::engine
