#pragma once

#include "ui/layers/layers.h"
#include "ui/map/cell_painter.h"
#include "ui/map/tile_supply.h"

class QPixmap;

// The one painter of maps, for the window and for files. It needs a QGuiApplication, but no widget.

namespace retune::ui {

/// The maps of a project's own plans. The project must outlive it.
class ProjectMaps {
public:
    /// Without a frequency, of the one with the most cells. Throws InputError when the project is not valid.
    /// `coverage` is of this very project. Without it, the first layer that needs one predicts it.
    explicit ProjectMaps(const Project& project, std::optional<int> frequency = {},
                         std::shared_ptr<const Coverage> coverage = {});

    /// Throws InputError when the layer needs a prediction that cannot be made. `channel` is that of
    /// `PictureChoices`.
    LayerContent content(Layer layer, TimelinePlace place, std::optional<int> channel = {}) const;
    /// In the light theme.
    MapScene scene(const LayerContent& content) const {
        return {project_, *geometry_, content, Theme::light(), tiles_.get()};
    }

private:
    const Project& project_;
    std::optional<int> frequency_;
    ProjectAudit audit_;
    std::unique_ptr<MapGeometry> geometry_;
    std::unique_ptr<TileSupply> tiles_;
    mutable std::shared_ptr<const Coverage> coverage_;
};

/// All of the network under its legend, which is written in the painter's font. Returns where the cells lie.
Viewport paintMap(QPainter& painter, const QRectF& area, const MapScene& scene);

/// A layer with no legend, on a clear ground, in the current theme.
QPixmap mapThumbnail(const Project& project, const LayerContent& layer, QSize size, double pixelRatio);
/// The same of a zone's demand, or of the live identities.
QPixmap mapThumbnail(const Project& project, int zone, QSize size, double pixelRatio);

} // namespace retune::ui
