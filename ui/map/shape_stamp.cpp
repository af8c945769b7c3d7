#include "ui/map/shape_stamp.h"

#include <QPainter>
#include <QtMath>

namespace retune::ui {
namespace {

/// Two of the four bytes at a time.
QRgb mixPixel(QRgb under, QRgb over, unsigned coverage) {
    const auto mix = [&](int shift) {
        return ((((over >> shift) & 0xff00ff) * coverage +
                 ((under >> shift) & 0xff00ff) * (256 - coverage)) >>
                8) &
               0xff00ff;
    };
    return mix(0) | mix(8) << 8;
}

} // namespace

ShapeStamp::ShapeStamp(const QPolygonF& shape) : ShapeStamp(shape, Qt::black, 4) {}

ShapeStamp::ShapeStamp(const QPolygonF& shape, const QBrush& brush)
    : ShapeStamp(shape.translated(0.4, 0.4), brush, 1) {}

ShapeStamp::ShapeStamp(const QPolygonF& shape, const QBrush& brush, int phases)
    : phases_(phases),
      reach_(qCeil(std::max(shape.boundingRect().width(), shape.boundingRect().height()) / 2)) {
    for (int phase = 0; phase < phases * phases; ++phase) {
        QImage& mask = masks_.emplace_back(2 * reach_ + 1, 2 * reach_ + 1, QImage::Format_Alpha8);
        mask.fill(0);
        QPainter painter(&mask);
        painter.setRenderHint(QPainter::Antialiasing);
        painter.setPen(Qt::NoPen);
        painter.setBrush(brush);
        painter.setBrushOrigin(reach_, reach_);
        const QPointF offset = QPointF(QPoint(phase % phases, phase / phases)) / phases;
        painter.drawConvexPolygon(shape.translated(QPointF(reach_, reach_) + offset));
    }
}

void ShapeStamp::stamp(QImage& image, QPointF centre, QRgb colour) const {
    const QPoint pixel(qFloor(centre.x()), qFloor(centre.y()));
    const QPointF offset = (centre - pixel) * phases_;
    const auto phaseOf = [this](double part) { return std::min(phases_ - 1, static_cast<int>(part)); };
    const QImage& mask = masks_[phaseOf(offset.y()) * phases_ + phaseOf(offset.x())];
    const QPoint corner = pixel - QPoint(reach_, reach_);
    const QRect area = QRect(corner, mask.size()) & image.rect();
    if (area.isEmpty())
        return;
    const qsizetype maskStride = mask.bytesPerLine();
    const int imageStride = image.width();
    const uchar* coverage = mask.constScanLine(area.top() - corner.y()) + (area.left() - corner.x());
    QRgb* pixels = reinterpret_cast<QRgb*>(image.scanLine(area.top())) + area.left();
    for (int y = 0; y < area.height(); ++y) {
        const uchar* maskRow = coverage + y * maskStride;
        QRgb* row = pixels + y * imageStride;
        for (int x = 0, width = area.width(); x < width; ++x) {
            if (maskRow[x] == 255)
                row[x] = colour;
            else if (maskRow[x] != 0)
                row[x] = mixPixel(row[x], colour, maskRow[x]);
        }
    }
}

} // namespace retune::ui
