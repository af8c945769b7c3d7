#include "ui/document/channel_key.h"

#include "ui/base/cell_look.h"

#include <algorithm>
#include <bitset>
#include <tuple>

namespace retune::ui {
namespace {

struct CellInPlan {
    const Plan* plan;
    int cell;
};

bool liesBeside(const Project& project, int a, int b) {
    const Cell& first = project.cells[a];
    const Cell& second = project.cells[b];
    if (project.layout == LayoutKind::Free)
        return !first.site.empty() && first.site == second.site;
    return std::abs(first.at.x - second.at.x) <= 1 && std::abs(first.at.y - second.at.y) <= 1;
}

/// A look of its own if one is left; of those, the colour that is rarest round the channel's cells.
int clearestLook(const std::array<int, lookCount>& nearby, const std::vector<int>& owners) {
    std::array<std::int64_t, lookColours> sameColour{};
    for (int look = 0; look < lookCount; ++look)
        sameColour[look % lookColours] += nearby[look];
    const auto cost = [&](int look) {
        return std::tuple(nearby[look], owners[look], sameColour[look % lookColours]);
    };
    int best = 0;
    for (int look = 1; look < lookCount; ++look)
        if (cost(look) < cost(best))
            best = look;
    return best;
}

} // namespace

ChannelKey::ChannelKey(const Project& project, const Network& network, const std::vector<const Plan*>& plans,
                       const std::vector<const Plan*>& otherPlans)
    : owners_(lookCount) {
    std::vector<const Plan*> all = plans;
    all.insert(all.end(), otherPlans.begin(), otherPlans.end());
    layOutAxis(network, all);
    looks_.assign(places_.size(), none);
    giveLooks(project, network, plans);
    giveLooks(project, network, otherPlans);
}

void ChannelKey::layOutAxis(const Network& network, const std::vector<const Plan*>& plans) {
    const auto include = [this](int channel) {
        if (channel >= sizeOf(places_))
            places_.resize(channel + 1, none);
        if (channel >= 0 && std::exchange(places_[channel], 0) == none)
            axis_.push_back(channel);
    };
    std::ranges::for_each(network.band().channels(), include);
    for (const Plan* plan : plans)
        for (const Channels& channels : *plan)
            std::ranges::for_each(channels, include);
    for (int channel = 1; network.band().endless() && channel < sizeOf(places_); ++channel)
        include(channel);
    std::ranges::sort(axis_, {}, [&](int channel) { return network.step(channel); });
    for (int place = 0; place < sizeOf(axis_); ++place)
        places_[axis_[place]] = place;
}

void ChannelKey::giveLooks(const Project& project, const Network& network,
                           const std::vector<const Plan*>& plans) {
    std::map<int, std::vector<CellInPlan>> users;
    for (const Plan* plan : plans)
        for (int cell = 0; cell < sizeOf(*plan); ++cell)
            if (const Channels& own = (*plan)[cell]; !own.empty() && knows(own[0]) && lookOf(own[0]) == none)
                users[own[0]].push_back({plan, cell});
    // The most reused channels choose first, and so get the looks without hatching.
    std::vector<std::pair<int, int>> order;
    order.reserve(users.size());
    for (const auto& [channel, cells] : users)
        order.emplace_back(-sizeOf(cells), channel);
    std::ranges::sort(order);
    for (const auto& [rank, channel] : order) {
        std::array<int, lookCount> nearby{};
        for (const auto& [plan, cell] : users[channel])
            for (const Neighbour& neighbour : network.conflicts(cell))
                if (const Channels& theirs = (*plan)[neighbour.cell];
                    !theirs.empty() && lookOf(theirs[0]) != none)
                    nearby[lookOf(theirs[0])] += liesBeside(project, cell, neighbour.cell) ? 8 : 1;
        looks_[channel] = clearestLook(nearby, owners_);
        ++owners_[looks_[channel]];
    }
}

std::vector<int> ChannelKey::looksOfCells(const Network& network, const Plan& plan) const {
    std::vector<int> looks;
    looks.reserve(plan.size());
    for (const Channels& channels : plan)
        looks.push_back(channels.empty() ? none : lookOf(channels.front()));
    if (std::ranges::max(owners_) <= 1)
        return looks;
    for (int cell = 0; cell < sizeOf(plan); ++cell) {
        if (looks[cell] == none)
            continue;
        std::bitset<lookCount> taken;
        for (const Neighbour& neighbour : network.conflicts(cell))
            if (looks[neighbour.cell] != none && plan[neighbour.cell].front() != plan[cell].front())
                taken.set(looks[neighbour.cell]);
        while (taken[looks[cell]] && !taken.all())
            looks[cell] = (looks[cell] + 1) % lookCount;
    }
    return looks;
}

} // namespace retune::ui
