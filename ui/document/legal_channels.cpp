#include "ui/document/legal_channels.h"

#include <algorithm>
#include <map>
#include <set>

namespace retune::ui {
namespace {

std::set<int> stepsTooNear(const Network& network, const Plan& plan, int cell, int carrier) {
    std::set<int> steps;
    const auto keepAway = [&](int channel, int gap) {
        for (int offset = 1 - gap; offset < gap; ++offset)
            steps.insert(network.step(channel) + offset);
    };
    for (int other = 0; other < sizeOf(plan[cell]); ++other)
        if (other != carrier)
            keepAway(plan[cell][other], network.coCellGap(cell));
    for (const Neighbour& neighbour : network.separations(cell))
        for (const int channel : plan[neighbour.cell])
            keepAway(channel, neighbour.gap);
    for (const auto& [from, to] : network.handovers()) {
        if (from != cell && to != cell)
            continue;
        const Channels& theirs = plan[from == cell ? to : from];
        for (int other = 0; other < sizeOf(theirs); ++other)
            keepAway(theirs[other], from == cell ? network.handoverGap(carrier, other)
                                                 : network.handoverGap(other, carrier));
    }
    return steps;
}

/// Whether the cell can join the users of a channel with everyone's C/I kept.
bool leavesCiWhole(const Network& network, std::vector<int> users, int cell) {
    users.push_back(cell);
    return std::ranges::all_of(users, [&](int victim) {
        double load = 0;
        for (const int user : users)
            load += network.ciLoad(victim, user);
        return load <= Network::ciLimit;
    });
}

} // namespace

std::vector<int> legalChannels(const Network& network, const Plan& plan, int cell, int carrier) {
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

    const std::set<int> tooNear = stepsTooNear(network, plan, cell, carrier);
    std::erase_if(channels, [&](int channel) {
        return !network.allowsOnCarrier(cell, carrier, channel) || tooNear.contains(network.step(channel)) ||
               !leavesCiWhole(network, users[channel], cell);
    });
    return channels;
}

} // namespace retune::ui
