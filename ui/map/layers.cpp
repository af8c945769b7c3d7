#include "ui/map/layers.h"

#include "core/model/erlang.h"
#include "ui/base/words.h"

#include <algorithm>
#include <cmath>
#include <limits>

#include <QLocale>

namespace retune::ui {
namespace {

constexpr double noValue = std::numeric_limits<double>::quiet_NaN();

LayerContent plainLayer(const QString& title, const LayerSource& source, const Theme& theme,
                        const QString& note = {}) {
    const std::size_t cells = source.project.cells.size();
    return {.fills = std::vector<QRgb>(cells, theme.plainCell.rgb()),
            .labels = {.values = std::vector<double>(cells, noValue)},
            .legend = {.title = title, .note = note}};
}

/// A heat map on which zero stays plain, so that the few cells that matter stand out.
LayerContent sparseLayer(CellValues values, const Theme& theme, const QString& whenNone) {
    std::ranges::replace(values.values, 0.0, noValue);
    const bool none = std::ranges::all_of(values.values, [](double value) { return std::isnan(value); });
    LayerContent content = makeLayer(std::move(values), theme);
    if (none)
        content.legend = {.title = content.legend.title, .note = whenNone};
    return content;
}

template <typename ValueOf>
std::vector<double> valueOfEachCell(const LayerSource& source, ValueOf valueOf) {
    std::vector<double> values(source.project.cells.size());
    for (int cell = 0; cell < sizeOf(values); ++cell)
        values[cell] = valueOf(cell);
    return values;
}

Changes changesIn(const LayerSource& source, int cell) {
    return changesBetween((*source.planBefore)[cell], (*source.plan)[cell]);
}

void markBcchMoves(LayerContent& content, const LayerSource& source, const Theme& theme) {
    for (int cell = 0; cell < source.project.cellCount(); ++cell)
        content.bcchMoves.push_back(changesIn(source, cell).bcchMoves > 0);
    if (std::ranges::count(content.bcchMoves, true) > 0)
        content.legend.badges.push_back(bcchMoveBadge(theme));
}

/// The live plan has no demand of its own, so a layer says whose it shows.
LayerContent withZoneNamed(LayerContent content, const LayerSource& source) {
    if (source.place.isLive && content.legend.note.isEmpty() && source.project.zoneCount() > 1)
        content.legend.note =
            UiText::tr("With the demand of zone %1.").arg(toQt(source.project.zones[source.place.zone].name));
    return content;
}

LayerContent demandLayer(const LayerSource& source, const Theme& theme) {
    const Zone& shown = source.project.zones[source.place.zone];
    CellValues demand{shown.unit == DemandUnit::Erlangs ? UiText::tr("Demand in Erlangs")
                                                        : UiText::tr("Demand in channels"),
                      shown.demand};
    // Room to grow, or the first dab of a brush would be the hottest colour.
    demand.top = 8;
    // One scale for the whole day, so that the crowd is seen to move.
    for (const Zone& zone : source.project.zones)
        if (zone.unit == shown.unit && !zone.demand.empty())
            demand.top = std::max(demand.top, std::ranges::max(zone.demand));
    return sparseLayer(std::move(demand), theme,
                       source.project.cells.empty() ? UiText::tr("Draw cells to begin (D).")
                                                    : UiText::tr("None yet. Paint some (B)."));
}

LayerContent channelsLayer(const LayerSource& source, const Theme& theme) {
    LayerContent content = plainLayer(UiText::tr("Channels, by last digit"), source, theme);
    content.channels = *source.plan;
    content.labels.values = valueOfEachCell(source, [&](int cell) { return sizeOf(content.channels[cell]); });
    content.legend.channelColours = true;

    // A quiet shade, so that the crowd can still be followed from zone to zone.
    const QColor busiest = blend(theme.plainCell, theme.isDark ? theme.text : QColor(0x16223a), 0.9);
    const double most = content.fills.empty() ? 0 : std::ranges::max(content.labels.values);
    for (int cell = 0; cell < source.project.cellCount(); ++cell)
        content.fills[cell] =
            blend(theme.plainCell, busiest, std::pow(content.labels.values[cell] / std::max(most, 8.0), 2))
                .rgb();
    content.legend.swatches = {{blend(theme.plainCell, busiest, 0.6), UiText::tr("Many carriers")}};
    if (source.planBefore) {
        for (int cell = 0; cell < source.project.cellCount(); ++cell)
            content.badges.push_back(changesIn(source, cell).retunes);
        content.legend.badges = {{"n", theme.text, UiText::tr("Carriers retuned")}};
        markBcchMoves(content, source, theme);
    }
    return content;
}

LayerContent reuseLayer(const LayerSource& source, const Theme& theme) {
    LayerContent content = plainLayer(UiText::tr("Channel %1").arg(source.channel), source, theme);
    const Network& network = source.audit->network();
    const QColor user = seriesColour(0);
    const QColor adjacent = seriesColour(1);
    const QColor barred = blend(theme.plainCell, user, 0.28);
    for (int cell = 0; cell < network.cellCount(); ++cell) {
        for (const int channel : (*source.plan)[cell]) {
            const int distance = std::abs(network.step(channel) - network.step(source.channel));
            if (distance > 1 || content.labels.values[cell] == source.channel)
                continue;
            content.fills[cell] = (distance == 0 ? user : adjacent).rgb();
            content.labels.values[cell] = channel;
        }
        if (content.labels.values[cell] == source.channel)
            for (const Neighbour& neighbour : network.conflicts(cell))
                if (std::isnan(content.labels.values[neighbour.cell]))
                    content.fills[neighbour.cell] = barred.rgb();
    }
    content.legend.swatches = {{user, UiText::tr("Uses it")},
                               {adjacent, UiText::tr("Uses an adjacent one")},
                               {barred, UiText::tr("Too near to reuse it")}};
    return content;
}

LayerContent retunesLayer(const LayerSource& source, const Theme& theme) {
    const QString title = UiText::tr("Carriers retuned");
    if (!source.planBefore)
        return plainLayer(title, source, theme, UiText::tr("There is no earlier plan to compare with."));
    const auto retunes = [&](int cell) { return changesIn(source, cell).retunes; };
    LayerContent content =
        sparseLayer({title, valueOfEachCell(source, retunes)}, theme, UiText::tr("No carrier is retuned."));
    markBcchMoves(content, source, theme);
    return content;
}

LayerContent blockingLayer(const LayerSource& source, const Theme& theme) {
    const Zone& zone = source.project.zones[source.place.zone];
    if (zone.unit != DemandUnit::Erlangs)
        return plainLayer(layerName(Layer::Blocking), source, theme, UiText::tr("Needs demand in Erlangs."));
    const auto blocking = [&](int cell) {
        const int servers = serversOf(source.project.spectrum, sizeOf((*source.plan)[cell]));
        return zone.demand[cell] > 0 ? erlangB(zone.demand[cell], servers) : noValue;
    };
    return makeLayer({UiText::tr("Calls blocked"), valueOfEachCell(source, blocking), true}, theme);
}

LayerContent outageLayer(const LayerSource& source, const Theme& theme) {
    // The live plan is on air all day, so it must serve each cell's busiest zone.
    const Problem& problem = source.audit->problem;
    const Demand demand = source.place.isLive ? peakDemand(problem) : problem.zones[source.place.zone];
    const auto unserved = [&](int cell) {
        return std::max(0, demand.carriers[cell] - sizeOf((*source.plan)[cell]));
    };
    return sparseLayer({UiText::tr("Unserved channels"), valueOfEachCell(source, unserved)}, theme,
                       UiText::tr("All demand is served."));
}

LayerContent violationsLayer(const LayerSource& source, const Theme& theme) {
    LayerContent content = plainLayer(layerName(Layer::Violations), source, theme);
    const Score* score = source.audit->scoreAt(source.place);
    if (!score || score->broken.empty()) {
        content.legend.note = UiText::tr("No rule is broken.");
        return content;
    }
    const auto count = [&](int cell) {
        content.fills[cell] = theme.danger.rgb();
        double& value = content.labels.values[cell];
        value = std::isnan(value) ? 1 : value + 1;
    };
    for (const Violation& violation : score->broken) {
        count(violation.cell);
        if (violation.otherCell.value_or(violation.cell) != violation.cell)
            count(*violation.otherCell);
    }
    content.legend.swatches = {{theme.danger, UiText::tr("Rules broken")}};
    return content;
}

LayerContent boundLayer(const LayerSource& source, const Theme& theme) {
    LayerContent content = plainLayer(layerName(Layer::Bound), source, theme);
    if (!source.bound || source.bound->cells.empty()) {
        content.legend.note = UiText::tr("No group of cells sets a bound.");
        return content;
    }
    const Zone& zone = source.project.zones[source.bound->zone];
    for (const int cell : source.bound->cells) {
        content.fills[cell] = seriesColour(1).rgb();
        content.labels.values[cell] = zone.demand[cell];
    }
    content.legend.swatches = {{seriesColour(1), UiText::tr("Demand in %1").arg(toQt(zone.name))}};
    content.legend.note = sentence(toQt(source.bound->reason));
    return content;
}

} // namespace

QString layerName(Layer layer) {
    const std::array names = {UiText::tr("Demand"),       UiText::tr("Channels"),   UiText::tr("One channel"),
                              UiText::tr("Retunes"),      UiText::tr("Blocking"),   UiText::tr("Outage"),
                              UiText::tr("Interference"), UiText::tr("Violations"), UiText::tr("Bottleneck")};
    return names[static_cast<std::size_t>(layer)];
}

Legend::Badge bcchMoveBadge(const Theme& theme) {
    return {"B", theme.danger, UiText::tr("The BCCH moves")};
}

QString CellValues::text(double value) const {
    if (shares)
        return UiText::tr("%1%").arg(numberText(100 * value, value < 0.1 ? 1 : 0));
    // Some labels are channel numbers, which are never grouped.
    return numberText(value, value < 1 ? 2 : 1).remove(QLocale().groupSeparator());
}

LayerContent makeLayer(CellValues values, const Theme& theme) {
    for (const double value : values.values)
        if (value > values.top)
            values.top = value;
    const double top = values.top > 0 ? values.top : 1;
    LayerContent content{.legend = {.title = values.title, .low = values.text(0), .high = values.text(top)}};
    const QRgb plain = theme.plainCell.rgb();
    content.fills.reserve(values.values.size());
    for (const double value : values.values)
        content.fills.push_back(std::isnan(value) ? plain : viridis(value / top));
    content.labels = std::move(values);
    return content;
}

LayerContent makeLayer(Layer layer, const LayerSource& source, const Theme& theme) {
    if (layer == Layer::Demand)
        return withZoneNamed(demandLayer(source, theme), source);
    if (layer == Layer::Bound)
        return boundLayer(source, theme);
    if (!source.plan)
        return plainLayer(layerName(layer), source, theme, UiText::tr("This zone has no plan yet."));
    if (layer == Layer::Channels)
        return channelsLayer(source, theme);
    if (layer == Layer::Retunes)
        return retunesLayer(source, theme);
    if (layer == Layer::Blocking)
        return withZoneNamed(blockingLayer(source, theme), source);
    if (!source.audit)
        return plainLayer(layerName(layer), source, theme);
    if (layer == Layer::Reuse)
        return reuseLayer(source, theme);
    if (layer == Layer::Outage)
        return outageLayer(source, theme);
    if (layer == Layer::Violations)
        return violationsLayer(source, theme);
    return sparseLayer({layerName(layer), interferenceByCell(source.audit->network(), *source.plan)}, theme,
                       UiText::tr("The plan causes none."));
}

} // namespace retune::ui
