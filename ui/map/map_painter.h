#pragma once

#include "ui/map/layers.h"
#include "ui/map/map_geometry.h"

class QPixmap;

// The one painter of maps, for the window and for files. It needs a QGuiApplication, but no widget.
namespace retune::ui {

struct MapScene {
    const Project& project;
    const MapGeometry& geometry;
    const LayerContent& layer;
    const Theme& theme;
};

/// The cells that the viewport shows, in as much detail as their size allows. No background or legend.
void paintCells(QPainter& painter, const MapScene& scene, const Viewport& viewport);

/// All of the network beside its legend, which is written in the painter's font.
void paintMap(QPainter& painter, const QRectF& area, const MapScene& scene);

/// A layer of one zone, from the plans in the project. Throws InputError when the project is not valid.
void paintMap(QPainter& painter, const QRectF& area, const Project& project, int zone, Layer layer,
              const Theme& theme = Theme::light());

/// The demand of a zone with no legend, on a clear ground.
QPixmap mapThumbnail(const Project& project, int zone, QSize size, double pixelRatio);

} // namespace retune::ui
