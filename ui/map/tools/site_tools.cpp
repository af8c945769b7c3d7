#include "ui/map/tools/site_tools.h"

#include "core/import/site_edits.h"
#include "ui/base/words.h"
#include "ui/document/site_editing.h"

#include <QPainter>

#include <cmath>

namespace retune::ui {
namespace {

// In pixels: how near the pointer must come to take hold of something, and how far a handle is from its mast.
constexpr double gripRadius = 9;
constexpr double handleDistance = 28;

/// What the pointer takes hold of at a point.
struct SiteGrip {
    enum class Kind { Ground, Mast, Handle };

    Kind kind = Kind::Ground;
    int cell = 0;
};

double pixelsBetween(const ToolEvent& event, QPointF a, QPointF b) {
    return QLineF(a, b).length() * event.scale;
}

std::optional<QPointF> handleOf(const ToolEvent& event, int index) {
    const Cell& cell = event.document.project().cells[index];
    if (!cell.azimuth || !cell.location || !event.geometry.shows(index))
        return std::nullopt;
    const double bearing = event.geometry.plane()->bearingOnPlane(*cell.location, *cell.azimuth);
    return *event.geometry.mast(index) + onMap(unitAlong(bearing)) * handleDistance / event.scale;
}

std::vector<int> cellsWithinReach(const ToolEvent& event, QPointF point) {
    std::vector<int> cells;
    for (int cell = 0; cell < event.document.project().cellCount(); ++cell)
        if (event.geometry.shows(cell) && event.document.project().cells[cell].location &&
            pixelsBetween(event, *event.geometry.mast(cell), point) <= 2 * handleDistance)
            cells.push_back(cell);
    return cells;
}

SiteGrip gripAt(const ToolEvent& event, QPointF point) {
    SiteGrip grip;
    double nearest = gripRadius;
    const auto consider = [&](std::optional<QPointF> place, SiteGrip candidate) {
        if (place && pixelsBetween(event, *place, point) < nearest) {
            nearest = pixelsBetween(event, *place, point);
            grip = candidate;
        }
    };
    for (const int cell : cellsWithinReach(event, point)) {
        consider(event.geometry.mast(cell), {SiteGrip::Kind::Mast, cell});
        consider(handleOf(event, cell), {SiteGrip::Kind::Handle, cell});
    }
    return grip;
}

/// In whole degrees, clockwise.
double turnOf(const ToolEvent& event, int cell) {
    const QPointF mast = *event.geometry.mast(cell);
    return std::round(QLineF(mast, event.at).angleTo(QLineF(mast, *handleOf(event, cell))));
}

void paintGuide(QPainter& painter, const Viewport& viewport, QLineF line) {
    const QPointF end = viewport.toScreen(line.p2());
    paintOutline(painter, QPolygonF({viewport.toScreen(line.p1()), end}), Theme::current().accent);
    painter.setBrush(Theme::current().canvas);
    painter.drawEllipse(end, 4.5, 4.5);
}

bool isDrag(const ToolEvent& event) {
    return pixelsBetween(event, event.origin, event.at) > 3;
}

} // namespace

void SiteTool::release(const ToolEvent& event) {
    Document& document = event.document;
    const SiteGrip grip = gripAt(event, event.origin);
    std::vector<int> cells = {grip.cell};
    if (grip.kind == SiteGrip::Kind::Ground) {
        if (isDrag(event) || !document.edit(UiText::tr("Add Site"), [&](Project& project) {
                cells = addSite(project, onPlane(event.at), document.frequency());
            }))
            return;
    } else if (grip.kind == SiteGrip::Kind::Mast) {
        cells = cellsOnMastOf(document.project(), grip.cell);
        const Point mast = event.geometry.plane()->positionOf(*document.project().cells[grip.cell].location);
        const Point target = onPlane(onMap(mast) + event.at - event.origin);
        if (isDrag(event))
            moveOrTurnCells(document, UiText::tr("Move Site"),
                            [&](Project& project) { moveCells(project, cells, target); });
        std::erase_if(cells, [&](int cell) { return !event.geometry.shows(cell); });
    } else if (isDrag(event)) {
        const double degrees = turnOf(event, grip.cell);
        const std::vector<int> turned = event.modifiers.testFlag(Qt::ShiftModifier)
                                            ? cellsOnMastOf(document.project(), grip.cell)
                                            : cells;
        moveOrTurnCells(document, UiText::tr("Turn Sector"),
                        [&](Project& project) { turnCells(project, turned, degrees); });
    }
    document.select(cells);
}

void SiteTool::paintCursor(QPainter& painter, const Viewport& viewport, const ToolEvent& event) const {
    const SiteGrip grip = gripAt(event, event.origin);
    if (event.pressed && grip.kind != SiteGrip::Kind::Ground) {
        paintGuide(painter, viewport, {*event.geometry.mast(grip.cell), event.at});
        return;
    }
    for (const int cell : cellsWithinReach(event, event.at))
        if (const std::optional<QPointF> handle = handleOf(event, cell))
            paintGuide(painter, viewport, {*event.geometry.mast(cell), *handle});
    QPointF mark = event.at;
    if (grip.kind != SiteGrip::Kind::Ground)
        mark =
            grip.kind == SiteGrip::Kind::Mast ? *event.geometry.mast(grip.cell) : *handleOf(event, grip.cell);
    painter.setPen(QPen(Theme::current().accent, 2));
    painter.setBrush(grip.kind == SiteGrip::Kind::Ground ? QBrush() : QBrush(Theme::current().accent));
    painter.drawEllipse(viewport.toScreen(mark), 6.0, 6.0);
}

void PathTool::release(const ToolEvent& event) {
    if (!isDrag(event))
        return;
    const MapPlane plane = *event.geometry.plane();
    DrawnPath path{plane.locationOf(onPlane(event.origin)), plane.locationOf(onPlane(event.at))};
    shown_ = QLineF(event.origin, event.at);
    if (const SiteGrip grip = gripAt(event, event.origin); grip.kind == SiteGrip::Kind::Mast) {
        path.cell = grip.cell;
        path.from = *event.document.project().cells[grip.cell].location;
        shown_->setP1(*event.geometry.mast(grip.cell));
    }
    drawn_(path);
}

void PathTool::paintCursor(QPainter& painter, const Viewport& viewport, const ToolEvent& event) const {
    if (event.pressed)
        paintGuide(painter, viewport, {event.origin, event.at});
}

void PathTool::paintTrace(QPainter& painter, const Viewport& viewport) const {
    if (shown_)
        paintGuide(painter, viewport, *shown_);
}

} // namespace retune::ui
