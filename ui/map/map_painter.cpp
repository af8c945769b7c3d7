#include "ui/map/map_painter.h"

#include "ui/map/legend_painter.h"

#include <QPainter>
#include <QPixmap>

namespace retune::ui {

void paintMap(QPainter& painter, const QRectF& area, const MapScene& scene) {
    painter.fillRect(area, scene.theme.canvas);
    const QRectF besideLegend = area.adjusted(legendWidth(painter.fontMetrics().height()), 0, 0, 0);
    paintCells(painter, scene, fittedViewport(scene.geometry, scene.geometry.bounds(), besideLegend));
    paintLegend(painter, area, scene.layer.legend, scene.theme);
}

void paintMap(QPainter& painter, const QRectF& area, const Project& project, Place place, Layer layer,
              const Theme& theme) {
    const ProjectAudit audit = makeAudit(project);
    const std::optional<Bound> bound = layer == Layer::Bound ? dayBound(audit) : std::nullopt;
    const LayerSource source{project,
                             place,
                             planAt(project, place),
                             planBefore(project, place),
                             &audit,
                             bound ? &*bound : nullptr};
    paintMap(painter, area, {project, *makeGeometry(project), makeLayer(layer, source, theme), theme});
}

QPixmap mapThumbnail(const Project& project, int zone, QSize size, double pixelRatio) {
    QPixmap pixmap(size * pixelRatio);
    pixmap.setDevicePixelRatio(pixelRatio);
    pixmap.fill(Qt::transparent);
    const auto geometry = makeGeometry(project);
    const Theme& theme = Theme::current();
    QPainter painter(&pixmap);
    paintCells(painter, {project, *geometry, makeLayer(Layer::Demand, {project, {zone}}, theme), theme},
               fittedViewport(*geometry, geometry->bounds(), QRectF({}, size)));
    return pixmap;
}

} // namespace retune::ui
