#include "ui/map/map_view.h"

#include "core/model/parameter.h"
#include "ui/map/cell_painter.h"
#include "ui/map/legend_painter.h"
#include "ui/map/link_painter.h"
#include "ui/map/map_marks.h"

#include <QEvent>
#include <QPainter>

namespace retune::ui {

MapView::MapView(Document& document, QWidget* parent) : QWidget(parent), document_(document) {
    setObjectName("map");
    setAccessibleName(tr("Map"));
    setAccessibleDescription(tr("The arrow keys move from cell to cell, and Enter uses the current tool."));
    setAttribute(Qt::WA_OpaquePaintEvent);
    setMinimumSize(180, 180);
    transition_.setDuration(1000);
    transition_.setStartValue(0.0);
    transition_.setEndValue(1.0);

    connect(&transition_, &QVariantAnimation::valueChanged, this, qOverload<>(&QWidget::update));
    connect(&transition_, &QVariantAnimation::stateChanged, this, qOverload<>(&QWidget::update));
    connect(&document, &Document::changed, this, &MapView::followChange);
    connect(&document, &Document::zoneChanged, this, &MapView::followZone);
    connect(&document, &Document::selectionChanged, this, [this] {
        if (layer_ == Layer::Channels)
            outdateContent();
        update();
    });
    connect(&document, &Document::frequencyChanged, this, [this] {
        geometry_.reset();
        outdateContent();
        if (fitted_)
            fit();
    });
    connect(&document, &Document::audited, this, [this] {
        if (layer_ != Layer::Demand || pointedChannel_)
            outdateContent();
        update();
    });
    connect(&document.predictor(), &Predictor::predicted, this, [this] {
        if (layerType(layer_).view)
            outdateContent();
    });
    connect(&document, &Document::replaced, this, [this] {
        geometry_.reset();
        setLayer(parameterOf(document_.project()).followsDemand ? Layer::Demand : Layer::Channels);
        fit();
    });
}

void MapView::followChange(ProjectParts parts) {
    if (parts.testFlag(ProjectPart::Cells))
        geometry_.reset();
    if (values_ && (inputsOfValues_ != document_.inputs() ||
                    (values_->usesPlans && parts.testFlag(ProjectPart::Plans)) ||
                    sizeOf(values_->values) != document_.project().cellCount()))
        setLayer(layer_);
    outdateContent();
}

void MapView::followZone() {
    if (values_ && values_->zone && (values_->zone != document_.zoneIndex() || document_.showsLive()))
        setLayer(layer_);
    transition_.stop();
    // An edit or another layer has outdated the picture too, so it is not that of the zone before.
    if (!cellsOutdated_ && isVisible()) {
        std::swap(formerCells_, cells_);
        transition_.start();
    }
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
    pointedChannel_.reset();
    transition_.stop();
    outdateContent();
    emit layerChanged();
}

void MapView::setChannel(int channel) {
    channel_ = channel;
    setLayer(Layer::Reuse);
}

void MapView::pointAtChannel(std::optional<int> channel) {
    if (std::exchange(pointedChannel_, channel) != channel)
        outdateContent();
}

void MapView::showValues(CellValues values) {
    // Worked out for cells that have been drawn or erased since.
    if (sizeOf(values.values) != document_.project().cellCount())
        return;
    values_ = std::move(values);
    inputsOfValues_ = document_.inputs();
    outdateContent();
    emit layerChanged();
}

void MapView::pin(PinnedPlan plan) {
    if (std::exchange(pinned_, plan) != plan)
        outdateContent();
}

void MapView::setSpotlight(bool on) {
    if (std::exchange(spotlight_, on) != on)
        outdateContent();
}

void MapView::showTiles(TileSupply* tiles) {
    tiles_ = tiles;
    cellsOutdated_ = true;
    update();
}

std::optional<int> MapView::litCell() const {
    const std::vector<int>& selection = document_.selection();
    return spotlight_ && selection.size() == 1 ? std::optional(selection.front()) : std::nullopt;
}

const LayerContent& MapView::content() {
    if (content_)
        return *content_;
    if (values_ && !pointedChannel_)
        return content_.emplace(heatLayer(*values_, Theme::current()));
    LayerSource source = sourceOf(document_, pinned_);
    source.channel = pointedChannel_.value_or(channel_);
    source.selected = litCell();
    source.centreOf = [geometry = mapGeometry()](int cell) { return geometry->centre(cell); };
    return content_.emplace(makeLayer(pointedChannel_ ? Layer::Reuse : layer_, source, Theme::current()));
}

std::shared_ptr<const MapGeometry> MapView::mapGeometry() {
    if (!geometry_)
        geometry_ = makeGeometry(document_.project(), document_.frequency());
    return geometry_;
}

void MapView::moveTo(QPointF centre, double scale, bool fitted) {
    centre_ = centre;
    scale_ = scale;
    fitted_ = fitted;
    cellsOutdated_ = true;
    formerCells_ = {};
    update();
    emit moved();
}

Viewport MapView::viewportFitting(const QRectF& bounds) {
    const double top = std::min(std::max(roomForLegend_, 3.0 * fontMetrics().height()), height() / 2.0);
    const Viewport below = fittedViewport(*mapGeometry(), bounds, QRectF(rect()).adjusted(0, top, 0, 0));
    return {rect(), below.toMap(QRectF(rect()).center()), below.scale};
}

void MapView::fit() {
    const Viewport fitting = viewportFitting(mapGeometry()->bounds());
    moveTo(fitting.centre, fitting.scale, true);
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

void MapView::zoomTo(int cell) {
    constexpr double legibleRoom = 40;
    const double room = std::max(mapGeometry()->room(cell), mapGeometry()->spacing() / 10);
    if (room * scale_ >= legibleRoom)
        reveal({cell});
    else
        moveTo(mapGeometry()->centre(cell), 2 * legibleRoom / room);
}

void MapView::copyViewport(const MapView& other) {
    if (centre_ != other.centre_ || scale_ != other.scale_ || fitted_ != other.fitted_) {
        const QSignalBlocker noEcho(this);
        moveTo(other.centre_, other.scale_, other.fitted_);
    }
}

void MapView::copyLayer(const MapView& other) {
    channel_ = other.channel_;
    setLayer(other.layer_);
}

Legend MapView::shownLegend() {
    Legend legend = content().legend;
    if (document_.selection().size() != 1 || !document_.audit() || pointedChannel_ ||
        !parameterOf(document_.project()).isSpectrum)
        return legend;
    if (layer_ != Layer::Channels || values_)
        legend.items.push_back(
            {LegendMark::Outline, {seriesColour(4).rgb()}, tr("Must avoid the selected cell's channels")});
    if (document_.audit()->network().hasInterference())
        legend.items.push_back(
            {LegendMark::DottedOutline, {Theme::current().text.rgb()}, tr("Interferes with it")});
    return legend;
}

/// What the pointer lights for a moment must not move the map under it.
void MapView::keepRoomForLegend() {
    if (!fitted_ || pinned_ || pointedChannel_ || document_.inGesture() ||
        (litCell() && layer_ == Layer::Channels))
        return;
    const double needed = legendHeight(font(), width(), content().legend);
    if (std::exchange(roomForLegend_, needed) != needed)
        fit();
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
    paintCells(painter, {document_.project(), *mapGeometry(), content(), Theme::current(), tiles_, true},
               viewport());
}

/// The former zone fades out while the channels set off.
void MapView::paintTransition(QPainter& painter) {
    const double progress = transition_.currentValue().toDouble();
    if (const double opacity = 1 - 4 * progress; opacity > 0 && formerCells_.size() == cells_.size()) {
        painter.setOpacity(opacity);
        painter.drawImage(0, 0, formerCells_);
        painter.setOpacity(1);
    }
    painter.setRenderHint(QPainter::Antialiasing);
    paintTravellingLabels(painter,
                          {document_.project(), *mapGeometry(), content(), Theme::current(), nullptr, true},
                          viewport(), QEasingCurve(QEasingCurve::InOutCubic).valueForProgress(progress));
}

void MapView::paintEvent(QPaintEvent* /*event*/) {
    keepRoomForLegend();
    renderCells();
    QPainter painter(this);
    painter.drawImage(0, 0, cells_);
    if (transition_.state() != QAbstractAnimation::Stopped)
        paintTransition(painter);
    if (litCell() && layer_ == Layer::Demand && !values_ && !pointedChannel_ && document_.audit())
        paintSpotlight(painter, viewport(), *mapGeometry(), document_.audit()->network(), *litCell());
    painter.setRenderHint(QPainter::Antialiasing);
    if (!pointedChannel_)
        paintSelection(painter, viewport(), *mapGeometry(), document_);
    if (paintCursor)
        paintCursor(painter);
    paintLegend(painter, rect(), shownLegend(), Theme::current());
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
