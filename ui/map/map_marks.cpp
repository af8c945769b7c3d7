#include "ui/map/map_marks.h"

#include "core/model/parameter.h"
#include "ui/map/grid_geometry.h"

#include <QPainter>
#include <QPainterPath>

#include <algorithm>
#include <set>

namespace retune::ui {
namespace {

void paintInterferers(QPainter& painter, const Viewport& viewport, const MapGeometry& geometry,
                      const Network& network, int cell) {
    const Theme& theme = Theme::current();
    const auto ringOf = [&](int other) {
        const QPointF centre = viewport.toScreen(geometry.centre(other));
        QPolygonF outline = viewport.toScreen(geometry.outline(other));
        for (QPointF& corner : outline)
            corner = centre + 0.95 * (corner - centre);
        return outline;
    };
    painter.setBrush(Qt::NoBrush);
    painter.setPen(QPen(theme.text, 1, Qt::DotLine));
    for (const Interferer& interferer : network.interferers(cell))
        if (network.gap(cell, interferer.cell) == 0)
            painter.drawPolygon(ringOf(interferer.cell));

    const QColor colour = seriesColour(4);
    QFont font = painter.font();
    font.setPixelSize(10);
    font.setBold(true);
    painter.setFont(font);
    for (const auto& [other, gap] : network.conflicts(cell)) {
        const double room = geometry.room(other) * viewport.scale;
        painter.setBrush(Qt::NoBrush);
        painter.setPen(QPen(colour, std::min(room / 8, gap > 1 ? 3 : 1.5)));
        painter.drawPolygon(ringOf(other));
        if (gap == 1 || room < 28)
            continue;
        const QPointF corner = viewport.toScreen(geometry.centre(other)) + room * QPointF(-0.29, -0.29);
        painter.setBrush(colour);
        painter.drawEllipse(corner, 5, 5);
        painter.setPen(Qt::white);
        painter.drawText(QRectF(corner, corner), Qt::AlignCenter | Qt::TextDontClip, QString::number(gap));
    }
}

} // namespace

void paintEmptyGrid(QPainter& painter, const Viewport& viewport, LayoutKind layout) {
    if (layout == LayoutKind::Free || viewport.scale < 16)
        return;
    for (const GridPoint at : gridPointsIn(layout, viewport.visible())) {
        const QPoint dot = viewport.toScreen(gridCentre(layout, at)).toPoint();
        painter.fillRect(dot.x() - 1, dot.y() - 1, 2, 2, Theme::current().line);
    }
}

void paintSpotlight(QPainter& painter, const Viewport& viewport, const MapGeometry& geometry,
                    const Network& network, int cell) {
    std::set<int> lit = {cell};
    for (const Neighbour& neighbour : network.conflicts(cell))
        lit.insert(neighbour.cell);
    for (const Interferer& interferer : network.interferers(cell))
        lit.insert(interferer.cell);
    QPainterPath shade;
    shade.addRect(viewport.area);
    for (const int other : lit) {
        shade.addPolygon(viewport.toScreen(geometry.outline(other)));
        shade.closeSubpath();
    }
    QColor veil = Theme::current().canvas;
    veil.setAlpha(135);
    painter.fillPath(shade, veil);
}

void paintSelection(QPainter& painter, const Viewport& viewport, const MapGeometry& geometry,
                    const Document& document) {
    const Theme& theme = Theme::current();
    std::vector<int> cells = document.selection();
    painter.save();
    if (cells.size() == 1 && document.audit() && parameterOf(document.project()).isSpectrum)
        paintInterferers(painter, viewport, geometry, document.audit()->network(), cells.front());

    const double margin = geometry.spacing();
    const QRectF visible = viewport.visible().adjusted(-margin, -margin, margin, margin);
    if (cells.size() > 1)
        std::erase_if(cells, [&](int cell) {
            return !geometry.shows(cell) || !visible.contains(geometry.centre(cell));
        });
    // Smooth outlines are too slow for a crowd, which gets a dot in each cell.
    const int dot = std::clamp(qRound(margin * viewport.scale / 4), 2, 5);
    for (const int cell : cells) {
        if (cells.size() <= 200) {
            paintOutline(painter, viewport.toScreen(geometry.outline(cell)), theme.accent,
                         std::clamp(geometry.room(cell) * viewport.scale / 12, 1.5, 3.0));
            continue;
        }
        const QPoint corner =
            viewport.toScreen(geometry.centre(cell) - 0.3 * QPointF(margin, margin)).toPoint();
        painter.fillRect(QRect(corner, QSize(dot, dot)), seriesColour(4));
    }
    painter.restore();
}

} // namespace retune::ui
