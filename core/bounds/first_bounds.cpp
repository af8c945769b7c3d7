#include "core/base/phrase.h"
#include "core/bounds/cliques.h"
#include "core/bounds/goal_bounds.h"

#include <algorithm>

namespace retune {

Bound channelsBound(const Problem& problem, const Deadline& deadline) {
    Bound best{.reason = phrase("No cell needs a channel.")};
    for (int zone = 0; zone < sizeOf(problem.zones); ++zone) {
        const std::vector<int>& carriers = problem.zones[zone].carriers;
        const Clique clique = heaviestClique(*problem.network, carriers, 1, deadline);
        const int weight = weightOf(clique, carriers);
        keepStronger(best,
                     {static_cast<double>(weight), clique, zone,
                      phrase("These cells cannot share a channel, and together they need {}.", weight)});
    }
    return best;
}

Bound spanBound(const Problem& problem, const Deadline& deadline) {
    Bound best = channelsBound(problem, deadline);
    for (int zone = 0; zone < sizeOf(problem.zones); ++zone)
        for (int cell = 0; cell < problem.network->cellCount(); ++cell) {
            const int carriers = problem.zones[zone].carriers[cell];
            const int gap = problem.network->coCellGap(cell);
            if (const double span = (carriers - 1.0) * gap + 1; span > best.value)
                best = {
                    span,
                    {cell},
                    zone,
                    phrase("This cell needs {} channels, each at least {} from the next.", carriers, gap)};
        }
    return best;
}

Bound outageBound(const Problem& problem, const Deadline& deadline) {
    Bound bound = channelsBound(problem, deadline);
    const Band& band = problem.network->band();
    bound.value = band.endless() ? 0 : std::max(0.0, bound.value - band.size());
    return bound;
}

Bound retuneBound(const Network& network, const Demand& demand, const Plan& previous, const Deadline&) {
    Bound bound{.reason = phrase("These cells hold channels that they may no longer use.")};
    for (int cell = 0; cell < network.cellCount() && !demand.inErlangs(); ++cell) {
        const auto usable =
            std::ranges::count_if(previous[cell], [&](int channel) { return network.allows(cell, channel); });
        if (const auto lost = std::min(sizeOf(previous[cell]), demand.carriers[cell]) - usable; lost > 0) {
            bound.value += static_cast<double>(lost);
            bound.cells.push_back(cell);
        }
    }
    return bound;
}

} // namespace retune
