#include "ui/map/grid_geometry.h"

#include <cmath>
#include <numbers>

namespace retune::ui {
namespace {

constexpr double hexRowHeight = std::numbers::sqrt3 / 2;

QPolygonF regularPolygon(int corners, double radius) {
    QPolygonF polygon;
    for (int corner = 0; corner < corners; ++corner) {
        const double angle = 2 * std::numbers::pi * corner / corners;
        polygon << radius * QPointF(std::sin(angle), -std::cos(angle));
    }
    return polygon;
}

} // namespace

QPointF gridCentre(LayoutKind kind, GridPoint at) {
    const Point centre = centreOf(kind, at);
    return {centre.x, centre.y};
}

GridPoint gridPointAt(LayoutKind kind, QPointF point) {
    if (kind != LayoutKind::Hex)
        return {qRound(point.x()), qRound(point.y())};
    // The nearest centre is in the row above or the row below.
    const auto nearestInRow = [&](int row) { return GridPoint{qRound(point.x() - row / 2.0), row}; };
    const auto distance = [&](GridPoint at) {
        const QPointF offset = gridCentre(kind, at) - point;
        return QPointF::dotProduct(offset, offset);
    };
    const GridPoint above = nearestInRow(static_cast<int>(std::floor(point.y() / hexRowHeight)));
    const GridPoint below = nearestInRow(above.y + 1);
    return distance(above) <= distance(below) ? above : below;
}

QPolygonF gridShape(LayoutKind kind) {
    if (kind == LayoutKind::Hex)
        return regularPolygon(6, std::numbers::inv_sqrt3);
    if (kind == LayoutKind::Free)
        return regularPolygon(28, 0.5);
    return QList<QPointF>{{-0.5, -0.5}, {0.5, -0.5}, {0.5, 0.5}, {-0.5, 0.5}};
}

std::vector<GridPoint> gridPointsIn(LayoutKind kind, const QRectF& area) {
    const bool hex = kind == LayoutKind::Hex;
    const double rowHeight = hex ? hexRowHeight : 1;
    std::vector<GridPoint> places;
    for (int row = static_cast<int>(std::ceil(area.top() / rowHeight)); row * rowHeight <= area.bottom();
         ++row) {
        const double shift = hex ? row / 2.0 : 0;
        for (int x = static_cast<int>(std::ceil(area.left() - shift)); x + shift <= area.right(); ++x)
            places.push_back({x, row});
    }
    return places;
}

GridGeometry::GridGeometry(LayoutKind kind, std::vector<GridPoint> places)
    : kind_(kind), places_(std::move(places)), shape_(gridShape(kind)) {
    const QRectF extent = shape_.boundingRect();
    for (int cell = 0; cell < sizeOf(places_); ++cell) {
        index_.add(places_[cell], cell);
        centres_.push_back(gridCentre(kind, places_[cell]));
        bounds_ |= extent.translated(centres_.back());
    }
}

std::optional<int> GridGeometry::cellAt(QPointF point) const {
    return index_.cellAt(gridPointAt(kind_, point));
}

std::vector<int> GridGeometry::cellsNear(const QRectF& area) const {
    const QPointF low = area.topLeft() - QPointF(0.6, 0.6);
    const QPointF high = area.bottomRight() + QPointF(0.6, 0.6);
    std::vector<int> cells;
    for (int cell = 0; const QPointF& centre : centres_) {
        if (centre.x() >= low.x() && centre.x() <= high.x() && centre.y() >= low.y() &&
            centre.y() <= high.y())
            cells.push_back(cell);
        ++cell;
    }
    return cells;
}

std::vector<int> GridGeometry::touching(int cell) const {
    std::vector<int> cells;
    for (const GridPoint offset : touchingOffsets(kind_))
        if (const auto other = index_.cellAt(places_[cell] + offset))
            cells.push_back(*other);
    return cells;
}

} // namespace retune::ui
