#include "core/simulation/calls/channel_pool.h"

#include "core/base/error.h"
#include "core/base/limits.h"

#include <algorithm>
#include <numeric>

namespace retune {
namespace {

std::vector<int> channelsToDrawOn(const Network& network, const Plan& plan) {
    if (!network.band().endless())
        return network.band().channels();
    int lowest = limits::channelNumber;
    int highest = 0;
    for (const Channels& channels : plan) {
        for (const int channel : channels) {
            lowest = std::min(lowest, channel);
            highest = std::max(highest, channel);
        }
    }
    std::vector<int> channels(std::max(0, highest - lowest + 1));
    std::iota(channels.begin(), channels.end(), lowest);
    return channels;
}

/// Some gaps depend on the carriers that meet; keeping the widest is right for all of them.
std::vector<std::vector<Neighbour>> strictestGaps(const Network& network) {
    std::vector<std::map<int, int>> gaps(network.cellCount());
    std::vector<std::vector<Neighbour>> rivals(network.cellCount());
    for (int cell = 0; cell < network.cellCount(); ++cell) {
        for (const Tie& tie : network.ties(cell))
            if (tie.cell != cell)
                gaps[cell][tie.cell] = std::max(gaps[cell][tie.cell], tie.widestGap());
        for (const auto& [other, gap] : network.conflicts(cell))
            gaps[cell][other] = std::max(gaps[cell][other], gap);
        for (const auto& [other, gap] : gaps[cell])
            rivals[cell].push_back({other, gap});
    }
    return rivals;
}

} // namespace

ChannelPool::ChannelPool(const Network& network, Airwaves& airwaves)
    : network_(network), airwaves_(airwaves), channels_(channelsToDrawOn(network, airwaves.plan())),
      rivals_(strictestGaps(network)) {
    if (channels_.empty())
        return;
    const auto [lowest, highest] =
        std::ranges::minmax(channels_, {}, [&](int channel) { return network.step(channel); });
    // Room on both sides spares every look-up a test of its range.
    firstStep_ = network.step(lowest) - network.widestGap();
    steps_ = network.step(highest) + network.widestGap() - firstStep_ + 1;
    if (std::int64_t{steps_} * network.cellCount() > limits::searchTable)
        reject("{} cells and {} channels are too many to lend between", network.cellCount(), steps_);
    held_.resize(std::size_t{1} * steps_ * network.cellCount());
    for (int cell = 0; cell < network.cellCount(); ++cell)
        for (const int channel : airwaves.plan()[cell])
            mark({cell, channel}, true);
}

bool ChannelPool::mustStay(CellChannel carrier) const {
    const bool needsControl = network_.hasCarrierRoles() || network_.spectrum().signalling > 0;
    return (needsControl && airwaves_.plan()[carrier.cell].front() == carrier.channel) ||
           std::ranges::binary_search(network_.locked(carrier.cell), carrier.channel);
}

std::optional<ChannelPool::Claim> ChannelPool::claim(CellChannel wanted, int mostBusy) const {
    const int step = network_.step(wanted.channel);
    const int ownGap = network_.coCellGap(wanted.cell);
    for (int near = step - ownGap + 1; near < step + ownGap; ++near)
        if (held_[slot(wanted.cell, near)] != 0)
            return {};
    Claim claim{wanted};
    for (const Neighbour& rival : rivals_[wanted.cell])
        if (!clearRival(rival, mostBusy, claim))
            return {};
    const int carrier = sizeOf(airwaves_.plan()[wanted.cell]);
    if (!network_.allowsOnCarrier(wanted.cell, carrier, wanted.channel) || !keepsCi(claim) ||
        !keepsResidues(wanted))
        return {};
    return claim;
}

bool ChannelPool::clearRival(const Neighbour& rival, int mostBusy, Claim& claim) const {
    const int step = network_.step(claim.wanted.channel);
    int yielded = 0;
    for (int near = step - rival.gap + 1; near < step + rival.gap; ++near) {
        if (held_[slot(rival.cell, near)] == 0)
            continue;
        const CellChannel inTheWay = {rival.cell, channelAt(network_.spectrum().numbering, near)};
        const int room = airwaves_.roomWithout(rival.cell, yielded + 1);
        if ((room < 0 && (mostBusy == 0 || claim.busy)) || mustStay(inTheWay))
            return false;
        if (room < 0) {
            claim.busy = inTheWay;
        } else {
            ++yielded;
            claim.yielding.push_back(inTheWay);
            claim.harm += 1.0 / (1 + room);
        }
    }
    return true;
}

bool ChannelPool::keepsResidues(CellChannel wanted) const {
    if (!network_.hasResidueTies())
        return true;
    for (const Tie& tie : network_.ties(wanted.cell))
        for (const int theirs : airwaves_.plan()[tie.cell])
            if (Spacing{.modulus = tie.modulus}.isBrokenBy(
                    std::abs(network_.step(wanted.channel) - network_.step(theirs))))
                return false;
    return true;
}

bool ChannelPool::keepsCi(const Claim& claim) const {
    if (!network_.hasCi())
        return true;
    // Every rival on this very channel is leaving it.
    std::vector<int> users = {claim.wanted.cell};
    for (int cell = 0; cell < network_.cellCount(); ++cell)
        if (holds(cell, claim.wanted.channel) && network_.gap(claim.wanted.cell, cell) == 0)
            users.push_back(cell);
    return network_.keepsCi(users);
}

std::optional<ChannelPool::Claim> ChannelPool::cheapestClaim(int cell) const {
    std::optional<Claim> cheapest;
    for (const int channel : channels_) {
        std::optional<Claim> next = claim({cell, channel});
        if (next && next->yielding.empty())
            return next;
        if (next && (!cheapest || next->harm < cheapest->harm))
            cheapest = std::move(next);
    }
    return cheapest;
}

void ChannelPool::take(const Claim& claim) {
    for (const CellChannel& carrier : claim.yielding)
        giveUp(carrier);
    airwaves_.switchOn(claim.wanted.cell, claim.wanted.channel);
    mark(claim.wanted, true);
}

void ChannelPool::move(int channel, const Claim& claim) {
    for (const CellChannel& carrier : claim.yielding)
        giveUp(carrier);
    airwaves_.retune(claim.wanted.cell, channel, claim.wanted.channel);
    mark({claim.wanted.cell, channel}, false);
    mark(claim.wanted, true);
}

void ChannelPool::giveUp(CellChannel carrier) {
    airwaves_.switchOff(carrier.cell, carrier.channel);
    mark(carrier, false);
}

void ChannelPool::mark(CellChannel carrier, bool held) {
    held_[slot(carrier.cell, network_.step(carrier.channel))] = held ? 1 : 0;
}

} // namespace retune
