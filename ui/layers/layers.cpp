#include "ui/layers/layers.h"

#include "core/model/parameter.h"
#include "ui/document/offering.h"
#include "ui/layers/changes_layers.h"
#include "ui/layers/coverage_layers.h"
#include "ui/layers/frequency_layers.h"
#include "ui/layers/identity_layers.h"
#include "ui/layers/shortage_layers.h"
#include "ui/layers/value_layers.h"

#include <algorithm>

namespace retune::ui {
namespace {

bool hasErlangs(const Project& project) {
    return std::ranges::count(project.zones, DemandUnit::Erlangs, &Zone::unit) > 0;
}

bool hasSoftInterference(const Project& project) {
    return !project.rules.interference.empty() || plansIdentities(project);
}

bool onlyInExports(const Project& /*project*/) {
    return false;
}

bool canCompareCi(const Project& project) {
    return project.livePlan && canPredict(project);
}

template <CoverageView View>
LayerType coverageType(Layer layer, const QString& title, const char* shortcut) {
    const auto make = [](const LayerSource& source, const Theme& theme) {
        return coverageLayer(View, source, theme);
    };
    const bool needsPlan = View == CoverageView::Ci || View == CoverageView::CiChange;
    return {layer,
            std::string(nameOf(View)),
            title,
            make,
            needsPlan,
            shortcut,
            View == CoverageView::CiChange ? canCompareCi : canPredict,
            View};
}

std::vector<LayerType> frequencyLayerTypes() {
    return {
        {Layer::Demand, "demand", UiText::tr("Demand"), demandLayer, false, "Ctrl+1", plansFrequencies},
        {Layer::Channels, "channels", UiText::tr("Frequencies"), frequencyLayer, true, "Ctrl+2"},
        {Layer::Reuse, "reuse", UiText::tr("One channel"), oneChannelLayer, true, "Ctrl+3"},
        {Layer::Changes, "changes", UiText::tr("Changes"), changesLayer, true, "Ctrl+4"},
        {Layer::Blocking, "blocking", UiText::tr("Blocked calls"), blockingLayer, true, "Ctrl+5", hasErlangs},
        {Layer::Outage, "outage", UiText::tr("Unserved demand"), outageLayer, false, "Ctrl+6",
         plansFrequencies},
        {Layer::Interference, "interference", UiText::tr("Interference"), interferenceLayer, true, "Ctrl+7",
         hasSoftInterference},
        {Layer::Violations, "violations", UiText::tr("Broken rules"), violationsLayer, true, "Ctrl+8"},
        {Layer::Bound, "bound", UiText::tr("Cells behind the bound"), boundLayer, false, "Ctrl+9"},
        {Layer::Retunes, "retunes", UiText::tr("Retunes"), retunesLayer, true, "", onlyInExports},
        coverageType<CoverageView::Signal>(Layer::Signal, UiText::tr("Signal level"), "Ctrl+Alt+1"),
        coverageType<CoverageView::Server>(Layer::Server, UiText::tr("Best server"), "Ctrl+Alt+2"),
        coverageType<CoverageView::Ci>(Layer::Ci, UiText::tr("Predicted C/I"), "Ctrl+Alt+3"),
        coverageType<CoverageView::CiChange>(Layer::CiChange, UiText::tr("Change of C/I"), "Ctrl+Alt+4")};
}

} // namespace

std::vector<LayerType> layerTypes(Resource resource) {
    std::vector<LayerType> types = frequencyLayerTypes();
    if (resource == Resource::Frequencies)
        return types;
    for (const auto& [layer, title, make] :
         {std::tuple(Layer::Channels, UiText::tr("PCIs by residue"), &residueLayer),
          {Layer::Reuse, UiText::tr("One PCI"), onePciLayer},
          {Layer::Changes, UiText::tr("Changes"), pciChangesLayer},
          {Layer::Interference, UiText::tr("Clashes"), clashesLayer},
          {Layer::Violations, UiText::tr("Conflicts"), conflictsLayer},
          {Layer::Bound, UiText::tr("Forced changes"), forcedChangesLayer}}) {
        LayerType& type = *std::ranges::find(types, layer, &LayerType::layer);
        type.title = title;
        type.make = make;
    }
    return types;
}

LayerType layerType(Layer layer, Resource resource) {
    const std::vector<LayerType> types = layerTypes(resource);
    return *std::ranges::find(types, layer, &LayerType::layer);
}

LayerContent makeLayer(Layer layer, const LayerSource& source, const Theme& theme) {
    const LayerType type = layerType(layer, resourceOf(source.project));
    if (type.view && !canPredict(source.project))
        return plainLayer(source.cellCount(), theme,
                          UiText::tr("A prediction needs cells with latitudes and longitudes."));
    const QString unplanned = !parameterOf(source.project).followsDemand
                                  ? UiText::tr("There is no new plan yet.")
                                  : UiText::tr("This zone has no plan yet.");
    LayerContent content = type.needsPlan && !source.plan ? plainLayer(source.cellCount(), theme, unplanned)
                                                          : type.make(source, theme);
    if (content.legend.title.isEmpty())
        content.legend.title = type.title;
    if (content.legend.subject.text.isEmpty())
        content.legend.subject = source.subject;
    if (source.frequency)
        content.legend.subject.text += " · " + frequencyText(*source.frequency);
    return content;
}

} // namespace retune::ui
