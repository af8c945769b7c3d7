#pragma once

#include "core/job/method.h"

namespace retune {

/// Picks cells that may share a channel. `gains` holds the Erlangs that one more carrier would save in each
/// cell, and 0 where the channel does not fit. `channelsLeft` counts this one.
using SharersPicker = std::function<std::vector<int>(const std::vector<double>& gains, int channelsLeft)>;

/// Aggregate frequency allocation: hands out the band one channel at a time. When the deadline passes, the
/// rest of the band is left unused.
Plan allocateBand(const Job& job, const SharersPicker& pick);

/// The plan of `afa`, with a note in the draft when a set could not be proved the best.
Plan planByAfa(const Job& job, Draft& draft);
/// The plan of `afa-patterns`.
Plan planByPatterns(const Job& job);
/// Every method that calls it must offer this setting.
Setting patternsSetting();

/// Adds each of `order` that conflicts with none of the cells chosen so far.
std::vector<int> completedSharers(const Network& network, std::vector<int> chosen,
                                  const std::vector<int>& order);

} // namespace retune
