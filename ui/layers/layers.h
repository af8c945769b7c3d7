#pragma once

#include "ui/base/words.h"
#include "ui/layers/layer_content.h"
#include "ui/layers/layer_source.h"

namespace retune::ui {

enum class Layer {
    Demand,
    Channels,
    Reuse,
    Changes,
    Blocking,
    Outage,
    Interference,
    Violations,
    Bound,
    Retunes,
    Signal,
    Server,
    Ci,
    CiChange
};

/// One row of the table of layers, from which the menus, the toolbar and the exports are built.
struct LayerType {
    Layer layer;
    /// The value of `--layer`.
    std::string key;
    QString title;
    LayerContent (*make)(const LayerSource&, const Theme&);
    /// Without a plan, the map says so and `make` is not called.
    bool needsPlan = true;
    /// Empty for none.
    const char* shortcut = "";
    /// Whether the window offers it for a project. Null: for every one.
    bool (*suits)(const Project&) = nullptr;
    /// Of a layer that shows a prediction.
    std::optional<CoverageView> view;
};

/// In the order of the menu. The same layers serve identities, under other titles and drawn in other ways.
std::vector<LayerType> layerTypes(Resource resource = Resource::Frequencies);
LayerType layerType(Layer layer, Resource resource = Resource::Frequencies);

LayerContent makeLayer(Layer layer, const LayerSource& source, const Theme& theme);

} // namespace retune::ui
