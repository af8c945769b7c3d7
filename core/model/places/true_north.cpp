#include "core/model/places/true_north.h"

#include "core/model/places/geography.h"

#include <algorithm>
#include <cmath>

namespace retune {
namespace {

/// So near the plane's middle, its north is true to a fraction of a degree.
constexpr double undistortedMetres = 20'000;

double metresFromMiddle(const Cell& cell) {
    return cell.location && cell.position ? std::hypot(cell.position->x, cell.position->y) : 0;
}

} // namespace

Point trueOffset(const Cell& from, const Cell& to) {
    if (metresFromMiddle(from) > undistortedMetres && to.location)
        return MapPlane(*from.location).positionOf(*to.location);
    return {to.position->x - from.position->x, to.position->y - from.position->y};
}

void turnAzimuthsWithPlane(std::vector<Cell>& cells) {
    const auto plane = MapPlane::of(cells);
    for (Cell& cell : cells) {
        if (!cell.azimuth || metresFromMiddle(cell) <= undistortedMetres)
            continue;
        const Point here = plane->positionOf(*cell.location);
        // A position that was written by hand may belong to any other plane.
        if (std::hypot(here.x - cell.position->x, here.y - cell.position->y) > sameGroundMetres)
            continue;
        cell.azimuth = plane->bearingOnPlane(*cell.location, *cell.azimuth);
    }
}

double longitudeNear(double reference, double longitude) {
    if (std::abs(longitude - reference) <= 180)
        return longitude;
    return longitude + (longitude < reference ? 360 : -360);
}

} // namespace retune
