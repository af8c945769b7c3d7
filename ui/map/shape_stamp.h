#pragma once

#include <QImage>
#include <QPolygonF>

#include <vector>

namespace retune::ui {

/// Paints one small shape thousands of times, far faster than QPainter fills polygons. The shape is
/// rasterised once for each quarter-pixel offset, so it stays smooth and evenly spaced.
class ShapeStamp {
public:
    /// `shape` lies round (0, 0), in pixels.
    explicit ShapeStamp(const QPolygonF& shape);
    /// Only the parts of the shape that the brush covers, placed to the nearest pixel.
    ShapeStamp(const QPolygonF& shape, const QBrush& brush);

    /// `image` has 32 bits to a pixel, premultiplied.
    void stamp(QImage& image, QPointF centre, QRgb colour) const;

private:
    ShapeStamp(const QPolygonF& shape, const QBrush& brush, int phases);

    int phases_;
    int reach_;
    std::vector<QImage> masks_;
};

} // namespace retune::ui
