#include "ui/layers/identity_layers.h"

#include "core/analysis/residue_clashes.h"
#include "ui/base/words.h"
#include "ui/layers/frequency_layers.h"

#include <cmath>

namespace retune::ui {
namespace {

/// Plain cells, each with its PCI.
LayerContent pciLayer(const LayerSource& source, const Theme& theme) {
    LayerContent content = plainLayer(source.cellCount(), theme);
    for (int cell = 0; cell < source.cellCount() && source.plan; ++cell)
        if (const Channels& pcis = (*source.plan)[cell]; !pcis.empty())
            content.labels.values[cell] = pcis.front();
    return content;
}

/// Lights the cells on show that have the PCI, and returns them.
std::vector<int> lightUsers(LayerContent& content, const LayerSource& source, int pci) {
    std::vector<int> users;
    for (int cell = 0; cell < source.cellCount(); ++cell) {
        if (source.shows(cell) && (*source.plan)[cell] == Channels{pci}) {
            users.push_back(cell);
            content.looks[cell] = userLook();
        }
    }
    content.legend.items.push_back(
        {LegendMark::Fill, userLook(), UiText::tr("Used by %Ln cell(s)", nullptr, sizeOf(users))});
    return users;
}

/// Joins the two nearest of the cells, one of which is among `from`, and says how far apart they are.
void showReuseDistance(LayerContent& content, const LayerSource& source, const Theme& theme,
                       const std::vector<int>& from, const std::vector<int>& users) {
    std::optional<std::tuple<double, int, int>> nearest;
    for (const int a : from) {
        for (const int b : users) {
            const Cell& one = source.project.cells[a];
            const Cell& other = source.project.cells[b];
            if (a == b || !one.position || !other.position || !one.location)
                continue;
            const std::tuple pair(
                std::hypot(one.position->x - other.position->x, one.position->y - other.position->y), a, b);
            nearest = std::min(pair, nearest.value_or(pair));
        }
    }
    if (!nearest)
        return;
    const auto [metres, a, b] = *nearest;
    content.links.push_back({a, b, theme.text.rgb()});
    content.legend.items.push_back({LegendMark::Line,
                                    {theme.text.rgb()},
                                    UiText::tr("Shortest reuse: %1 km").arg(numberText(metres / 1000, 1))});
}

LayerContent selectedPciLayer(const LayerSource& source, const Theme& theme, int selected) {
    LayerContent content = pciLayer(source, theme);
    const int pci = (*source.plan)[selected].front();
    const CellLook second{blend(theme.plainCell, seriesColour(1), 0.18).rgb(), Hatch::Dots};
    for (const Tie& tie : source.audit->network().ties(selected))
        content.looks[tie.cell] = tie.rule() == RuleKind::Confusion ? second : avoiderLook(theme);
    showReuseDistance(content, source, theme, {selected}, lightUsers(content, source, pci));
    content.legend.title =
        UiText::tr("PCI %1 of cell %2").arg(QString::number(pci), toQt(source.project.cells[selected].id));
    content.legend.items.push_back({LegendMark::Fill, avoiderLook(theme), UiText::tr("Its neighbours")});
    content.legend.items.push_back({LegendMark::Fill, second, UiText::tr("Neighbours of its neighbours")});
    return content;
}

} // namespace

LayerContent residueLayer(const LayerSource& source, const Theme& theme) {
    if (source.selected && source.audit && source.shows(*source.selected) &&
        !(*source.plan)[*source.selected].empty())
        return selectedPciLayer(source, theme, *source.selected);
    const int modulus = source.project.rules.identities->modulus;
    LayerContent content = plainLayer(source.cellCount(), theme);
    content.channels = *source.plan;
    bool hasNewCells = false;
    for (int cell = 0; cell < source.cellCount(); ++cell) {
        if (const Channels& pcis = (*source.plan)[cell]; !pcis.empty())
            content.looks[cell] = lookNumber(pcis.front() % modulus);
        else
            hasNewCells = hasNewCells || source.shows(cell);
    }
    content.legend.items = {{LegendMark::Plate, {}, UiText::tr("PCI"), "12"}};
    constexpr int mostListed = 6;
    if (modulus > mostListed)
        content.legend.items.push_back({LegendMark::Fill, lookNumber(0),
                                        UiText::tr("PCIs that are equal mod %1 look alike").arg(modulus)});
    for (int residue = 0; residue < modulus && modulus <= mostListed; ++residue)
        content.legend.items.push_back(
            {LegendMark::Fill, lookNumber(residue), UiText::tr("PCI mod %1 = %2").arg(modulus).arg(residue)});
    if (hasNewCells)
        content.legend.items.push_back({LegendMark::Fill, {theme.plainCell.rgb()}, UiText::tr("No PCI yet")});
    return content;
}

LayerContent onePciLayer(const LayerSource& source, const Theme& theme) {
    LayerContent content = pciLayer(source, theme);
    content.legend.title = UiText::tr("PCI %1").arg(source.channel);
    const std::vector<int> users = lightUsers(content, source, source.channel);
    for (const int user : source.audit ? users : std::vector<int>())
        for (const Neighbour& other : source.audit->network().conflicts(user))
            if (content.looks[other.cell] != userLook())
                content.looks[other.cell] = avoiderLook(theme);
    content.legend.items.push_back({LegendMark::Fill, avoiderLook(theme), UiText::tr("Must avoid this PCI")});
    constexpr int mostCompared = 2'000;
    if (sizeOf(users) <= mostCompared)
        showReuseDistance(content, source, theme, users, users);
    return content;
}

LayerContent pciChangesLayer(const LayerSource& source, const Theme& theme) {
    if (!source.planBefore)
        return plainLayer(source.cellCount(), theme, UiText::tr("There is no earlier plan to compare with."));
    LayerContent content = plainLayer(source.cellCount(), theme);
    const CellLook changed{blend(theme.plainCell, seriesColour(3), 0.6).rgb(), Hatch::Rising};
    const CellLook added{blend(theme.plainCell, seriesColour(0), 0.6).rgb()};
    Changes total;
    for (int cell = 0; cell < source.cellCount(); ++cell) {
        const Changes own = changesBetween((*source.planBefore)[cell], (*source.plan)[cell]);
        if (!source.shows(cell) || own.retunes + own.added == 0)
            continue;
        total += own;
        content.looks[cell] = own.added > 0 ? added : changed;
        content.labels.values[cell] = (*source.plan)[cell].front();
    }
    content.legend.title = UiText::tr("Changes from %1").arg(source.nameBefore);
    content.legend.items = {{LegendMark::Fill, changed, disturbanceText(total, Resource::Identities)},
                            {LegendMark::Fill, added, UiText::tr("%Ln new cell(s)", nullptr, total.added)}};
    content.linesOf = [before = *source.planBefore, after = *source.plan](int cell) {
        QStringList lines(channelsText(after[cell]));
        if (!before[cell].empty())
            lines << UiText::tr("was %1").arg(before[cell].front());
        return lines;
    };
    return content;
}

LayerContent clashesLayer(const LayerSource& source, const Theme& theme) {
    LayerContent content = pciLayer(source, theme);
    if (!source.audit)
        return content;
    const Network& network = source.audit->network();
    for (const auto& [cell, other, weight] : findResidueClashes(network, *source.plan)) {
        if (!source.shows(cell))
            continue;
        content.looks[cell] = content.looks[other] =
            lookNumber((*source.plan)[cell].front() % network.modulus());
        content.links.push_back({cell, other, theme.text.rgb()});
    }
    content.legend.note = interferenceMeaning(source.project);
    content.legend.items = {
        {LegendMark::Line, {theme.text.rgb()}, UiText::tr("Pairs that clash: %L1").arg(content.links.size())},
        {LegendMark::Fill, {theme.plainCell.rgb()}, UiText::tr("A cell without a clash")}};
    return content;
}

LayerContent conflictsLayer(const LayerSource& source, const Theme& theme) {
    LayerContent content = pciLayer(source, theme);
    if (!source.score)
        return content;
    const QRgb ink = theme.text.rgb();
    const CellLook broken{blend(theme.plainCell, theme.danger, 0.7).rgb()};
    std::map<RuleKind, int> counts;
    int shown = 0;
    for (const Violation& violation : source.score->broken) {
        if (!source.shows(violation.cell))
            continue;
        ++shown;
        ++counts[violation.rule];
        const int other = violation.otherCell.value_or(violation.cell);
        content.looks[violation.cell] = content.looks[other] = broken;
        if (violation.rule == RuleKind::Collision)
            content.links.push_back({violation.cell, other, ink});
        if (violation.rule == RuleKind::TopClash)
            content.links.push_back(
                {.from = violation.cell, .to = other, .colour = ink, .style = Qt::DotLine});
        if (violation.rule != RuleKind::Confusion)
            continue;
        // The line passes through the cell that cannot tell the two apart.
        const int between =
            violation.cellBetween && source.shows(*violation.cellBetween) ? *violation.cellBetween : other;
        for (const int end : {violation.cell, other})
            if (end != between)
                content.links.push_back({.from = end, .to = between, .colour = ink, .style = Qt::DashLine});
    }
    if (source.score->violations > shown)
        content.legend.note =
            UiText::tr("Conflicts on other frequencies: %L1.").arg(source.score->violations - shown);
    else if (shown == 0)
        content.legend.note = UiText::tr("No rule is broken.");
    content.legend.items = {
        {LegendMark::Fill, broken, UiText::tr("Breaks a rule")},
        {LegendMark::Line, {ink}, UiText::tr("Collisions: %L1").arg(counts[RuleKind::Collision])},
        {LegendMark::DashedLine, {ink}, UiText::tr("Confusions: %L1").arg(counts[RuleKind::Confusion])},
        {LegendMark::DottedLine, {ink}, UiText::tr("Top clashes: %L1").arg(counts[RuleKind::TopClash])}};
    return content;
}

LayerContent forcedChangesLayer(const LayerSource& source, const Theme& theme) {
    if (!source.audit || !source.audit->leastChanges)
        return plainLayer(source.cellCount(), theme,
                          UiText::tr("There is no live plan, so nothing has to change."));
    LayerContent content = pciLayer(source, theme);
    const Bound& bound = *source.audit->leastChanges;
    for (const int cell : bound.cells)
        content.looks[cell] = userLook();
    content.legend.note = toQt(bound.reason);
    content.legend.items = {
        {LegendMark::Fill, userLook(),
         UiText::tr("Least changes on all frequencies: %1").arg(numberText(bound.value))}};
    return content;
}

} // namespace retune::ui
