#pragma once

#include "ui/layers/layer_content.h"
#include "ui/map/map_geometry.h"

namespace retune::ui {

/// All that a painter of maps needs, apart from the viewport.
struct MapScene {
    const Project& project;
    const MapGeometry& geometry;
    const LayerContent& layer;
    const Theme& theme;
};

/// A screen or a PNG, as against an SVG or a PDF. Only the screen must be quick.
bool paintsPixels(const QPainter& painter);

} // namespace retune::ui
