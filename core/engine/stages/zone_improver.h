// Anneals the zones of a day one by one, where nothing ties them together: a decomposition by zone.
#pragma once

#include "core/engine/context/search_context.h"

namespace retune::engine {

/// Anneals one zone at a time for the least blocking, outage or interference, with no regard to retunes.
class ZoneImprover {
public:
    /// `bench` is the search's own, or one for the same problem that pins the BCCHs.
    ZoneImprover(SearchContext& search, const Workbench& bench, const Palette& palette)
        : search_(search), bench_(bench), palette_(palette) {}

    /// The best of `start` and what the annealer makes of it. `losses` has the curves of this one zone, or
    /// none for interference.
    Assignment improved(Assignment start, const Demand& demand, std::vector<std::vector<LossCurve>> losses,
                        const Effort& effort) const;
    /// `losses` has the curves of every zone, or none.
    std::vector<Plan> improvedDay(const std::vector<Plan>& plans,
                                  const std::vector<std::vector<LossCurve>>& losses,
                                  const Effort& effort) const;

private:
    SearchContext& search_;
    const Workbench& bench_;
    const Palette& palette_;
};

} // namespace retune::engine
