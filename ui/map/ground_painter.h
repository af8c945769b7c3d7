#pragma once

#include "ui/map/map_scene.h"

// What lies under the cells of a network on the earth.
namespace retune::ui {

/// The base map, and over it the layer's raster. The scene may have neither.
void paintGround(QPainter& painter, const MapScene& scene, const Viewport& viewport);

/// A line of small print in the lower left corner. Row 0 is the lowest.
void paintFootnote(QPainter& painter, const QRectF& area, const QString& text, int row, const Theme& theme);

/// "44.27060° N, 71.30330° W".
QString locationText(GeoPoint location);

} // namespace retune::ui
