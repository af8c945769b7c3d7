#pragma once

#include "core/base/work_limit.h"
#include "core/bounds/bounds.h"

namespace retune {

/// A bound on the span that sees gaps between cells. It starts from `cells`, and adds or drops one cell at a
/// time while that raises the bound.
Bound pathBound(const Network& network, std::span<const int> carriers, std::vector<int> cells,
                WorkLimit& work);

} // namespace retune
