// Finds the least span, or the fewest channels, by solving the fitting problem for smaller and smaller
// sizes.
#pragma once

#include "core/engine/shared/channel_choice.h"
#include "core/engine/shared/effort.h"

namespace retune::engine {

/// Squeezes a day that serves every zone into the least span, or the fewest channels, that all zones share.
/// Stops at the size `enough`. `announce` hears each new size.
Day squeeze(const Workbench& bench, Goal goal, ChannelChooser& chooser, Day day, int enough,
            const Effort& effort, const std::function<void(int size)>& announce = {});

/// A sweep for each zone, as a start.
Day firstDay(const Workbench& bench, const ChannelChooser& chooser, const Effort& effort);

/// The plan of least span or fewest channels for every cell's peak demand. It may run past the band's end.
Plan leastStaticPlan(const Problem& problem, Goal goal, const Effort& effort);

} // namespace retune::engine
