#include "core/export/system_information.h"

#include "core/model/gsm.h"

#include <algorithm>

namespace retune {
namespace {

/// A measurement report names a neighbour's channel in five bits.
constexpr std::size_t mostMeasuredChannels = 32;

bool fitsBitMap(const std::set<int>& channels, bool inOwnBand) {
    if (channels.empty() || (inOwnBand && *channels.begin() >= 1 && *channels.rbegin() <= 124))
        return true;
    // The variable bit map runs on from 1023 to 0, and the range formats do not.
    const auto wrapped = [](int channel) { return channel >= 955 ? channel - 1024 : channel; };
    const auto [lowest, highest] = std::ranges::minmax(channels, {}, wrapped);
    return wrapped(highest) - wrapped(lowest) < 112;
}

bool fitsFrequencyList(const std::set<int>& channels, bool inOwnBand) {
    if (fitsBitMap(channels, inOwnBand))
        return true;
    const int width = *channels.rbegin() - *channels.begin();
    for (const auto& [range, most] : {std::pair(128, 29U), {256, 22U}, {512, 18U}})
        if (width < range)
            return channels.size() <= most;
    return channels.size() - channels.count(0) <= 16;
}

/// The neighbours in the cell's own band have one list, and those in other bands another.
bool bothListsPass(bool (*test)(const std::set<int>&, bool), int bcch, const std::set<int>& channels) {
    std::set<int> ownBand;
    std::set<int> otherBands;
    for (const int channel : channels)
        (gsmBandMegahertzOf(channel) == gsmBandMegahertzOf(bcch) ? ownBand : otherBands).insert(channel);
    return test(ownBand, true) && test(otherBands, false);
}

} // namespace

bool fitsCellAllocation(const std::vector<int>& channels) {
    return fitsFrequencyList({channels.begin(), channels.end()}, true);
}

bool fitsNeighbourLists(int bcch, const std::set<int>& channels) {
    return channels.size() <= mostMeasuredChannels && bothListsPass(fitsFrequencyList, bcch, channels);
}

bool needsRangeFormat(int bcch, const std::set<int>& channels) {
    return !bothListsPass(fitsBitMap, bcch, channels);
}

} // namespace retune
