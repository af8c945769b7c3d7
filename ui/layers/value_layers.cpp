#include "ui/layers/value_layers.h"

#include "core/model/erlang.h"
#include "ui/base/words.h"

#include <algorithm>
#include <cmath>

namespace retune::ui {

LayerContent sparseLayer(CellValues values, const Theme& theme, const QString& whenNone) {
    std::ranges::replace(values.values, 0.0, noValue);
    const bool none = std::ranges::all_of(values.values, [](double value) { return std::isnan(value); });
    LayerContent content = heatLayer(std::move(values), theme);
    if (none)
        content.legend = {.title = content.legend.title, .subject = content.legend.subject, .note = whenNone};
    return content;
}

LayerContent demandLayer(const LayerSource& source, const Theme& theme) {
    const Zone& shown = source.zone();
    CellValues demand{.title = shown.unit == DemandUnit::Erlangs ? UiText::tr("Demand in Erlangs")
                                                                 : UiText::tr("Demand in channels"),
                      .values = shown.demand,
                      // Room to grow, or the first dab of a brush would be the hottest colour.
                      .top = 8,
                      .subject = UiText::tr("Zone %1").arg(toQt(shown.name))};
    // One scale for the whole day, so that the crowd is seen to move.
    for (const Zone& zone : source.project.zones)
        if (zone.unit == shown.unit && !zone.demand.empty())
            demand.top = std::max(demand.top, std::ranges::max(zone.demand));
    return sparseLayer(std::move(demand), theme,
                       source.project.cells.empty()
                           ? UiText::tr("Press D and drag to draw cells.")
                           : UiText::tr("There is no demand yet. Press B and drag to paint some."));
}

LayerContent blockingLayer(const LayerSource& source, const Theme& theme) {
    const Zone& zone = source.zone();
    if (zone.unit != DemandUnit::Erlangs)
        return plainLayer(source.cellCount(), theme, UiText::tr("This layer needs demand in Erlangs."));
    CellValues blocking{.shares = true};
    for (int cell = 0; cell < source.cellCount(); ++cell) {
        const int servers = serversOf(source.project.spectrum, sizeOf((*source.plan)[cell]));
        blocking.values.push_back(zone.demand[cell] > 0 ? erlangB(zone.demand[cell], servers) : noValue);
    }
    LayerContent content = heatLayer(std::move(blocking), theme);
    // The live plan has no demand of its own.
    if (source.place.isLive && source.project.zoneCount() > 1)
        content.legend.note = UiText::tr("With the demand of zone %1.").arg(toQt(zone.name));
    return content;
}

LayerContent interferenceLayer(const LayerSource& source, const Theme& theme) {
    if (!source.audit)
        return plainLayer(source.cellCount(), theme);
    LayerContent content = sparseLayer({.values = interferenceByCell(source.audit->network(), *source.plan)},
                                       theme, UiText::tr("The plan causes no interference."));
    if (content.legend.note.isEmpty())
        content.legend.note = interferenceMeaning(source.project);
    return content;
}

LayerContent violationsLayer(const LayerSource& source, const Theme& theme) {
    LayerContent content = plainLayer(source.cellCount(), theme);
    if (!source.score)
        return content;
    if (source.score->broken.empty()) {
        content.legend.note = UiText::tr("No rule is broken.");
        return content;
    }
    const CellLook broken{theme.danger.rgb()};
    const auto count = [&](int cell) {
        content.looks[cell] = broken;
        double& value = content.labels.values[cell];
        value = std::isnan(value) ? 1 : value + 1;
    };
    for (const Violation& violation : source.score->broken) {
        count(violation.cell);
        if (violation.otherCell.value_or(violation.cell) != violation.cell) {
            count(*violation.otherCell);
            content.links.push_back({violation.cell, *violation.otherCell, theme.text.rgb()});
        }
    }
    content.legend.items = {
        {LegendMark::Fill, broken, UiText::tr("The number of rules that the cell breaks"), "1"}};
    if (!content.links.empty())
        content.legend.items.push_back(
            {LegendMark::Line, {theme.text.rgb()}, UiText::tr("Two cells that clash")});
    return content;
}

} // namespace retune::ui
