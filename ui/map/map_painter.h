#pragma once

#include "ui/layers/layers.h"
#include "ui/map/cell_painter.h"

class QPixmap;

// The one painter of maps, for the window and for files. It needs a QGuiApplication, but no widget.

namespace retune::ui {

/// The maps of a project's own plans. The project must outlive it.
class ProjectMaps {
public:
    /// Throws InputError when the project is not valid.
    explicit ProjectMaps(const Project& project);

    LayerContent content(Layer layer, TimelinePlace place) const;
    /// In the light theme.
    MapScene scene(const LayerContent& content) const {
        return {project_, *geometry_, content, Theme::light()};
    }

private:
    const Project& project_;
    ProjectAudit audit_;
    std::unique_ptr<MapGeometry> geometry_;
};

/// All of the network under its legend, which is written in the painter's font. Returns where the cells lie.
Viewport paintMap(QPainter& painter, const QRectF& area, const MapScene& scene);

/// A layer with no legend, on a clear ground, in the current theme.
QPixmap mapThumbnail(const Project& project, const LayerContent& layer, QSize size, double pixelRatio);
/// The same of a zone's demand.
QPixmap mapThumbnail(const Project& project, int zone, QSize size, double pixelRatio);

} // namespace retune::ui
