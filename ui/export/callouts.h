#pragma once

#include "ui/map/map_scene.h"

namespace retune::ui {

/// A label with the name and the channels of each of these cells. Labels keep clear of each other, and one
/// that has had to leave its cell points back to it.
void paintCallouts(QPainter& painter, const MapScene& scene, const Viewport& viewport,
                   const std::vector<int>& cells);

} // namespace retune::ui
