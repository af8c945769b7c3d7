// The bounds on channels and on span. A day needs at least what its hardest zone needs.
#include "core/base/phrase.h"
#include "core/bounds/cliques.h"
#include "core/bounds/goal_bounds.h"
#include "core/bounds/path_bound.h"
#include "core/bounds/sharing_bound.h"

#include <algorithm>
#include <numeric>
#include <set>

namespace retune {
namespace {

Bound inZone(int zone, Bound bound) {
    bound.zone = zone;
    return bound;
}

Bound lockedChannelsBound(const Network& network) {
    Bound bound;
    std::set<int> channels;
    for (int cell = 0; cell < network.cellCount(); ++cell)
        for (const int channel : network.locked(cell))
            if (channels.insert(channel).second && (bound.cells.empty() || bound.cells.back() != cell))
                bound.cells.push_back(cell);
    bound.value = sizeOf(channels);
    bound.reason = phrase("These cells are locked to {} different channels.", bound.value);
    return bound;
}

Bound lockedSpanBound(const Network& network) {
    std::set<std::pair<int, int>> locks;
    for (int cell = 0; cell < network.cellCount(); ++cell)
        for (const int channel : network.locked(cell))
            locks.emplace(channel, cell);
    if (locks.empty())
        return {};
    const auto [lowest, lowestCell] = *locks.begin();
    const auto [highest, highestCell] = *locks.rbegin();
    const std::set<int> cells = {lowestCell, highestCell};
    return {highest - lowest + 1.0,
            {cells.begin(), cells.end()},
            0,
            phrase("The locked channels of these cells lie {} apart.", highest - lowest)};
}

/// The narrowest stretch of a band with holes that holds so many channels.
Bound spreadOverHoles(const Band& band, Bound channels) {
    const int count = static_cast<int>(channels.value);
    if (count == 0 || count > band.size())
        return channels;
    int span = band.last() - band.first() + 1;
    for (int first = 0; first + count <= band.size(); ++first)
        span = std::min(span, band.channels()[first + count - 1] - band.channels()[first] + 1);
    if (span > count) {
        channels.value = span;
        channels.reason = phrase(
            "These cells need {} different channels, which the band's holes spread over {}.", count, span);
    }
    return channels;
}

/// Cells that conflict start on different channels, so n of them that each reach over s need s + n - 1.
Bound coCellBound(const Network& network, const std::vector<int>& carriers, const Deadline& deadline) {
    std::vector<int> reach(network.cellCount());
    for (int cell = 0; cell < network.cellCount(); ++cell)
        reach[cell] = carriers[cell] == 0 ? 0 : (carriers[cell] - 1) * network.coCellGap(cell) + 1;
    const int widest = reach.empty() ? 0 : std::ranges::max(reach);
    if (widest <= 1)
        return {};
    for (int& cellReach : reach)
        cellReach = cellReach == widest ? 1 : 0;
    const Clique cells = heaviestClique(network, reach, 1, deadline);
    const double span = widest + sizeOf(cells) - 1;
    if (cells.size() > 1)
        return {span, cells, 0,
                phrase("Its own spacing stretches each of these cells over {} channels, and no two can start "
                       "on the same one.",
                       widest)};
    return {span, cells, 0,
            phrase("This cell needs {} channels, each at least {} from the next.", carriers[cells.front()],
                   network.coCellGap(cells.front()))};
}

/// The cell that keeps its close neighbours from the most channels, with a heavy clique of them.
Clique busiestHub(const Network& network, const std::vector<int>& carriers, const Deadline& deadline) {
    int hub = 0;
    std::int64_t heaviest = 0;
    for (int cell = 0; cell < network.cellCount(); ++cell) {
        std::int64_t weight = std::int64_t{std::min(3, network.coCellGap(cell))} * carriers[cell];
        for (const auto& [other, gap] : network.conflicts(cell))
            weight += gap > 1 ? carriers[other] : 0;
        if (carriers[cell] > 0 && weight > heaviest) {
            heaviest = weight;
            hub = cell;
        }
    }
    std::vector<int> weights(network.cellCount());
    weights[hub] = carriers[hub];
    for (const auto& [other, gap] : network.conflicts(hub))
        weights[other] = gap > 1 ? carriers[other] : 0;
    return heaviestClique(network, weights, 1, deadline);
}

bool hasGapsBetweenCells(const Network& network) {
    for (int cell = 0; cell < network.cellCount(); ++cell)
        if (std::ranges::any_of(network.conflicts(cell),
                                [](const Neighbour& other) { return other.gap > 1; }))
            return true;
    return false;
}

/// The best path bound from the cliques that look hardest in any zone.
Bound gapBound(const Problem& problem, const Deadline& deadline) {
    const Network& network = *problem.network;
    struct Seed {
        int weight = 0;
        int zone = 0;
        Clique cells;
    };
    std::vector<Seed> seeds;
    for (int zone = 0; zone < sizeOf(problem.zones) && !deadline.passed(); ++zone) {
        const std::vector<int>& carriers = problem.zones[zone].carriers;
        const Clique heaviest = heaviestClique(network, carriers, 1, deadline);
        for (const Clique& cells : std::set{heaviest, heaviestClique(network, carriers, 2, deadline),
                                            busiestHub(network, carriers, deadline)})
            seeds.push_back({weightOf(heaviest, carriers), zone, cells});
    }
    std::ranges::stable_sort(seeds, std::greater(), &Seed::weight);
    Bound best;
    WorkLimit work(40'000'000, deadline);
    for (const Seed& seed : seeds)
        keepStronger(
            best, inZone(seed.zone, pathBound(network, problem.zones[seed.zone].carriers, seed.cells, work)));
    return best;
}

} // namespace

Bound channelsBound(const Problem& problem, const Deadline& deadline) {
    const Network& network = *problem.network;
    Bound best{.reason = phrase("No cell needs a channel.")};
    for (int zone = 0; zone < sizeOf(problem.zones) && (zone == 0 || !deadline.passed()); ++zone) {
        const std::vector<int>& carriers = problem.zones[zone].carriers;
        const Clique clique = heaviestClique(network, carriers, 1, deadline);
        const double weight = weightOf(clique, carriers);
        keepStronger(
            best, {weight, clique, zone,
                   clique.size() == 1
                       ? phrase("This cell alone needs {}.", weight)
                       : phrase("These cells cannot share a channel, and together they need {}.", weight)});
    }
    if (best.value > 0) {
        WorkLimit work(network.hasCi() ? 80'000'000 : 8'000'000, deadline);
        keepStronger(best, inZone(best.zone, sharingBound(network, problem.zones[best.zone].carriers,
                                                          best.cells, work)));
    }
    keepStronger(best, lockedChannelsBound(network));
    return best;
}

Bound spanBound(const Problem& problem, const Deadline& deadline) {
    const Network& network = *problem.network;
    Bound best = spreadOverHoles(network.band(), channelsBound(problem, deadline));
    keepStronger(best, lockedSpanBound(network));
    for (int zone = 0; zone < sizeOf(problem.zones) && network.widestGap() > 1 && !deadline.passed(); ++zone)
        keepStronger(best, inZone(zone, coCellBound(network, problem.zones[zone].carriers, deadline)));
    if (hasGapsBetweenCells(network))
        keepStronger(best, gapBound(problem, deadline));
    return best;
}

} // namespace retune
