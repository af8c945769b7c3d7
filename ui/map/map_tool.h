#pragma once

#include "ui/document/document.h"
#include "ui/map/map_geometry.h"

namespace retune::ui {

/// The pointer, as a tool sees it. Points are on the map.
struct ToolEvent {
    Document& document;
    /// It stays whole while the tool edits, but is outdated once cells have been added or erased.
    const MapGeometry& geometry;
    QPointF at;
    /// Where the button went down.
    QPointF origin;
    /// The way from the last event to this one, in steps small enough to miss no cell.
    std::vector<QPointF> trail;
    Qt::KeyboardModifiers modifiers;
    bool pressed = false;
    /// The pixels in one unit of the map.
    double scale = 1;

    QRectF box() const { return QRectF(origin, at).normalized(); }
};

/// What the left button does on the map. The view ends the document's gesture after `release`.
class MapTool {
public:
    virtual ~MapTool() = default;

    virtual void press(const ToolEvent& event) { drag(event); }
    virtual void drag(const ToolEvent& /*event*/) {}
    virtual void release(const ToolEvent& /*event*/) {}
    /// Shows what a click would do.
    virtual void paintCursor(QPainter& painter, const Viewport& viewport, const ToolEvent& event) const;
    /// Shows what the tool has left on the map, wherever the pointer is.
    virtual void paintTrace(QPainter& /*painter*/, const Viewport& /*viewport*/) const {}
};

// The marks that tools and the selection share. Each reads on any colour of cell.
void paintOutline(QPainter& painter, const QPolygonF& outline, const QColor& colour, double width = 2);
void paintBox(QPainter& painter, const Viewport& viewport, const QRectF& box);

/// The cells whose centres lie in the box.
std::vector<int> cellsInBox(const MapGeometry& geometry, const QRectF& box);

} // namespace retune::ui
