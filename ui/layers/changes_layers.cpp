#include "ui/layers/changes_layers.h"

#include "ui/base/words.h"
#include "ui/layers/value_layers.h"

#include <QLineF>

#include <algorithm>

namespace retune::ui {
namespace {

bool holdsChannel(const Channels& channels, int channel) {
    return std::ranges::find(channels, channel) != channels.end();
}

std::vector<Changes> changesByCell(const LayerSource& source) {
    std::vector<Changes> changes;
    changes.reserve(source.plan->size());
    for (int cell = 0; cell < source.cellCount(); ++cell)
        changes.push_back(changesBetween((*source.planBefore)[cell], (*source.plan)[cell]));
    return changes;
}

LayerContent nothingToCompare(const LayerSource& source, const Theme& theme) {
    return plainLayer(source.cellCount(), theme, UiText::tr("There is no earlier plan to compare with."));
}

void markBcchMoves(LayerContent& content, const std::vector<Changes>& changes, const Theme& theme) {
    for (const Changes& cell : changes)
        content.bcchMoves.push_back(cell.bcchMoves > 0);
    if (std::ranges::count(content.bcchMoves, true) > 0)
        content.legend.items.push_back(bcchMoveBadge(theme));
}

/// The nearest cell that had the channel and so kept `taker` from using it.
std::optional<int> giverOf(const LayerSource& source, const Plan& released, int taker, int channel) {
    const auto distance = [&](int cell) {
        return source.centreOf ? QLineF(source.centreOf(cell), source.centreOf(taker)).length() : 0;
    };
    std::optional<int> giver;
    for (const Neighbour& neighbour : source.audit->network().conflicts(taker))
        if (holdsChannel(released[neighbour.cell], channel) &&
            (!giver || distance(neighbour.cell) < distance(*giver) - 1e-9))
            giver = neighbour.cell;
    return giver;
}

/// One arrow for all that passes between the same two cells.
std::vector<CellLink> passingChannels(const LayerSource& source, QRgb colour) {
    const Plan& before = *source.planBefore;
    const Plan& after = *source.plan;
    Plan released = before;
    for (int cell = 0; cell < sizeOf(released); ++cell)
        std::erase_if(released[cell], [&](int channel) { return holdsChannel(after[cell], channel); });
    std::vector<CellLink> links;
    for (int taker = 0; taker < sizeOf(after); ++taker) {
        const int first = sizeOf(links);
        for (const int channel : after[taker]) {
            const auto giver = holdsChannel(before[taker], channel)
                                   ? std::nullopt
                                   : giverOf(source, released, taker, channel);
            if (!giver)
                continue;
            const auto link = std::ranges::find(links.begin() + first, links.end(), *giver, &CellLink::from);
            if (link == links.end())
                links.push_back({*giver, taker, colour, QString::number(channel), true});
            else if (!link->label.contains(' '))
                link->label += ' ' + QString::number(channel);
            else if (!link->label.endsWith(u'…'))
                link->label += u'…';
        }
    }
    return links;
}

CellLook changeLook(int net, bool retunes, const Theme& theme) {
    const QColor hue = net > 0 ? seriesColour(0) : seriesColour(1);
    const QColor colour = net == 0 ? blend(theme.plainCell, seriesColour(3), retunes ? 0.6 : 0)
                                   : blend(theme.plainCell, hue, std::min(1.0, 0.25 + 0.09 * std::abs(net)));
    return {colour.rgb(), retunes ? Hatch::Rising : Hatch::None};
}

QStringList changeLines(const Changes& changes) {
    QStringList lines;
    if (changes.added > 0)
        lines << '+' + QString::number(changes.added);
    if (changes.removed > 0)
        lines << u'−' + QString::number(changes.removed);
    if (changes.retunes > 0)
        lines << u'↻' + QString::number(changes.retunes);
    return lines;
}

} // namespace

LayerContent changesLayer(const LayerSource& source, const Theme& theme) {
    if (!source.planBefore)
        return nothingToCompare(source, theme);
    LayerContent content = plainLayer(source.cellCount(), theme);
    std::vector<Changes> changes = changesByCell(source);
    Changes total;
    for (int cell = 0; cell < sizeOf(changes); ++cell) {
        const Changes& own = changes[cell];
        total += own;
        if (own.added + own.removed + own.retunes == 0)
            continue;
        content.looks[cell] = changeLook(own.added - own.removed, own.retunes > 0, theme);
        content.labels.values[cell] = own.added - own.removed;
    }
    content.legend.title = UiText::tr("Changes from %1").arg(source.nameBefore);
    content.legend.items = {
        {LegendMark::Fill, changeLook(3, false, theme),
         UiText::tr("%Ln carrier(s) added", nullptr, total.added), "+"},
        {LegendMark::Fill, changeLook(-3, false, theme), UiText::tr("%L1 removed").arg(total.removed), "−"},
        {LegendMark::Fill, changeLook(0, true, theme), UiText::tr("%L1 retuned").arg(total.retunes), "↻"}};
    markBcchMoves(content, changes, theme);
    if (source.audit)
        content.links = passingChannels(source, theme.text.rgb());
    if (!content.links.empty())
        content.legend.items.push_back(
            {LegendMark::Arrow, {theme.text.rgb()}, UiText::tr("This channel passes to a neighbour")});
    content.linesOf = [changes = std::move(changes)](int cell) { return changeLines(changes[cell]); };
    return content;
}

LayerContent retunesLayer(const LayerSource& source, const Theme& theme) {
    if (!source.planBefore)
        return nothingToCompare(source, theme);
    const std::vector<Changes> changes = changesByCell(source);
    CellValues retunes{UiText::tr("Retunes from %1").arg(source.nameBefore)};
    for (const Changes& cell : changes)
        retunes.values.push_back(cell.retunes);
    LayerContent content = sparseLayer(std::move(retunes), theme, UiText::tr("No carrier is retuned."));
    markBcchMoves(content, changes, theme);
    return content;
}

} // namespace retune::ui
