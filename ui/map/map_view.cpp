#include "ui/map/map_view.h"

#include "ui/map/cell_painter.h"
#include "ui/map/legend_painter.h"
#include "ui/map/map_marks.h"

#include <QEvent>
#include <QPainter>

namespace retune::ui {

MapView::MapView(Document& document, QWidget* parent) : QWidget(parent), document_(document) {
    setObjectName("map");
    setAccessibleName(tr("Map"));
    setAccessibleDescription(tr("The arrow keys move from cell to cell, and Enter uses the current tool."));
    setAttribute(Qt::WA_OpaquePaintEvent);
    setMinimumSize(320, 180);
    connect(&document, &Document::changed, this, &MapView::followChange);
    connect(&document, &Document::zoneChanged, this, &MapView::outdateContent);
    connect(&document, &Document::selectionChanged, this, qOverload<>(&QWidget::update));
    connect(&document, &Document::audited, this, [this] {
        if (layer_ == Layer::Demand || layer_ == Layer::Channels)
            update();
        else
            outdateContent();
    });
    connect(&document, &Document::replaced, this, [this] {
        geometry_.reset();
        values_.reset();
        setLayer(Layer::Demand);
        fit();
    });
}

void MapView::followChange(ProjectParts parts) {
    if (parts.testFlag(ProjectPart::Cells))
        geometry_.reset();
    if (values_ && sizeOf(values_->values) != document_.project().cellCount())
        setLayer(layer_);
    outdateContent();
}

void MapView::outdateContent() {
    content_.reset();
    cellsOutdated_ = true;
    update();
}

void MapView::setLayer(Layer layer) {
    layer_ = layer;
    values_.reset();
    outdateContent();
    emit layerChanged();
}

void MapView::setChannel(int channel) {
    channel_ = channel;
    setLayer(Layer::Reuse);
}

void MapView::showValues(CellValues values) {
    // Worked out for cells that have been drawn or erased since.
    if (sizeOf(values.values) != document_.project().cellCount())
        return;
    values_ = std::move(values);
    outdateContent();
    emit layerChanged();
}

const LayerContent& MapView::content() {
    if (content_)
        return *content_;
    const LayerSource source{document_.project(),
                             document_.place(),
                             document_.shownPlan(),
                             document_.comparedPlan(),
                             document_.audit(),
                             document_.bound() ? &*document_.bound() : nullptr,
                             channel_};
    return content_.emplace(values_ ? makeLayer(*values_, Theme::current())
                                    : makeLayer(layer_, source, Theme::current()));
}

std::shared_ptr<const MapGeometry> MapView::mapGeometry() {
    if (!geometry_)
        geometry_ = makeGeometry(document_.project());
    return geometry_;
}

void MapView::moveTo(QPointF centre, double scale) {
    centre_ = centre;
    scale_ = scale;
    fitted_ = false;
    cellsOutdated_ = true;
    update();
}

Viewport MapView::viewportFitting(const QRectF& bounds) {
    // In the middle if that leaves the legend clear, else beside it, unless the map is too narrow for both.
    const Viewport centred = fittedViewport(*mapGeometry(), bounds, rect());
    const double legend = legendWidth(fontMetrics().height());
    if (centred.toScreen(bounds.topLeft()).x() >= legend || width() < 2.2 * legend)
        return centred;
    const Viewport beside = fittedViewport(*mapGeometry(), bounds, QRectF(rect()).adjusted(legend, 0, 0, 0));
    return {rect(), beside.toMap(centred.area.center()), beside.scale};
}

void MapView::fit() {
    const Viewport fitting = viewportFitting(mapGeometry()->bounds());
    moveTo(fitting.centre, fitting.scale);
    fitted_ = true;
}

void MapView::pan(QPointF pixels) {
    moveTo(centre_ - pixels / scale_, scale_);
}

void MapView::zoom(double factor, QPointF fixedPoint) {
    const double spacing = mapGeometry()->spacing();
    const double least = std::min(4 / spacing, viewportFitting(mapGeometry()->bounds()).scale / 2);
    const double most = (mapGeometry()->commonShape() ? 400 : 4000) / spacing;
    const double scale = std::clamp(scale_ * factor, least, most);
    const QPointF anchor = viewport().toMap(fixedPoint);
    moveTo(anchor + (centre_ - anchor) * (scale_ / scale), scale);
}

void MapView::reveal(const std::vector<int>& cells) {
    QRectF bounds;
    for (const int cell : cells)
        bounds |= mapGeometry()->outline(cell).boundingRect();
    const double legible = std::max(scale_, 16 / mapGeometry()->spacing());
    if (cells.empty() || (viewport().visible().contains(bounds) && legible == scale_))
        return;
    moveTo(bounds.center(), std::min(legible, viewportFitting(bounds).scale));
}

void MapView::continueFrom(const MapView& other) {
    channel_ = other.channel_;
    setLayer(other.layer_);
    moveTo(other.centre_, other.scale_);
    fitted_ = other.fitted_;
}

void MapView::renderCells() {
    const double ratio = devicePixelRatioF();
    if (cells_.size() != size() * ratio) {
        cells_ = QImage(size() * ratio, QImage::Format_RGB32);
        cells_.setDevicePixelRatio(ratio);
    } else if (!cellsOutdated_) {
        return;
    }
    cellsOutdated_ = false;
    cells_.fill(Theme::current().canvas);
    QPainter painter(&cells_);
    painter.setFont(font());
    paintEmptyGrid(painter, viewport(), document_.project().layout);
    paintCells(painter, {document_.project(), *mapGeometry(), content(), Theme::current()}, viewport());
}

void MapView::paintEvent(QPaintEvent* /*event*/) {
    renderCells();
    QPainter painter(this);
    painter.drawImage(0, 0, cells_);
    const bool plainLayer = !values_ && (layer_ == Layer::Demand || layer_ == Layer::Channels);
    if (spotlight && plainLayer && document_.selection().size() == 1 && document_.audit())
        paintSpotlight(painter, viewport(), *mapGeometry(), document_.audit()->network(),
                       document_.selection().front());
    painter.setRenderHint(QPainter::Antialiasing);
    paintSelection(painter, viewport(), *mapGeometry(), document_);
    if (paintCursor)
        paintCursor(painter);
    Legend legend = content().legend;
    if (document_.selection().size() == 1)
        legend.swatches.push_back({seriesColour(4), tr("Its interferers"), true});
    paintLegend(painter, rect(), legend, Theme::current());
}

void MapView::resizeEvent(QResizeEvent* /*event*/) {
    if (fitted_)
        fit();
}

void MapView::changeEvent(QEvent* event) {
    if (event->type() == QEvent::PaletteChange)
        outdateContent();
    QWidget::changeEvent(event);
}

} // namespace retune::ui
