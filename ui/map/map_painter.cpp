#include "ui/map/map_painter.h"

#include "ui/map/legend_painter.h"

#include <QPainter>
#include <QPixmap>

namespace retune::ui {

ProjectMaps::ProjectMaps(const Project& project)
    : project_(project), audit_(makeAudit(project)), geometry_(makeGeometry(project)) {}

LayerContent ProjectMaps::content(Layer layer, TimelinePlace place) const {
    const DayBounds bounds =
        layer == Layer::Bound || layer == Layer::Outage ? dayBounds(audit_) : DayBounds();
    LayerSource source = sourceOf(project_, place, &audit_);
    source.bound = bounds.goal ? &*bounds.goal : nullptr;
    source.shortage = bounds.shortage ? &*bounds.shortage : nullptr;
    source.centreOf = [this](int cell) { return geometry_->centre(cell); };
    return makeLayer(layer, source, Theme::light());
}

Viewport paintMap(QPainter& painter, const QRectF& area, const MapScene& scene) {
    painter.fillRect(area, scene.theme.canvas);
    const double legend = legendHeight(painter.font(), area.width(), scene.layer.legend);
    const Viewport viewport =
        fittedViewport(scene.geometry, scene.geometry.bounds(), area.adjusted(0, legend, 0, 0));
    paintCells(painter, scene, viewport);
    paintLegend(painter, area, scene.layer.legend, scene.theme);
    return viewport;
}

QPixmap mapThumbnail(const Project& project, const LayerContent& layer, QSize size, double pixelRatio) {
    QPixmap pixmap(size * pixelRatio);
    pixmap.setDevicePixelRatio(pixelRatio);
    pixmap.fill(Qt::transparent);
    const auto geometry = makeGeometry(project);
    QPainter painter(&pixmap);
    paintCells(painter, {project, *geometry, layer, Theme::current()},
               fittedViewport(*geometry, geometry->bounds(), QRectF({}, size)));
    return pixmap;
}

QPixmap mapThumbnail(const Project& project, int zone, QSize size, double pixelRatio) {
    return mapThumbnail(project, makeLayer(Layer::Demand, {project, {zone}}, Theme::current()), size,
                        pixelRatio);
}

} // namespace retune::ui
