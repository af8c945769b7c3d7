#pragma once

#include "core/base/work_limit.h"
#include "core/bounds/bounds.h"

namespace retune {

/// A bound on the channels that the cells round `centre` need, from which of them can share one channel.
/// Unlike a clique, it sees cumulative C/I and odd rings of cells.
Bound sharingBound(const Network& network, std::span<const int> carriers, const std::vector<int>& centre,
                   WorkLimit& work);

} // namespace retune
