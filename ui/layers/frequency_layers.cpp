#include "ui/layers/frequency_layers.h"

#include "ui/base/words.h"

#include <algorithm>
#include <cmath>

namespace retune::ui {
namespace {

Channels channelsInBoth(const Channels& sorted, const Channels& others) {
    Channels shared;
    std::ranges::copy_if(others, std::back_inserter(shared),
                         [&](int channel) { return std::ranges::binary_search(sorted, channel); });
    return shared;
}

LayerContent selectedCellLayer(const LayerSource& source, const Theme& theme, int selected) {
    const Plan& plan = *source.plan;
    LayerContent content = plainLayer(source.cellCount(), theme);
    content.channelKey = source.audit->channelKey;
    content.channels.resize(plan.size());
    content.channels[selected] = plan[selected];
    content.looks[selected] = {blend(userLook().colour, Qt::black, 0.45).rgb()};
    for (const Neighbour& neighbour : source.audit->network().conflicts(selected))
        content.looks[neighbour.cell] = avoiderLook(theme);

    Channels own = plan[selected];
    std::ranges::sort(own);
    std::map<int, Channels> reused;
    const CellLook clash{theme.danger.rgb()};
    for (int cell = 0; cell < sizeOf(plan); ++cell) {
        Channels shared = channelsInBoth(own, plan[cell]);
        if (cell == selected || shared.empty())
            continue;
        content.looks[cell] = content.looks[cell] == avoiderLook(theme) ? clash : userLook();
        content.labels.values[cell] = sizeOf(shared);
        reused[cell] = std::move(shared);
    }
    content.legend.title = UiText::tr("Channels of cell %1").arg(toQt(source.project.cells[selected].id));
    content.legend.items = {
        {LegendMark::Fill, userLook(), UiText::tr("Reused by %Ln cell(s)", nullptr, sizeOf(reused))},
        {LegendMark::Fill, avoiderLook(theme), UiText::tr("Must avoid its channels")}};
    if (std::ranges::count(content.looks, clash) > 0)
        content.legend.items.push_back(
            {LegendMark::Fill, clash, UiText::tr("Uses one of them, but must not")});
    content.linesOf = [reused = std::move(reused)](int cell) {
        const Channels& shared = reused.at(cell);
        if (shared.size() <= 2)
            return QStringList(channelsText(shared));
        return QStringList{channelsText({shared[0], shared[1]}),
                           channelsText({shared.begin() + 2, shared.end()}, 2)};
    };
    return content;
}

} // namespace

CellLook userLook() {
    return {seriesColour(0).darker(108).rgb()};
}

CellLook avoiderLook(const Theme& theme) {
    return {blend(theme.plainCell, seriesColour(1), 0.38).rgb(), Hatch::Rising};
}

LayerContent frequencyLayer(const LayerSource& source, const Theme& theme) {
    if (source.selected && source.audit && !(*source.plan)[*source.selected].empty())
        return selectedCellLayer(source, theme, *source.selected);
    LayerContent content = plainLayer(source.cellCount(), theme);
    content.channels = *source.plan;
    if (source.audit) {
        content.channelKey = source.audit->channelKey;
        const std::vector<int> looks =
            content.channelKey->looksOfCells(source.audit->network(), *source.plan);
        for (int cell = 0; cell < source.cellCount(); ++cell)
            if (looks[cell] != ChannelKey::none)
                content.looks[cell] = lookNumber(looks[cell]);
    }
    content.legend.items = {
        {LegendMark::Plate, {}, UiText::tr("First channel (BCCH)"), "12"},
        {LegendMark::Fill, lookNumber(0), UiText::tr("Cells with the same first channel look alike")}};
    if (std::ranges::any_of(*source.plan, [](const Channels& channels) { return channels.size() > 1; }))
        content.legend.items.push_back(
            {LegendMark::Ticks, {}, UiText::tr("Where many channels lie in the band")});
    return content;
}

LayerContent oneChannelLayer(const LayerSource& source, const Theme& theme) {
    LayerContent content = plainLayer(source.cellCount(), theme);
    content.legend.title = UiText::tr("Channel %1").arg(source.channel);
    if (!source.audit)
        return content;
    const Network& network = source.audit->network();
    const CellLook adjacent{blend(theme.plainCell, userLook().colour, 0.3).rgb()};
    std::vector<int> users;
    for (int cell = 0; cell < network.cellCount(); ++cell) {
        for (const int channel : (*source.plan)[cell]) {
            const int distance = std::abs(network.step(channel) - network.step(source.channel));
            if (distance > 1 || content.labels.values[cell] == source.channel)
                continue;
            content.looks[cell] = distance == 0 ? userLook() : adjacent;
            content.labels.values[cell] = channel;
        }
        if (content.labels.values[cell] == source.channel)
            users.push_back(cell);
    }
    for (const int user : users)
        for (const Neighbour& neighbour : network.conflicts(user))
            if (std::isnan(content.labels.values[neighbour.cell]))
                content.looks[neighbour.cell] = avoiderLook(theme);
    content.legend.items = {
        {LegendMark::Fill, userLook(), UiText::tr("Used by %Ln cell(s)", nullptr, sizeOf(users))},
        {LegendMark::Fill, adjacent, UiText::tr("Uses an adjacent channel")},
        {LegendMark::Fill, avoiderLook(theme), UiText::tr("Must avoid this channel")}};
    return content;
}

} // namespace retune::ui
