#pragma once

#include "ui/map/map_scene.h"

namespace retune::ui {

/// Names, numbers, channels and badges, in as much detail as each cell has room for.
void paintCellLabels(QPainter& painter, const MapScene& scene, const Viewport& viewport,
                     const std::vector<int>& cells);

/// Whether a cell with so much room shows its whole name, and the number of each of its channels.
bool labelIsComplete(const std::string& id, const Channels& channels, double room);

} // namespace retune::ui
