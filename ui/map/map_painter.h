#pragma once

#include "ui/map/cell_painter.h"

class QPixmap;

// The one painter of maps, for the window and for files. It needs a QGuiApplication, but no widget.
namespace retune::ui {

/// All of the network beside its legend, which is written in the painter's font.
void paintMap(QPainter& painter, const QRectF& area, const MapScene& scene);

/// A layer at one place of the timeline, from the plans in the project. Throws InputError when the project is
/// not valid.
void paintMap(QPainter& painter, const QRectF& area, const Project& project, Place place, Layer layer,
              const Theme& theme = Theme::light());

/// The demand of a zone with no legend, on a clear ground.
QPixmap mapThumbnail(const Project& project, int zone, QSize size, double pixelRatio);

} // namespace retune::ui
