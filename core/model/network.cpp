#include "core/model/network.h"

#include "core/base/sorting.h"

#include <algorithm>

namespace retune {

bool Network::allows(int cell, int channel) const {
    const auto excludesAll = [channel](const Confinement& list) {
        return list.bindsControl && list.bindsTraffic && !list.channels.contains(channel);
    };
    return std::ranges::none_of(confinements_, excludesAll) &&
           !std::ranges::binary_search(cells_[cell].blocked, channel);
}

bool Network::allowsOnCarrier(int cell, int carrier, int channel) const {
    return !ruleAgainst({cell, carrier, channel});
}

std::optional<RuleKind> Network::ruleAgainst(const CarrierOnAir& carrier) const {
    const auto list = std::ranges::find_if(confinements_, [&](const Confinement& confinement) {
        return confinement.excludes(carrier.carrier, carrier.channel);
    });
    for (const RuledChannels& barred : cells_[carrier.cell].barredBy)
        if (barred.covers(carrier.carrier, carrier.channel))
            return list == confinements_.end() ? barred.rule : std::min(barred.rule, list->rule);
    if (list == confinements_.end())
        return std::nullopt;
    return list->rule;
}

RuleKind Network::ruleRequiring(int cell, int channel) const {
    for (const RuledChannels& required : cells_[cell].requiredBy)
        if (std::ranges::binary_search(required.channels, channel))
            return required.rule;
    return RuleKind::LockMissing;
}

double Network::priceOf(int cell, int channel) const {
    const auto prices = channelPrices(cell);
    const auto found = std::ranges::lower_bound(prices, channel, {}, &ChannelPrice::channel);
    return found != prices.end() && found->channel == channel ? found->price : 0;
}

int Network::gap(int a, int b) const {
    if (a == b)
        return coCellGap(a);
    const auto found = std::ranges::lower_bound(cells_[a].conflicts, b, {}, &Neighbour::cell);
    return found != cells_[a].conflicts.end() && found->cell == b ? found->gap : 0;
}

std::optional<int> Network::commonNeighbour(int a, int b) const {
    if (identityNeighbours_.empty())
        return std::nullopt;
    std::vector<int> common;
    std::ranges::set_intersection(identityNeighbours_[a], identityNeighbours_[b], std::back_inserter(common));
    // One on their own frequency is the easiest to see on a map.
    const auto alike = std::ranges::find(common, frequency(a), [this](int cell) { return frequency(cell); });
    if (alike != common.end())
        return *alike;
    return common.empty() ? std::nullopt : std::optional(common.front());
}

double Network::ciLoad(int a, int b) const {
    return load_ && a != b ? load_(a, b) : 0;
}

bool Network::keepsCi(int cell, std::span<const int> users) const {
    double load = 0;
    for (const int other : users)
        load += ciLoad(cell, other);
    return load <= ciLimit;
}

bool Network::keepsCi(std::span<const int> users) const {
    return std::ranges::all_of(users, [&](int cell) { return keepsCi(cell, users); });
}

GridIndex Network::grid() const {
    GridIndex grid;
    for (int cell = 0; cell < cellCount(); ++cell)
        grid.add(at(cell), cell);
    return grid;
}

bool Network::hasLocks() const {
    return std::ranges::any_of(cells_, [](const CellRules& cell) { return !cell.locked.empty(); });
}

bool Network::hasBlockedChannels() const {
    return std::ranges::any_of(cells_, [](const CellRules& cell) { return !cell.blocked.empty(); });
}

Network Network::withBand(Band band) const {
    Network copy = *this;
    for (Confinement& list : copy.confinements_)
        if (list.rule == RuleKind::OutsideBand)
            list.channels = band;
    copy.spectrum_.band = std::move(band);
    return copy;
}

Network Network::straightened() const {
    const auto stepsOf = [this](std::vector<int> channels) {
        for (int& channel : channels)
            channel = step(channel);
        sortWithoutRepeats(channels);
        return channels;
    };
    const auto straighten = [&](Band& band) {
        if (!band.endless())
            band = Band::of(stepsOf(band.channels()));
    };
    Network copy = *this;
    copy.spectrum_.numbering = Numbering::Straight;
    straighten(copy.spectrum_.band);
    for (auto* list : {&copy.spectrum_.controlChannels, &copy.spectrum_.trafficChannels})
        if (*list)
            straighten(**list);
    for (Confinement& list : copy.confinements_)
        straighten(list.channels);
    for (CellRules& cell : copy.cells_) {
        cell.blocked = stepsOf(cell.blocked);
        cell.locked = stepsOf(cell.locked);
        for (auto* lists : {&cell.barredBy, &cell.requiredBy})
            for (RuledChannels& list : *lists)
                list.channels = stepsOf(list.channels);
        for (ChannelPrice& priced : cell.channelPrices)
            priced.channel = step(priced.channel);
        std::ranges::sort(cell.channelPrices, {}, &ChannelPrice::channel);
    }
    return copy;
}

} // namespace retune
