#include "ui/map/map_painter.h"

#include "core/model/parameter.h"
#include "core/model/radio_frequencies.h"
#include "ui/map/legend_painter.h"

#include <QPainter>
#include <QPixmap>

namespace retune::ui {
namespace {

int lowestShownChannel(const LayerSource& source) {
    std::optional<int> lowest;
    for (int cell = 0; source.plan && cell < source.cellCount(); ++cell)
        for (const int channel : (*source.plan)[cell])
            if (source.shows(cell))
                lowest = std::min(channel, lowest.value_or(channel));
    return lowest.value_or(source.channel);
}

} // namespace

ProjectMaps::ProjectMaps(const Project& project, std::optional<int> frequency,
                         std::shared_ptr<const Coverage> coverage)
    : project_(project), frequency_(frequency ? frequency : busiestFrequency(project)),
      audit_(makeAudit(project)), geometry_(makeGeometry(project, frequency_)),
      tiles_(makeExportTiles(project.ground)), coverage_(std::move(coverage)) {}

LayerContent ProjectMaps::content(Layer layer, TimelinePlace place, std::optional<int> channel) const {
    const DayBounds bounds =
        layer == Layer::Bound || layer == Layer::Outage ? dayBounds(audit_) : DayBounds();
    LayerSource source = sourceOf(project_, place, &audit_);
    source.bound = bounds.goal ? &*bounds.goal : nullptr;
    source.shortage = bounds.shortage ? &*bounds.shortage : nullptr;
    source.frequency = frequency_;
    source.channel = channel ? *channel : lowestShownChannel(source);
    source.centreOf = [this](int cell) { return geometry_->centre(cell); };
    source.predicted = [this](const CoverageQuestion& question) {
        if (!coverage_)
            coverage_ = std::make_shared<const Coverage>(*predictCoverage(project_));
        return Predictor::Answer{
            std::make_shared<const CoverageMap>(coverageMapOf(*coverage_, project_, question))};
    };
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
    const auto geometry = makeGeometry(project, busiestFrequency(project));
    QPainter painter(&pixmap);
    paintCells(painter, {project, *geometry, layer, Theme::current()},
               fittedViewport(*geometry, geometry->bounds(), QRectF({}, size)));
    return pixmap;
}

QPixmap mapThumbnail(const Project& project, int zone, QSize size, double pixelRatio) {
    if (!parameterOf(project).followsDemand)
        return mapThumbnail(
            project,
            makeLayer(Layer::Channels, sourceOf(project, livePlace(project), nullptr), Theme::current()),
            size, pixelRatio);
    return mapThumbnail(project, makeLayer(Layer::Demand, {project, {zone}}, Theme::current()), size,
                        pixelRatio);
}

} // namespace retune::ui
