#include "ui/layers/shortage_layers.h"

#include "ui/base/words.h"

#include <algorithm>
#include <numeric>

namespace retune::ui {
namespace {

CellLook causeLook() {
    return {qRgb(0xf6, 0xc1, 0x4f)};
}

/// Null unless the band is proven to be too narrow here.
const Bound* shortageAt(const LayerSource& source) {
    if (!source.shortage)
        return nullptr;
    const Bound& zone = source.shortage->zones[source.place.zone];
    return zone.value > 0 ? &zone : nullptr;
}

QString outageSentences(const LayerSource& source, int unserved, int demanded) {
    QStringList sentences;
    if (unserved > 0)
        sentences << UiText::tr("This plan lacks %Ln channel(s) of the %L1 demanded.", nullptr, unserved)
                         .arg(demanded);
    if (const Bound* shortage = shortageAt(source))
        sentences << UiText::tr("The band is too narrow: every plan lacks at least %L1.")
                         .arg(qRound(shortage->value));
    if (!sentences.isEmpty())
        return sentences.join(' ');
    return source.plan ? UiText::tr("All demand is served.") : UiText::tr("This zone has no plan yet.");
}

} // namespace

LayerContent outageLayer(const LayerSource& source, const Theme& theme) {
    LayerContent content = plainLayer(source.cellCount(), theme);
    if (!source.audit)
        return content;
    // The live plan is on air all day, so it must serve each cell's busiest zone.
    const Problem& problem = source.audit->problem;
    std::vector<int> wanted =
        (source.place.isLive ? peakDemand(problem) : problem.zones[source.place.zone]).carriers;
    if (const Bound* shortage = shortageAt(source)) {
        for (const int cell : shortage->cells) {
            content.looks[cell] = causeLook();
            content.labels.values[cell] = 0;
        }
        content.legend.items.push_back(
            {LegendMark::Fill, causeLook(), UiText::tr("Together, these cells need more than the band")});
    }
    std::vector<int> lacking(wanted.size());
    for (int cell = 0; source.plan && cell < source.cellCount(); ++cell) {
        lacking[cell] = std::max(0, wanted[cell] - sizeOf((*source.plan)[cell]));
        if (lacking[cell] == 0)
            continue;
        content.labels.values[cell] = lacking[cell];
        if (content.looks[cell] != causeLook())
            content.looks[cell] = {blend(theme.plainCell, theme.danger, 0.3).rgb()};
        content.alarms.push_back(cell);
    }
    const int unserved = std::reduce(lacking.begin(), lacking.end());
    if (unserved > 0)
        content.legend.items.push_back(
            {LegendMark::Badge, {theme.danger.rgb()}, UiText::tr("Channels that the cell lacks"), "−2"});
    content.legend.note = outageSentences(source, unserved, std::reduce(wanted.begin(), wanted.end()));
    content.linesOf = [wanted = std::move(wanted), lacking = std::move(lacking)](int cell) {
        QStringList lines = {UiText::tr("needs %1").arg(wanted[cell])};
        lines.prepend(lacking[cell] > 0 ? u'−' + QString::number(lacking[cell]) : QString());
        return lines;
    };
    return content;
}

LayerContent boundLayer(const LayerSource& source, const Theme& theme) {
    LayerContent content = plainLayer(source.cellCount(), theme);
    if (!source.bound || source.bound->cells.empty()) {
        content.legend.note = UiText::tr("No group of cells sets a bound.");
        return content;
    }
    const Zone& zone = source.project.zones[source.bound->zone];
    for (const int cell : source.bound->cells) {
        content.looks[cell] = causeLook();
        content.labels.values[cell] = zone.demand[cell];
    }
    content.legend.subject = {UiText::tr("Zone %1").arg(toQt(zone.name))};
    content.legend.items = {
        {LegendMark::Fill, causeLook(), UiText::tr("These cells set the bound. The number is their demand")}};
    content.legend.note = sentence(toQt(source.bound->reason));
    return content;
}

} // namespace retune::ui
