#pragma once

#include "core/model/identities.h"

namespace retune {

/// Cells among which is at least one of every pair.
struct VertexCover {
    /// Ascending.
    std::vector<int> cells;
    /// No cover has fewer cells. It is the size of this one, unless the pairs form a large tangle.
    int leastSize = 0;
};

/// A smallest cover, by branch and bound within a fixed amount of work. Between equal covers, the one whose
/// cells come earlier in `order` is likelier. `order` lists every cell once, or is empty.
VertexCover smallestCover(int cellCount, const std::vector<CellPair>& pairs,
                          const std::vector<int>& order = {});

} // namespace retune
