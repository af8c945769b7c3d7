#pragma once

#include "ui/map/map_scene.h"

namespace retune::ui {

/// The cells that the viewport shows, in as much detail as their size allows. No background or legend.
void paintCells(QPainter& painter, const MapScene& scene, const Viewport& viewport);
/// The same with nothing written in them.
void paintBareCells(QPainter& painter, const MapScene& scene, const Viewport& viewport);

} // namespace retune::ui
