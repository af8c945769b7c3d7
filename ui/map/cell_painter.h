#pragma once

#include "ui/map/layers.h"
#include "ui/map/map_geometry.h"

namespace retune::ui {

struct MapScene {
    const Project& project;
    const MapGeometry& geometry;
    const LayerContent& layer;
    const Theme& theme;
};

/// The cells that the viewport shows, in as much detail as their size allows. No background or legend.
void paintCells(QPainter& painter, const MapScene& scene, const Viewport& viewport);

} // namespace retune::ui
