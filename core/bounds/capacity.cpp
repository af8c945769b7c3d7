#include "core/bounds/capacity.h"

#include "core/bounds/cliques.h"

#include <algorithm>
#include <map>
#include <set>

namespace retune {
namespace {

/// Counts the channels of a band that can be in use together when each must keep a gap from the next.
class SpacedChannels {
public:
    explicit SpacedChannels(const Band& band) : band_(band) {}

    int count(int gap, std::span<const int> blocked = {}) {
        if (!blocked.empty())
            return countAround(gap, blocked);
        const auto [known, isNew] = known_.emplace(gap, 0);
        if (isNew)
            known->second = countAround(gap, {});
        return known->second;
    }

private:
    int countAround(int gap, std::span<const int> blocked) const {
        int taken = 0;
        int next = 0;
        for (const int channel : band_.channels())
            if (channel >= next && !std::ranges::binary_search(blocked, channel)) {
                ++taken;
                next = channel + gap;
            }
        return taken;
    }

    const Band& band_;
    std::map<int, int> known_;
};

/// The channels of the band that every cell of the clique has blocked.
int blockedForAll(const Network& network, const Clique& clique) {
    return static_cast<int>(std::ranges::count_if(network.blocked(clique.front()), [&](int channel) {
        return network.band().contains(channel) &&
               std::ranges::none_of(clique, [&](int cell) { return network.allows(cell, channel); });
    }));
}

/// Two limits from a cell and the neighbours that must keep off the channels beside its own.
void addGapLimits(const Network& network, int hub, SpacedChannels& spaced, std::set<Clique>& seen,
                  Capacity& capacity) {
    Clique round;
    Clique apart = {hub};
    int gapToHub = network.widestGap();
    int gapApart = network.coCellGap(hub);
    const auto leastGapTo = [&](const Clique& cells, int cell) {
        int least = network.widestGap();
        for (auto other = cells.begin(); other != cells.end() && least > 0; ++other)
            least = std::min(least, network.gap(cell, *other));
        return least;
    };
    for (const auto& [other, gap] : network.conflicts(hub)) {
        if (gap < 2)
            continue;
        if (leastGapTo(round, other) > 0) {
            round.push_back(other);
            gapToHub = std::min(gapToHub, gap);
        }
        if (const int least = std::min(leastGapTo(apart, other), network.coCellGap(other)); least > 1) {
            apart.push_back(other);
            gapApart = std::min(gapApart, least);
        }
    }
    // Each carrier of the hub has a stretch of the band to itself, which may hang over the band's ends.
    if (const int stretch = std::min(2 * gapToHub - 1, network.coCellGap(hub));
        !round.empty() && stretch > 1) {
        const Band& band = network.band();
        capacity.ofGroups.push_back({sumOf(round), band.last() - band.first() + stretch});
        capacity.ofGroups.back().cells.push_back({hub, 1.0 * stretch});
    }
    std::ranges::sort(apart);
    if (apart.size() > 1 && gapApart > 1 && seen.insert(apart).second)
        capacity.ofGroups.push_back({sumOf(apart), spaced.count(gapApart)});
}

} // namespace

Capacity capacityOf(const Network& network, const Deadline& deadline) {
    Capacity capacity{.ofCell = std::vector(network.cellCount(), network.band().size())};
    SpacedChannels spaced(network.band());
    std::set<Clique> seen;
    for (int cell = 0; cell < network.cellCount() && !deadline.passed(); ++cell) {
        capacity.ofCell[cell] = spaced.count(network.coCellGap(cell), network.blocked(cell));
        addGapLimits(network, cell, spaced, seen, capacity);
    }
    for (const Clique& clique : maximalCliques(network, deadline).list)
        if (clique.size() > 1)
            capacity.ofGroups.push_back(
                {sumOf(clique), network.band().size() - blockedForAll(network, clique)});
    return capacity;
}

} // namespace retune
