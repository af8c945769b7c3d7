#include "core/solver/bcch_order.h"

#include <algorithm>

namespace retune {

void putAllowedChannelsOnBcchs(const Network& network, Plan& plan) {
    if (!network.hasCarrierRoles() || network.hasRoleGapsOrLists())
        return;
    for (int cell = 0; cell < std::min(network.cellCount(), sizeOf(plan)); ++cell) {
        Channels& channels = plan[cell];
        const auto allowed = std::ranges::find_if(
            channels, [&](int channel) { return network.allowsOnCarrier(cell, 0, channel); });
        if (allowed != channels.end())
            std::rotate(channels.begin(), allowed, allowed + 1);
    }
}

} // namespace retune
