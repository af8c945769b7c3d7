#pragma once

#include "ui/map/map_geometry.h"

namespace retune::ui {

/// Real sites as sectors over their service areas, with a scale bar. Null when no cell has a position.
std::unique_ptr<MapGeometry> makeSiteGeometry(const Project& project, std::optional<int> frequency);

} // namespace retune::ui
