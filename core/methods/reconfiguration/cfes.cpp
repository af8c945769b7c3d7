// Constrained FES. Rouskas et al., "Reconfiguration of carrier assignment", only sketch it, at the end of
// section 3.1: plain FES over the whole band, with a window of candidate channels.
// Our choices: the next channel always goes to the cell that lacks most, and where the band has no end the
// candidates run up to the old plan's highest channel.
#include "core/base/phrase.h"
#include "core/methods/published.h"
#include "core/methods/reconfiguration/window.h"
#include "core/methods/runs.h"

#include <algorithm>

namespace retune {
namespace {

/// The lowest old channel among the first candidates from `lowest` to `highest`, or else `lowest`.
int channelFromWindow(const PlanBuilder& builder, int cell, const Channels& old, int lowest, int highest,
                      double window) {
    const auto kept = std::ranges::find_if(old, [&](int channel) { return builder.fits(cell, channel); });
    if (kept == old.end() || *kept == lowest || window == 0)
        return lowest;
    int candidates = 0;
    int below = 0;
    for (int channel = lowest; channel <= highest; ++channel)
        if (builder.fits(cell, channel)) {
            ++candidates;
            below += channel < *kept ? 1 : 0;
        }
    return below < windowSize(window, candidates) ? *kept : lowest;
}

std::optional<Plan> planByCfes(const Job& job, const Plan& previous, double window, Random& random) {
    const Network& network = job.network();
    PlanBuilder builder(network, job.demand().carriers);
    int highest = network.band().endless() ? 0 : network.band().last();
    for (const Channels& channels : previous)
        highest = std::max(highest, channels.empty() ? 0 : channels.back());
    std::vector<int> lowestFree(network.cellCount());
    std::vector<int> cells = neediestFirst(builder, random);
    // Each round serves the cells that lack most, which then lack as much as the next ones in the list.
    auto roundEnd = cells.begin();
    for (int level = cells.empty() ? 0 : builder.lacking(cells.front()); level > 0; --level) {
        roundEnd =
            std::find_if(roundEnd, cells.end(), [&](int cell) { return builder.lacking(cell) < level; });
        std::span<int> round(cells.begin(), roundEnd);
        random.shuffle(round);
        for (const int cell : round) {
            if (job.deadline.passed())
                return std::nullopt;
            const auto lowest = builder.firstFit(cell, lowestFree[cell]);
            lowestFree[cell] = lowest.value_or(builder.lastChannel() + 1);
            if (lowest)
                builder.add(cell, channelFromWindow(builder, cell, previous[cell], *lowest, highest, window));
        }
    }
    return builder.plan();
}

} // namespace

Method cfesMethod() {
    return windowedMethod("cfes", phrase("Cell by cell, favouring the channels that it held before"),
                          planByCfes);
}

} // namespace retune
