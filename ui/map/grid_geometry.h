#pragma once

#include "ui/map/map_geometry.h"

namespace retune::ui {

QPointF gridCentre(LayoutKind kind, GridPoint at);
GridPoint gridPointAt(LayoutKind kind, QPointF point);
/// A cell's outline round (0, 0): a hexagon, a square, or a disc where the layout is free.
QPolygonF gridShape(LayoutKind kind);
/// The places whose centres lie in the area, row by row.
std::vector<GridPoint> gridPointsIn(LayoutKind kind, const QRectF& area);

/// Cells of one shape on a hexagonal or square grid, one map unit apart.
class GridGeometry : public MapGeometry {
public:
    GridGeometry(LayoutKind kind, std::vector<GridPoint> places);

    QPointF centre(int cell) const override { return centres_[cell]; }
    QPolygonF outline(int cell) const override { return shape_.translated(centres_[cell]); }
    QRectF bounds() const override { return bounds_; }
    std::optional<int> cellAt(QPointF point) const override;
    std::vector<int> cellsNear(const QRectF& area) const override;
    std::vector<int> touching(int cell) const override;
    std::optional<QPolygonF> commonShape() const override { return shape_; }

private:
    LayoutKind kind_;
    std::vector<GridPoint> places_;
    std::vector<QPointF> centres_;
    QPolygonF shape_;
    GridIndex index_;
    QRectF bounds_;
};

} // namespace retune::ui
