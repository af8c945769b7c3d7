#include "core/solver/own_band.h"

#include "core/model/gsm_bands.h"

#include <algorithm>

namespace retune {

void keepBcchsInOwnBand(const Network& network, Plan& plan) {
    const auto band = gsmBandNamed(network.spectrum().name);
    if (!band || partsOf(*band).size() < 2 || network.hasCarrierRoles())
        return;
    const auto partOf = [&](int channel) { return partHolding(*band, channel).value_or(GsmBand()).name; };
    for (int cell = 0; cell < std::min(network.cellCount(), sizeOf(plan)); ++cell) {
        const auto isFree = [&](int channel) {
            return network.allows(cell, channel) &&
                   !std::ranges::binary_search(network.locked(cell), channel);
        };
        Channels& channels = plan[cell];
        if (channels.empty() || isFree(channels.front()))
            continue;
        const auto sharesPart = [&](int channel) {
            return isFree(channel) && partOf(channel) == partOf(channels.front());
        };
        const auto own = std::ranges::find_if(channels, isFree);
        if (own != channels.end() && std::ranges::none_of(network.band().channels(), sharesPart))
            std::rotate(channels.begin(), own, own + 1);
    }
}

} // namespace retune
