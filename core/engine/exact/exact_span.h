// Finds and proves the least span of a small zone. One thread gives each size to a SAT solver while the
// others run the local searches, and the first answer counts: a parallel portfolio of an exact and a
// heuristic method.
#pragma once

#include "core/engine/shared/effort.h"
#include "core/engine/shared/workbench.h"

namespace retune::engine {

/// Whether the problem is one zone with few carriers, in which only the distances between channels matter.
bool suitsExactSpan(const Workbench& bench, Goal goal, int size);

/// Where demand is even, a short pattern that repeats up the band is often the best plan, and one that local
/// searches rarely find. Returns such a plan if it is narrower than `size`. None is narrower than `enough`.
std::optional<Assignment> repeatedPattern(const Workbench& bench, Goal goal, int size, int enough,
                                          const Effort& effort);

/// Narrows `zone`, which serves all demand from the bottom of the band, to `enough` at the least. Returns
/// whether it proved that no plan is narrower than the one it leaves. `announce` hears each new size.
bool narrowExactly(const Workbench& bench, Assignment& zone, int enough, const Effort& effort,
                   const std::function<void(int size)>& announce);

} // namespace retune::engine
