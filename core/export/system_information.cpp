#include "core/export/system_information.h"

#include "core/io/osmo_bsc_config.h"

#include <algorithm>

namespace retune {
namespace {

/// A measurement report names a neighbour's channel in five bits.
constexpr std::size_t mostMeasuredChannels = 32;

/// In the range formats, OsmoBSC 1.9 adds a channel that nobody listed, which pushes a real one out of a full
/// list. That would cost a neighbour its handovers, so their lists leave a place free.
constexpr int strayChannels = 1;

bool fitsFrequencyList(const std::set<int>& channels, bool inOwnBand, int spare) {
    if (channels.empty() || (inOwnBand && *channels.begin() >= 1 && *channels.rbegin() <= 124))
        return true;
    // The variable bit map runs on from 1023 to 0, and the range formats do not.
    const auto wrapped = [](int channel) { return channel >= 955 ? channel - 1024 : channel; };
    const auto [lowest, highest] = std::ranges::minmax(channels, {}, wrapped);
    if (wrapped(highest) - wrapped(lowest) < 112)
        return true;
    const std::size_t places = channels.size() + spare;
    const int width = *channels.rbegin() - *channels.begin();
    for (const auto& [range, most] : {std::pair(128, 29U), {256, 22U}, {512, 18U}})
        if (width < range)
            return places <= most;
    // Only channel 0 has a bit of its own here, and the stray channel comes only with it.
    return channels.contains(0) ? places <= 17 : channels.size() <= 16;
}

} // namespace

bool fitsCellAllocation(const std::vector<int>& channels) {
    return fitsFrequencyList({channels.begin(), channels.end()}, true, 0);
}

bool fitsNeighbourLists(int bcch, const std::set<int>& channels) {
    std::set<int> ownBand;
    std::set<int> otherBands;
    for (const int channel : channels)
        (osmo::megahertzOfArfcn(channel) == osmo::megahertzOfArfcn(bcch) ? ownBand : otherBands)
            .insert(channel);
    return channels.size() <= mostMeasuredChannels && fitsFrequencyList(ownBand, true, strayChannels) &&
           fitsFrequencyList(otherBands, false, strayChannels);
}

} // namespace retune
