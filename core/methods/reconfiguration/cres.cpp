// Constrained RES, from Rouskas et al., "Reconfiguration of carrier assignment", figure 2. As printed, step 5
// falls through to the next channel; it must loop back to step 2. Where co-cell gaps differ, the least one
// sets the width of each round.
#include "core/base/phrase.h"
#include "core/methods/published.h"
#include "core/methods/reconfiguration/window.h"
#include "core/methods/runs.h"

#include <algorithm>

namespace retune {
namespace {

/// Steps 2 to 5: gives the channel to as many of the listed cells as can take it.
void shareOutChannel(PlanBuilder& builder, int channel, const std::vector<int>& cells, const Plan& previous,
                     double window, const Deadline& deadline) {
    struct Claimant {
        int cell = 0;
        bool heldIt = false;
    };
    std::vector<Claimant> candidates;
    for (const int cell : cells)
        if (builder.fits(cell, channel))
            candidates.push_back({cell, window > 0 && std::ranges::binary_search(previous[cell], channel)});
    const Network& network = builder.network();
    std::vector<char> excluded(network.cellCount());
    while (std::ranges::any_of(candidates, &Claimant::heldIt) && !deadline.passed()) {
        const auto windowEnd = candidates.begin() + windowSize(window, sizeOf(candidates));
        const auto holder = std::ranges::find_if(candidates.begin(), windowEnd, &Claimant::heldIt);
        const int chosen = holder == windowEnd ? candidates.front().cell : holder->cell;
        builder.add(chosen, channel);
        excluded[chosen] = 1;
        for (const Neighbour& neighbour : network.conflicts(chosen))
            excluded[neighbour.cell] = 1;
        std::erase_if(candidates, [&](const Claimant& candidate) {
            return excluded[candidate.cell] != 0 ||
                   (network.hasCi() && !builder.fits(candidate.cell, channel));
        });
    }
    // With no old holder left, the window makes no difference.
    for (const Claimant& candidate : candidates)
        if (!network.hasCi() || !deadline.passed())
            builder.offer(candidate.cell, channel);
}

} // namespace

std::optional<Plan> planByCres(const Job& job, const Plan& previous, double window, Random& random) {
    const Network& network = job.network();
    PlanBuilder builder(network, job.demand().carriers);
    for (int channel = network.band().first(); channel <= builder.lastChannel();) {
        const std::vector<int> cells = neediestFirst(builder, random);
        if (cells.empty())
            break;
        const auto gapOf = [&](int cell) { return network.coCellGap(cell); };
        for (const int end = channel + gapOf(std::ranges::min(cells, {}, gapOf)); channel < end; ++channel) {
            shareOutChannel(builder, channel, cells, previous, window, job.deadline);
            if (job.deadline.passed())
                return std::nullopt;
        }
    }
    return builder.plan();
}

Method cresMethod() {
    return windowedMethod("cres", phrase("Channel by channel, favouring the cells that held it before"),
                          planByCres);
}

} // namespace retune
