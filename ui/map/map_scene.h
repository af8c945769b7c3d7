#pragma once

#include "ui/layers/layer_content.h"
#include "ui/map/map_geometry.h"

namespace retune::ui {

class TileSupply;

/// All that a painter of maps needs, apart from the viewport.
struct MapScene {
    const Project& project;
    const MapGeometry& geometry;
    const LayerContent& layer;
    const Theme& theme;
    /// Null for a map without a base map.
    TileSupply* tiles = nullptr;
    /// The screen leaves out details that it cannot draw within one frame. A file keeps them.
    bool isOnScreen = false;

    bool hasBaseMap() const {
        return tiles && project.ground.baseMap.kind != BaseMap::Kind::None && geometry.plane();
    }
};

/// A screen or a PNG, as against an SVG or a PDF.
bool paintsPixels(const QPainter& painter);

} // namespace retune::ui
