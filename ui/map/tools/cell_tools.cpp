#include "ui/map/tools/cell_tools.h"

#include "core/base/limits.h"
#include "ui/base/words.h"
#include "ui/map/grid_geometry.h"

#include <QLineF>

#include <algorithm>

namespace retune::ui {
namespace {

bool isBoxDrag(const ToolEvent& event) {
    return QLineF(event.origin, event.at).length() > 0.3 * event.geometry.spacing();
}

void drawInGesture(const ToolEvent& event, std::vector<GridPoint> places) {
    const LayoutKind layout = event.document.project().layout;
    std::erase_if(places,
                  [&](GridPoint at) { return event.geometry.cellAt(gridCentre(layout, at)).has_value(); });
    if (!places.empty() && layout != LayoutKind::Free)
        event.document.continueGesture(UiText::tr("Draw cells"), ProjectPart::Cells,
                                       [&](Project& project) { drawCells(project, places); });
}

void eraseInGesture(const ToolEvent& event, const std::vector<int>& cells) {
    if (!cells.empty())
        event.document.continueGesture(UiText::tr("Erase cells"), ProjectPart::Cells | ProjectPart::Rules,
                                       [&](Project& project) { eraseCells(project, cells); });
}

} // namespace

void drawCells(Project& project, const std::vector<GridPoint>& places) {
    GridIndex taken;
    std::int64_t number = 0;
    for (const Cell& cell : project.cells) {
        taken.add(cell.at, 0);
        number = std::max<std::int64_t>(number, parseInt(cell.id).value_or(0));
    }
    for (const GridPoint at : places)
        if (taken.add(at, 0))
            addCell(project, {.id = std::to_string(++number), .at = at});
}

void SelectTool::release(const ToolEvent& event) {
    std::vector<int> hit;
    if (isBoxDrag(event))
        hit = cellsInBox(event.geometry, event.box());
    else if (const auto cell = event.geometry.cellAt(event.at))
        hit = {*cell};
    std::ranges::sort(hit);

    std::vector<int> selection;
    if (event.modifiers.testFlag(Qt::ControlModifier))
        std::ranges::set_symmetric_difference(event.document.selection(), hit, std::back_inserter(selection));
    else if (event.modifiers.testFlag(Qt::ShiftModifier))
        std::ranges::set_union(event.document.selection(), hit, std::back_inserter(selection));
    else
        selection = hit;
    event.document.select(std::move(selection));
}

void SelectTool::paintCursor(QPainter& painter, const Viewport& viewport, const ToolEvent& event) const {
    if (event.pressed && isBoxDrag(event))
        paintBox(painter, viewport, event.box());
    else
        MapTool::paintCursor(painter, viewport, event);
}

void StrokeOrBoxTool::press(const ToolEvent& event) {
    boxing_ = event.modifiers.testFlag(Qt::ShiftModifier);
    drag(event);
}

void StrokeOrBoxTool::drag(const ToolEvent& event) {
    if (!boxing_)
        applyAlong(event);
}

void StrokeOrBoxTool::release(const ToolEvent& event) {
    if (boxing_)
        applyInBox(event);
}

void StrokeOrBoxTool::paintCursor(QPainter& painter, const Viewport& viewport, const ToolEvent& event) const {
    if (event.pressed && boxing_)
        paintBox(painter, viewport, event.box());
    else
        MapTool::paintCursor(painter, viewport, event);
}

void DrawTool::applyAlong(const ToolEvent& event) {
    std::vector<GridPoint> places;
    places.reserve(event.trail.size());
    for (const QPointF& point : event.trail)
        places.push_back(gridPointAt(event.document.project().layout, point));
    drawInGesture(event, std::move(places));
}

void DrawTool::applyInBox(const ToolEvent& event) {
    if (event.box().width() * event.box().height() > limits::cells)
        emit event.document.refused(UiText::tr("A network has at most %L1 cells.").arg(limits::cells));
    else
        drawInGesture(event, gridPointsIn(event.document.project().layout, event.box()));
}

void DrawTool::paintCursor(QPainter& painter, const Viewport& viewport, const ToolEvent& event) const {
    StrokeOrBoxTool::paintCursor(painter, viewport, event);
    const LayoutKind layout = event.document.project().layout;
    const QPolygonF ghost = gridShape(layout).translated(gridCentre(layout, gridPointAt(layout, event.at)));
    paintOutline(painter, viewport.toScreen(ghost), Theme::current().accent);
}

void EraseTool::applyAlong(const ToolEvent& event) {
    std::vector<int> cells;
    for (const QPointF& point : event.trail)
        if (const auto cell = event.geometry.cellAt(point))
            cells.push_back(*cell);
    eraseInGesture(event, cells);
}

void EraseTool::applyInBox(const ToolEvent& event) {
    eraseInGesture(event, cellsInBox(event.geometry, event.box()));
}

} // namespace retune::ui
