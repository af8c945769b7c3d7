#include "core/import/traffic/service_areas.h"

#include "core/model/places/geography.h"
#include "core/model/places/true_north.h"

#include <algorithm>
#include <cmath>

namespace retune {
namespace {

using Polygon = std::vector<Point>;

Point minus(Point a, Point b) {
    return {a.x - b.x, a.y - b.y};
}

double dot(Point a, Point b) {
    return a.x * b.x + a.y * b.y;
}

double lengthOf(Point offset) {
    return std::sqrt(dot(offset, offset));
}

/// Moves cells onto a mast that stands on the same ground, so that none is left with a sliver.
void gatherCloseMasts(std::vector<Cell>& cells) {
    const Masts masts(cells);
    std::vector<bool> settled(masts.all().size());
    for (int index = 0; index < sizeOf(settled); ++index) {
        const Point here = masts.all()[index].position;
        for (const int near : settled[index] ? std::vector<int>() : masts.nearest(here, 16)) {
            if (settled[near] || lengthOf(minus(masts.all()[near].position, here)) >= sameGroundMetres)
                continue;
            settled[near] = true;
            for (const int cell : masts.all()[near].cells)
                cells[cell].position = here;
        }
    }
}

void placeStragglers(std::vector<Cell>& cells) {
    const Masts masts(cells);
    const double spacing = masts.usualSpacing();
    Point corner = masts.all().empty() ? Point() : masts.all().front().position;
    for (const Mast& mast : masts.all())
        corner = {std::min(corner.x, mast.position.x), std::min(corner.y, mast.position.y)};
    const int columns = 1 + static_cast<int>(std::sqrt(cells.size()));
    for (int placed = 0; Cell & cell : cells) {
        if (cell.position)
            continue;
        const int row = placed / columns;
        cell.position = {corner.x + spacing * (placed++ % columns), corner.y - spacing * (5 + row)};
    }
}

/// What is left of a convex polygon round the origin on our side of the line halfway to `other`.
Polygon clippedTowards(const Polygon& polygon, Point other) {
    Polygon kept;
    for (std::size_t index = 0; index < polygon.size(); ++index) {
        const Point from = polygon[index];
        const Point to = polygon[(index + 1) % polygon.size()];
        const double a = dot(from, other) - dot(other, other) / 2;
        const double b = dot(to, other) - dot(other, other) / 2;
        if (a <= 0)
            kept.push_back(from);
        if ((a < 0 && b > 0) || (a > 0 && b < 0))
            kept.push_back({from.x + (to.x - from.x) * a / (a - b), from.y + (to.y - from.y) * a / (a - b)});
    }
    return kept;
}

/// The mast's ground, with the mast at the origin.
Polygon groundOf(const Masts& masts, const Mast& mast, double spacing) {
    const auto offsetOf = [&](int other) { return minus(masts.all()[other].position, mast.position); };
    std::vector<int> near = masts.nearest(mast.position, 16);
    const double third = lengthOf(offsetOf(near[std::min(3, sizeOf(near) - 1)]));
    const double reach = std::clamp(0.8 * third, 0.75 * spacing, 4 * spacing);
    Polygon ground;
    for (int corner = 0; corner < 24; ++corner) {
        const Point unit = unitAlong(corner * 15);
        ground.push_back({unit.x * reach, unit.y * reach});
    }
    for (int index = 1; index < sizeOf(near); ++index) {
        const Point other = offsetOf(near[index]);
        if (std::ranges::all_of(ground,
                                [&](Point corner) { return 4 * dot(corner, corner) <= dot(other, other); }))
            break;
        ground = clippedTowards(ground, other);
        // Masts at one distance may come in another order in a longer list, so all are applied again.
        if (index + 1 == sizeOf(near) && near.size() < std::min<std::size_t>(masts.all().size(), 256)) {
            near = masts.nearest(mast.position, 4 * sizeOf(near));
            index = 0;
        }
    }
    return ground;
}

Point edgeAlong(const Polygon& ground, double bearing) {
    const Point unit = unitAlong(bearing);
    double reach = lengthOf(std::ranges::max(ground, {}, lengthOf));
    for (std::size_t index = 0; index < ground.size(); ++index) {
        const Point side = minus(ground[(index + 1) % ground.size()], ground[index]);
        const Point outward = {-side.y, side.x};
        if (lengthOf(side) > 1e-6 * reach && dot(unit, outward) > 0)
            reach = std::min(reach, dot(ground[index], outward) / dot(unit, outward));
    }
    return {unit.x * reach, unit.y * reach};
}

Polygon wedgeOf(const Polygon& ground, double from, double to) {
    std::map<double, Point> corners;
    for (const Point corner : ground)
        if (const double turn = std::fmod(bearingAlong(corner) - from + 1080, 360); turn < to - from)
            corners[turn] = corner;
    Polygon wedge = {Point(), edgeAlong(ground, from)};
    for (const auto& corner : corners)
        wedge.push_back(corner.second);
    wedge.push_back(edgeAlong(ground, to));
    return wedge;
}

/// The mast's cells by bearing. Those without an azimuth are spread evenly, in the order of their sectors.
std::map<double, std::vector<int>> cellsByBearing(const std::vector<Cell>& cells, std::vector<int> onMast) {
    std::ranges::stable_sort(onMast, {}, [&](int cell) { return cells[cell].sector; });
    std::map<double, std::vector<int>> groups;
    for (int rank = 0; const int cell : onMast)
        groups[std::fmod(cells[cell].azimuth.value_or(360.0 * rank++ / sizeOf(onMast)), 360)].push_back(cell);
    return groups;
}

ServiceArea measuredArea(Point mast, Polygon outline) {
    ServiceArea area{.mast = mast, .room = 2 * lengthOf(std::ranges::max(outline, {}, lengthOf))};
    double twiceArea = 0;
    Point moment;
    for (std::size_t index = 0; index < outline.size(); ++index) {
        const Point from = outline[index];
        const Point to = outline[(index + 1) % outline.size()];
        const double cross = from.x * to.y - to.x * from.y;
        twiceArea += cross;
        moment = {moment.x + (from.x + to.x) * cross, moment.y + (from.y + to.y) * cross};
    }
    const Point centre =
        twiceArea == 0 ? Point() : Point{moment.x / (3 * twiceArea), moment.y / (3 * twiceArea)};
    for (std::size_t index = 0; index < outline.size(); ++index) {
        const Point side = minus(outline[(index + 1) % outline.size()], outline[index]);
        const Point offset = minus(centre, outline[index]);
        const double along =
            dot(side, side) == 0 ? 0 : std::clamp(dot(offset, side) / dot(side, side), 0.0, 1.0);
        area.room = std::min(area.room, 2 * lengthOf(minus(offset, {side.x * along, side.y * along})));
    }
    for (Point& corner : outline)
        corner = {corner.x + mast.x, corner.y + mast.y};
    area.outline = std::move(outline);
    area.centre = {centre.x + mast.x, centre.y + mast.y};
    return area;
}

void divideGround(const std::vector<Cell>& cells, const Mast& mast, const Polygon& ground,
                  std::vector<ServiceArea>& areas) {
    if (mast.cells.size() == 1) {
        areas[mast.cells[0]] = measuredArea(mast.position, ground);
        return;
    }
    const auto groups = cellsByBearing(cells, mast.cells);
    double before = groups.rbegin()->first - 360;
    for (auto group = groups.begin(); group != groups.end(); before = group++->first) {
        const double after =
            std::next(group) == groups.end() ? groups.begin()->first + 360 : std::next(group)->first;
        const double width = (after - before) / 2 / sizeOf(group->second);
        for (double from = (before + group->first) / 2; const int cell : group->second) {
            areas[cell] = measuredArea(mast.position, wedgeOf(ground, from, from + width));
            from += width;
        }
    }
}

} // namespace

std::vector<ServiceArea> serviceAreas(std::vector<Cell> cells) {
    if (std::ranges::any_of(cells, [](const Cell& cell) { return cell.location && !cell.position; }))
        placeOnPlane(cells);
    turnAzimuthsWithPlane(cells);
    if (std::ranges::any_of(cells, [](const Cell& cell) { return cell.location.has_value(); }))
        gatherCloseMasts(cells);
    placeStragglers(cells);
    const Masts masts(cells);
    const double spacing = masts.usualSpacing();
    std::vector<ServiceArea> areas(cells.size());
    for (const Mast& mast : masts.all())
        divideGround(cells, mast, groundOf(masts, mast, spacing), areas);
    for (int cell = 0; cell < sizeOf(cells); ++cell)
        areas[cell].bearing = cells[cell].azimuth;
    return areas;
}

} // namespace retune
