#include "ui/map/cell_painter.h"

#include "ui/map/cell_labels.h"
#include "ui/map/ground_painter.h"
#include "ui/map/link_painter.h"
#include "ui/map/shape_stamp.h"
#include "ui/map/tile_supply.h"

#include <QPainter>

#include <algorithm>
#include <map>

namespace retune::ui {
namespace {

/// In pixels. In smaller cells, hatching would only be noise.
constexpr double spacingForHatching = 9;
/// What can be drawn smoothly within one frame. An SVG or a PDF is always smooth.
constexpr int mostSmoothCells = 150;
constexpr double opacityOverBaseMap = 0.6;

class FillPainter {
public:
    FillPainter(QPainter& painter, const MapScene& scene, const Viewport& viewport,
                const std::vector<int>& cells)
        : painter_(painter), scene_(scene), viewport_(viewport), cells_(cells),
          inPixels_(paintsPixels(painter)), ratio_(painter.deviceTransform().m11()),
          spacing_(scene.geometry.spacing() * viewport.scale) {}

    void paint() {
        const std::optional<QPolygonF> shape = scene_.geometry.commonShape();
        if (shape && inPixels_ && sizeOf(cells_) > mostSmoothCells / 4)
            stampFills(*shape);
        else
            paintFills();
    }

private:
    QPointF centre(int cell) const { return viewport_.toScreen(scene_.geometry.centre(cell)); }
    bool isHatched(CellLook look) const {
        return look.hatch != Hatch::None && spacing_ >= spacingForHatching;
    }

    /// The share of its outline that a cell fills, which leaves a thin line between neighbours.
    double shrinkage() const {
        return spacing_ < 5 ? 1 + 0.7 / spacing_ : 1 - std::clamp(spacing_ / 28, 0.5, 2.5) / spacing_;
    }

    void paintFills() {
        painter_.setRenderHint(QPainter::Antialiasing, !inPixels_ || sizeOf(cells_) <= 8 * mostSmoothCells);
        // Cells of many sizes are parted by a stroke instead.
        const bool alike = scene_.geometry.commonShape().has_value();
        const double share = alike ? std::min(shrinkage(), 1.5) : 1;
        const QPen line(scene_.theme.canvas, 1);
        for (const int cell : cells_) {
            QPolygonF outline = viewport_.toScreen(scene_.geometry.outline(cell));
            const QPointF middle = centre(cell);
            for (QPointF& corner : outline)
                corner = middle + (corner - middle) * share;
            const CellLook look = scene_.layer.looks[cell];
            painter_.setPen(!alike && scene_.geometry.room(cell) * viewport_.scale >= 4 ? line
                                                                                        : QPen(Qt::NoPen));
            painter_.setBrush(QColor(look.colour));
            painter_.drawPolygon(outline);
            if (isHatched(look))
                paintHatch(outline, middle, look);
        }
    }

    void paintHatch(const QPolygonF& outline, QPointF middle, CellLook look) {
        if (!inPixels_) {
            const bool whole = viewport_.area.contains(outline.boundingRect());
            paintHatchLines(painter_, whole ? outline : outline.intersected(viewport_.area), middle, look);
            return;
        }
        QBrush& brush = hatchBrushes_[{look.colour, look.hatch}];
        if (brush.style() == Qt::NoBrush) {
            brush = hatchBrush(look.hatch, hatchInk(look.colour), ratio_);
            brush.setTransform(QTransform::fromScale(1 / ratio_, 1 / ratio_));
        }
        painter_.setBrush(brush);
        painter_.setBrushOrigin(middle.toPoint());
        painter_.drawPolygon(outline);
    }

    void stampFills(const QPolygonF& shape) {
        const double size = viewport_.scale * ratio_ * shrinkage();
        const QPolygonF scaled = QTransform::fromScale(size, size).map(shape);
        const ShapeStamp stamp(scaled);
        std::map<Hatch, ShapeStamp> hatchStamps;
        QImage image((viewport_.area.size() * ratio_).toSize(), QImage::Format_ARGB32_Premultiplied);
        image.fill(0);
        for (const int cell : cells_) {
            const QPointF middle = (centre(cell) - viewport_.area.topLeft()) * ratio_;
            const CellLook look = scene_.layer.looks[cell];
            stamp.stamp(image, middle, look.colour);
            if (!isHatched(look))
                continue;
            if (!hatchStamps.contains(look.hatch))
                hatchStamps.try_emplace(look.hatch, scaled, hatchBrush(look.hatch, Qt::black, ratio_));
            hatchStamps.at(look.hatch).stamp(image, middle, hatchInk(look.colour).rgb());
        }
        image.setDevicePixelRatio(ratio_);
        painter_.drawImage(viewport_.area.topLeft(), image);
    }

    QPainter& painter_;
    const MapScene& scene_;
    const Viewport& viewport_;
    const std::vector<int>& cells_;
    bool inPixels_;
    double ratio_;
    double spacing_;
    std::map<std::pair<QRgb, Hatch>, QBrush> hatchBrushes_;
};

void paintVisibleCells(QPainter& painter, const MapScene& scene, const Viewport& viewport, bool labelled) {
    const std::vector<int> cells = scene.geometry.cellsNear(viewport.visible());
    painter.save();
    painter.setClipRect(viewport.area, Qt::IntersectClip);
    paintGround(painter, scene, viewport);
    painter.setOpacity(scene.hasBaseMap() ? opacityOverBaseMap : 1);
    if (!scene.layer.raster)
        FillPainter(painter, scene, viewport, cells).paint();
    painter.setOpacity(1);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.save();
    scene.geometry.decorate(painter, viewport, scene.theme);
    painter.restore();
    if (labelled && !scene.layer.raster) {
        paintLinks(painter, scene, viewport);
        paintCellLabels(painter, scene, viewport, cells);
    }
    if (scene.hasBaseMap())
        paintFootnote(painter, viewport.area, scene.tiles->caption(), 0, scene.theme);
    painter.restore();
}

} // namespace

void paintCells(QPainter& painter, const MapScene& scene, const Viewport& viewport) {
    paintVisibleCells(painter, scene, viewport, true);
}

void paintBareCells(QPainter& painter, const MapScene& scene, const Viewport& viewport) {
    paintVisibleCells(painter, scene, viewport, false);
}

} // namespace retune::ui
