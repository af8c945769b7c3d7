#pragma once

#include "core/base/bit_set.h"
#include "core/base/work_limit.h"

#include <span>

namespace retune {

/// A graph as the neighbours of each vertex.
using BitGraph = std::vector<BitSet>;

/// The heaviest clique, if one weighs more than `toBeat`; otherwise empty. Exact unless `work` runs out.
/// It is fastest with the heaviest vertices first.
std::vector<int> heaviestCliqueOf(const BitGraph& graph, std::span<const double> weights, double toBeat,
                                  WorkLimit& work);

} // namespace retune
