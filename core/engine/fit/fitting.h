// Fits one zone's demand into given channels without breaking a rule. In graph terms, this is colouring with
// a fixed number of colours.
#pragma once

#include "core/engine/shared/effort.h"
#include "core/engine/shared/workbench.h"

namespace retune::engine {

/// One zone's channels, which break no rule, and the carriers that they leave unserved.
struct Fit {
    Assignment assignment;
    int unserved = 0;
};

/// A single sweep up the channels. Only Stop cuts it short, since a late plan is better than none.
Fit firstFit(const Workbench& bench, const Needs& needs, std::span<const int> channels, const Effort& effort);

/// Serves as much of one zone as it can from the channels, until no more than `enough` are unserved.
/// What `start` has in those channels is kept, if that is a better beginning than a sweep.
Fit fitZone(const Workbench& bench, const Needs& needs, const std::vector<int>& channels,
            const Assignment& start, int enough, const Effort& effort);

/// The same search on one thread of a race, which it wins by a fit.
Fit fitOnThread(const Workbench& bench, const Needs& needs, const Palette& palette, const Assignment& start,
                int enough, Runner& runner);

/// Fits the zones in turn, and gives up at the first that does not fit. `attempt` keeps what was reached.
bool fitEveryZone(const Workbench& bench, const std::vector<int>& channels, Day& attempt,
                  std::int64_t stepsPerZone, const Effort& effort);

/// Fits each zone in the whole band, to its outage bound when `bandIsShort`.
Day fitDayInBand(const Workbench& bench, Day start, bool bandIsShort, const Effort& effort);

} // namespace retune::engine
