#include "core/analysis/legal_channels.h"

#include <algorithm>
#include <map>

namespace retune {
namespace {

bool keepsTies(const Network& network, const Plan& plan, const CarrierOnAir& ours) {
    for (const Tie& tie : network.ties(ours.cell)) {
        for (int theirs = 0; theirs < sizeOf(plan[tie.cell]); ++theirs) {
            const int distance = std::abs(network.step(ours.channel) - network.step(plan[tie.cell][theirs]));
            if ((tie.cell != ours.cell || theirs != ours.carrier) &&
                tie.between(ours.carrier, theirs).isBrokenBy(distance))
                return false;
        }
    }
    return std::ranges::all_of(network.blockMates(ours.cell), [&](int mate) {
        return mate == ours.cell || plan[mate].empty() ||
               plan[mate].front() / network.blockSize() == ours.channel / network.blockSize();
    });
}

} // namespace

std::vector<int> legalChannels(const Network& network, const Plan& plan, int cell, int carrier) {
    if (carrier >= network.mostCarriers(cell) && carrier >= sizeOf(plan[cell]))
        return {};
    int highest = 0;
    std::map<int, std::vector<int>> users;
    for (int other = 0; other < network.cellCount(); ++other) {
        for (const int channel : plan[other]) {
            highest = std::max(highest, channel);
            if (network.hasCi() && other != cell)
                users[channel].push_back(other);
        }
    }
    std::vector<int> channels = network.band().channels();
    if (network.band().endless())
        for (int channel = 1; channel <= highest + network.widestGap(); ++channel)
            channels.push_back(channel);

    std::erase_if(channels, [&](int channel) {
        users[channel].push_back(cell);
        return !network.allowsOnCarrier(cell, carrier, channel) ||
               !keepsTies(network, plan, {cell, carrier, channel}) || !network.keepsCi(users[channel]);
    });
    return channels;
}

} // namespace retune
