#include "ui/layers/layers.h"

#include "ui/base/words.h"
#include "ui/layers/changes_layers.h"
#include "ui/layers/frequency_layers.h"
#include "ui/layers/shortage_layers.h"
#include "ui/layers/value_layers.h"

#include <algorithm>

namespace retune::ui {
namespace {

bool hasErlangs(const Project& project) {
    return std::ranges::count(project.zones, DemandUnit::Erlangs, &Zone::unit) > 0;
}

bool hasSoftInterference(const Project& project) {
    return !project.rules.interference.empty();
}

bool onlyInExports(const Project& /*project*/) {
    return false;
}

} // namespace

std::vector<LayerType> layerTypes() {
    return {
        {Layer::Demand, "demand", UiText::tr("Demand"), demandLayer, false, "Ctrl+1"},
        {Layer::Channels, "channels", UiText::tr("Frequencies"), frequencyLayer, true, "Ctrl+2"},
        {Layer::Reuse, "reuse", UiText::tr("One channel"), oneChannelLayer, true, "Ctrl+3"},
        {Layer::Changes, "changes", UiText::tr("Changes"), changesLayer, true, "Ctrl+4"},
        {Layer::Blocking, "blocking", UiText::tr("Blocked calls"), blockingLayer, true, "Ctrl+5", hasErlangs},
        {Layer::Outage, "outage", UiText::tr("Unserved demand"), outageLayer, false, "Ctrl+6"},
        {Layer::Interference, "interference", UiText::tr("Interference"), interferenceLayer, true, "Ctrl+7",
         hasSoftInterference},
        {Layer::Violations, "violations", UiText::tr("Broken rules"), violationsLayer, true, "Ctrl+8"},
        {Layer::Bound, "bound", UiText::tr("Cells behind the bound"), boundLayer, false, "Ctrl+9"},
        {Layer::Retunes, "retunes", UiText::tr("Retunes"), retunesLayer, true, "", onlyInExports}};
}

LayerType layerType(Layer layer) {
    const std::vector<LayerType> types = layerTypes();
    return *std::ranges::find(types, layer, &LayerType::layer);
}

LayerContent makeLayer(Layer layer, const LayerSource& source, const Theme& theme) {
    const LayerType type = layerType(layer);
    LayerContent content =
        type.needsPlan && !source.plan
            ? plainLayer(source.cellCount(), theme, UiText::tr("This zone has no plan yet."))
            : type.make(source, theme);
    if (content.legend.title.isEmpty())
        content.legend.title = type.title;
    if (content.legend.subject.text.isEmpty())
        content.legend.subject = source.subject;
    return content;
}

} // namespace retune::ui
