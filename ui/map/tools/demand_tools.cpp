#include "ui/map/tools/demand_tools.h"

#include "core/base/limits.h"
#include "ui/base/words.h"
#include "ui/document/demand_edits.h"
#include "ui/map/grid_geometry.h"
#include "ui/map/tools/cell_tools.h"

#include <QLineF>
#include <QPainterPath>

#include <cmath>
#include <numbers>

namespace retune::ui {
namespace {

/// Brushes centre on the cell under the pointer, so that they reach equally far each way.
QPointF snapped(const MapGeometry& geometry, QPointF point) {
    const auto cell = geometry.cellAt(point);
    return cell ? geometry.centre(*cell) : point;
}

double cellsBetween(const MapGeometry& geometry, QPointF a, QPointF b) {
    const QPointF offset = a - b;
    return std::sqrt(QPointF::dotProduct(offset, offset)) / geometry.spacing();
}

void paintReach(QPainter& painter, const Viewport& viewport, QPointF centre, double radius) {
    QPainterPath circle;
    circle.addEllipse(viewport.toScreen(centre), radius * viewport.scale, radius * viewport.scale);
    paintOutline(painter, circle.toFillPolygon(), Theme::current().text, 1.5);
}

std::vector<int> connectedAlike(const MapGeometry& geometry, const std::vector<double>& demand, int start) {
    std::vector<int> cells = {start};
    std::vector<bool> seen(demand.size());
    seen[start] = true;
    for (int next = 0; next < sizeOf(cells); ++next) {
        for (const int cell : geometry.touching(cells[next])) {
            if (!seen[cell] && demand[cell] == demand[start])
                cells.push_back(cell);
            seen[cell] = true;
        }
    }
    return cells;
}

/// The empty places connected to one, or none when they are not enclosed by cells.
std::vector<GridPoint> holeAround(const MapGeometry& geometry, LayoutKind layout, GridPoint start) {
    std::vector<GridPoint> places = {start};
    GridIndex seen;
    seen.add(start, 0);
    for (int next = 0; next < sizeOf(places); ++next) {
        if (!geometry.bounds().contains(gridCentre(layout, places[next])) || next > limits::cells)
            return {};
        for (const GridPoint offset : touchingOffsets(layout)) {
            const GridPoint at = places[next] + offset;
            if (!geometry.cellAt(gridCentre(layout, at)) && seen.add(at, 0))
                places.push_back(at);
        }
    }
    return places;
}

} // namespace

double Brush::appliedTo(double demand, double strength) const {
    if (mode == Mode::Set)
        return demand + (amount - demand) * strength;
    return demand + (mode == Mode::Add ? amount : -amount) * strength;
}

void PaintTool::press(const ToolEvent& event) {
    touched_.clear();
    drag(event);
}

void PaintTool::drag(const ToolEvent& event) {
    const MapGeometry& geometry = event.geometry;
    const double reach = brush_.radius + 0.2;
    std::vector<int> changed;
    const auto touch = [&](int cell, double strength) {
        Touch& before = touched_.try_emplace(cell, event.document.zone().demand[cell]).first->second;
        if (strength > before.strength) {
            before.strength = strength;
            changed.push_back(cell);
        }
    };
    const double margin = (reach + 1) * geometry.spacing();
    const QRectF swept = QRectF(event.trail.front(), event.trail.back()).normalized();
    const std::vector<int> near = brush_.radius > 0
                                      ? geometry.cellsNear(swept.adjusted(-margin, -margin, margin, margin))
                                      : std::vector<int>();
    for (const QPointF& point : event.trail) {
        if (const auto cell = geometry.cellAt(point))
            touch(*cell, 1);
        const QPointF centre = snapped(geometry, point);
        for (const int cell : near)
            if (const double distance = cellsBetween(geometry, centre, geometry.centre(cell));
                distance <= reach)
                touch(cell, brush_.soft
                                ? (1 + std::cos(std::numbers::pi * distance / (brush_.radius + 1))) / 2
                                : 1);
    }
    if (changed.empty())
        return;
    event.document.continueGesture(UiText::tr("Paint demand"), ProjectPart::Demand, [&](Project& project) {
        for (const int cell : changed)
            setDemand(project.zones[event.document.zoneIndex()], cell,
                      brush_.appliedTo(touched_[cell].demandBefore, touched_[cell].strength));
    });
}

void PaintTool::paintCursor(QPainter& painter, const Viewport& viewport, const ToolEvent& event) const {
    if (brush_.radius == 0)
        MapTool::paintCursor(painter, viewport, event);
    else
        paintReach(painter, viewport, snapped(event.geometry, event.at),
                   (brush_.radius + 0.5) * event.geometry.spacing());
}

void FillTool::press(const ToolEvent& event) {
    Document& document = event.document;
    const LayoutKind layout = document.project().layout;
    if (const auto start = event.geometry.cellAt(event.at)) {
        const std::vector<int>& selection = document.selection();
        const bool inSelection = selection.size() > 1 && std::ranges::binary_search(selection, *start);
        const auto cells =
            inSelection ? selection : connectedAlike(event.geometry, document.zone().demand, *start);
        document.edit(UiText::tr("Fill demand"), [&](Project& project) {
            Zone& zone = project.zones[document.zoneIndex()];
            for (const int cell : cells)
                setDemand(zone, cell, brush_.appliedTo(zone.demand[cell], 1));
        });
    } else if (layout != LayoutKind::Free) {
        const auto hole = holeAround(event.geometry, layout, gridPointAt(layout, event.at));
        document.edit(UiText::tr("Fill with cells"), [&](Project& project) { drawCells(project, hole); });
    }
}

void HotSpotTool::press(const ToolEvent& event) {
    demandBefore_ = event.document.zone().demand;
    drag(event);
}

void HotSpotTool::drag(const ToolEvent& event) {
    const QPointF centre = snapped(event.geometry, event.origin);
    if (const double dragged = cellsBetween(event.geometry, event.origin, event.at); dragged > 0.5)
        radius_ = dragged + 0.5;
    event.document.continueGesture(UiText::tr("Add hot spot"), ProjectPart::Demand, [&](Project& project) {
        Zone& zone = project.zones[event.document.zoneIndex()];
        zone.demand = demandBefore_;
        for (int cell = 0; cell < project.cellCount(); ++cell) {
            const double out = cellsBetween(event.geometry, centre, event.geometry.centre(cell)) / radius_;
            if (out <= 1)
                setDemand(zone, cell, zone.demand[cell] + brush_.amount * std::exp(-2.5 * out * out));
        }
    });
}

void HotSpotTool::paintCursor(QPainter& painter, const Viewport& viewport, const ToolEvent& event) const {
    paintReach(painter, viewport, snapped(event.geometry, event.pressed ? event.origin : event.at),
               radius_ * event.geometry.spacing());
}

} // namespace retune::ui
