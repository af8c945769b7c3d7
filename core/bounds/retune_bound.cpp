// The linear relaxation of "keep as many channels as possible". In a small problem with a finite band it
// also places the new carriers, and so sees the channels that growing cells must take from their neighbours.
// Otherwise it has only the old carriers, and sees those that the band and the rules no longer allow.
#include "core/base/phrase.h"
#include "core/bounds/cliques.h"
#include "core/bounds/goal_bounds.h"
#include "core/exact/channel_model.h"
#include "core/exact/relaxation.h"
#include "core/model/parameter.h"

#include <algorithm>
#include <set>

namespace retune {
namespace {

/// The most of its old channels that a cell could keep if it were alone with the locks.
int keepableAlone(const Network& network, int cell, const Channels& old, int carriers) {
    const auto clashesWithLock = [&](int other, int channel) {
        return std::ranges::any_of(network.locked(other), [&](int lock) {
            return std::abs(lock - channel) < network.gap(cell, other) && (other != cell || lock != channel);
        });
    };
    int kept = 0;
    int next = 0;
    for (const int channel : old)
        if (channel >= next && network.allows(cell, channel) && !clashesWithLock(cell, channel) &&
            std::ranges::none_of(network.conflicts(cell), [&](const Neighbour& other) {
                return clashesWithLock(other.cell, channel);
            })) {
            ++kept;
            next = channel + network.coCellGap(cell);
        }
    const auto newLocks = std::ranges::count_if(
        network.locked(cell), [&](int lock) { return !std::ranges::binary_search(old, lock); });
    return std::min(kept, carriers - static_cast<int>(newLocks));
}

bool oldCarriersClash(const Network& network, const Plan& old, const Deadline& deadline) {
    for (int cell = 0; cell < network.cellCount() && !deadline.passed(); ++cell)
        for (const auto& [other, gap] : network.conflicts(cell))
            for (const int channel : other > cell ? std::span(old[cell]) : std::span<const int>())
                if (const auto near = std::ranges::upper_bound(old[other], channel - gap);
                    near != old[other].end() && *near < channel + gap)
                    return true;
    return false;
}

Bound boundByRelaxation(const Network& network, const Demand& demand, const Plan& old,
                        const std::vector<int>& staying, const Deadline& deadline) {
    constexpr std::int64_t mostTerms = 1'200'000;
    constexpr std::int64_t mostOldChoices = 5'000'000;
    const Band& band = network.band();
    const std::int64_t cells = network.cellCount();
    const bool placesNewCarriers =
        !band.endless() && ChannelModel::termsPerChannel(network) * band.size() <= mostTerms;
    std::vector<int> channels = band.channels();
    if (!placesNewCarriers) {
        std::set<int> used;
        for (const Channels& held : old)
            used.insert(held.begin(), held.end());
        channels.assign(used.begin(), used.end());
        if (cells * sizeOf(channels) > mostOldChoices || !oldCarriersClash(network, old, deadline))
            return {};
    }
    const std::vector<Clique> cliques = coveringCliques(network, deadline);
    if (deadline.passed())
        return {};
    ChannelModel choices(network, channels, [&](int cell, int channel) {
        const bool open = placesNewCarriers || std::ranges::binary_search(old[cell], channel);
        return open && demand.carriers[cell] > 0 ? ChannelModel::Use::Maybe : ChannelModel::Use::Never;
    });
    LinearModel& model = choices.model();
    choices.price(old, -1);
    for (int cell = 0; cell < cells; ++cell) {
        if (placesNewCarriers)
            model.exactly(choices.carriersOf(cell), demand.carriers[cell]);
        else
            model.atMost(choices.carriersOf(cell), demand.carriers[cell]);
    }
    choices.keepCoChannelRule(cliques);
    choices.keepWiderGaps();
    // A hundred cells in 300 channels need about this much to converge. In a short run the search needs the
    // time more.
    WorkLimit work(700'000'000, deadline.within(deadline.remaining() * 0.4));
    const Relaxation relaxation = relax(model, work);

    Bound bound{relaxation.bound};
    double allStaying = 0;
    for (int cell = 0; cell < cells; ++cell) {
        double kept = 0;
        for (const Term& term : choices.carriersOf(cell))
            kept -= model.variable(term.variable).cost * relaxation.values[term.variable];
        if (kept < staying[cell] - 0.1)
            bound.cells.push_back(cell);
        allStaying += staying[cell];
    }
    // When the demand cannot fit at all, the relaxation has no limit.
    bound.value = std::min(allStaying, roundedUp(allStaying + bound.value));
    bound.reason = phrase("These cells cannot all keep their channels and leave room for their neighbours.");
    return bound;
}

} // namespace

Bound retuneBound(const Network& network, const Demand& demand, const Plan& previous,
                  const Deadline& deadline) {
    if (const auto ownBound = network.parameter().leastChanges)
        return ownBound(network, previous);
    Bound bound;
    // With demand in Erlangs, a cell may switch a carrier off instead of retuning it.
    if (!demand.inErlangs()) {
        Plan old = previous;
        std::vector<int> staying(network.cellCount());
        for (int cell = 0; cell < network.cellCount() && !deadline.passed(); ++cell) {
            std::ranges::sort(old[cell]);
            staying[cell] = std::min(sizeOf(old[cell]), demand.carriers[cell]);
            const int lost = staying[cell] - keepableAlone(network, cell, old[cell], demand.carriers[cell]);
            if (lost > 0) {
                bound.value += lost;
                bound.cells.push_back(cell);
            }
        }
        bound.reason =
            phrase("These cells hold channels that the band, the locks or their spacing rule out.");
        if (!deadline.passed())
            keepStronger(bound, boundByRelaxation(network, demand, old, staying, deadline));
    }
    if (bound.value == 0)
        bound.reason = phrase("Nothing was found that forces a retune.");
    return bound;
}

} // namespace retune
