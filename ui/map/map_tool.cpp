#include "ui/map/map_tool.h"

#include <QPainter>

namespace retune::ui {

void MapTool::paintCursor(QPainter& painter, const Viewport& viewport, const ToolEvent& event) const {
    if (const auto cell = event.geometry.cellAt(event.at))
        paintOutline(painter, viewport.toScreen(event.geometry.outline(*cell)), Theme::current().text, 1.5);
}

void paintOutline(QPainter& painter, const QPolygonF& outline, const QColor& colour, double width) {
    painter.setBrush(Qt::NoBrush);
    painter.setPen(QPen(Theme::current().canvas, width + 2));
    painter.drawPolygon(outline);
    painter.setPen(QPen(colour, width));
    painter.drawPolygon(outline);
}

void paintBox(QPainter& painter, const Viewport& viewport, const QRectF& box) {
    QColor tint = Theme::current().accent;
    painter.setPen(tint);
    tint.setAlpha(45);
    painter.setBrush(tint);
    painter.drawRect(QRectF(viewport.toScreen(box.topLeft()), viewport.toScreen(box.bottomRight())));
}

std::vector<int> cellsInBox(const MapGeometry& geometry, const QRectF& box) {
    std::vector<int> cells = geometry.cellsNear(box);
    std::erase_if(cells, [&](int cell) { return !box.contains(geometry.centre(cell)); });
    return cells;
}

} // namespace retune::ui
