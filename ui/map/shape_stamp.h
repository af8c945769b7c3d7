#pragma once

#include <QImage>
#include <QPolygonF>

#include <array>

namespace retune::ui {

/// Paints one small shape thousands of times, far faster than QPainter fills polygons. The shape is
/// rasterised once for each quarter-pixel offset, so it stays smooth and evenly spaced.
class ShapeStamp {
public:
    /// `shape` lies round (0, 0), in pixels.
    explicit ShapeStamp(const QPolygonF& shape);

    /// `image` has 32 bits to a pixel, premultiplied.
    void stamp(QImage& image, QPointF centre, QRgb colour) const;

private:
    static constexpr int phases = 4;

    int reach_;
    std::array<QImage, std::size_t{phases} * phases> masks_;
};

} // namespace retune::ui
