#pragma once

#include "ui/map/map_scene.h"

namespace retune::ui {

/// The layer's lines and arrows. A crowd of them loses its arrowheads and labels, and is thinned out.
void paintLinks(QPainter& painter, const MapScene& scene, const Viewport& viewport);
/// The labels of the arrows, on their way from one cell to the other. `progress` runs from 0 to 1.
void paintTravellingLabels(QPainter& painter, const MapScene& scene, const Viewport& viewport,
                           double progress);

} // namespace retune::ui
