#pragma once

#include "core/model/places/geography.h"
#include "ui/base/theme.h"

#include <QPolygonF>

#include <memory>

class QPainter;

namespace retune::ui {

/// On the plane of a project's positions north is up, and the map's y points down.
inline QPointF onMap(Point point) {
    return {point.x, -point.y};
}
inline Point onPlane(QPointF point) {
    return {point.x(), -point.y()};
}

/// Which part of the map is seen where. Both have y pointing down.
struct Viewport {
    /// In the painter's coordinates.
    QRectF area;
    /// The map point in the middle of the area, and the painter's units in one map unit.
    QPointF centre;
    double scale = 1;

    QPointF toScreen(QPointF point) const { return area.center() + (point - centre) * scale; }
    QPolygonF toScreen(QPolygonF polygon) const;
    QPointF toMap(QPointF point) const { return centre + (point - area.center()) / scale; }
    QRectF visible() const { return {toMap(area.topLeft()), toMap(area.bottomRight())}; }
};

/// Where the cells of a project lie on the map. Immutable, and independent of the project once built.
class MapGeometry {
public:
    virtual ~MapGeometry() = default;

    /// A cell that is not shown has a centre, but no outline.
    virtual bool shows(int /*cell*/) const { return true; }
    /// Where the cell's label and channels go.
    virtual QPointF centre(int cell) const = 0;
    virtual QPolygonF outline(int cell) const = 0;
    /// The width of the circle round the centre that they may take.
    virtual double room(int /*cell*/) const { return spacing(); }
    /// The tip of a sector. A label that is too wide for the room can lie along the line from there.
    virtual std::optional<QPointF> mast(int /*cell*/) const { return std::nullopt; }
    /// The usual distance between neighbours: the unit of a brush's radius.
    virtual double spacing() const { return 1; }
    virtual QRectF bounds() const = 0;
    /// Of a network that stands on the earth.
    virtual std::optional<MapPlane> plane() const { return std::nullopt; }

    virtual std::optional<int> cellAt(QPointF point) const = 0;
    /// At least the cells that reach into the area, in the order in which to paint them.
    virtual std::vector<int> cellsNear(const QRectF& area) const = 0;
    virtual std::vector<int> touching(int cell) const = 0;

    /// The outline round (0, 0) when every cell has the same, which is much quicker to paint.
    virtual std::optional<QPolygonF> commonShape() const { return std::nullopt; }
    /// Paints what belongs to the layout, such as masts or a scale bar, over the cells and under their
    /// labels.
    virtual void decorate(QPainter& /*painter*/, const Viewport& /*viewport*/, const Theme& /*theme*/) const {
    }
};

/// With a frequency, real sites show only the cells on it.
std::unique_ptr<MapGeometry> makeGeometry(const Project& project, std::optional<int> frequency = {});

/// Shows all of `bounds` in `area`, with cells no larger than looks well.
Viewport fittedViewport(const MapGeometry& geometry, const QRectF& bounds, const QRectF& area);

} // namespace retune::ui
