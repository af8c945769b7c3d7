#include "core/model/true_north.h"

#include "core/model/geography.h"

#include <GeographicLib/AzimuthalEquidistant.hpp>

#include <algorithm>
#include <cmath>
#include <numbers>

namespace retune {
namespace {

/// So near the plane's middle, its north is true to a fraction of a degree.
constexpr double undistortedMetres = 20'000;

double metresFromMiddle(const Cell& cell) {
    return cell.location && cell.position ? std::hypot(cell.position->x, cell.position->y) : 0;
}

Point projectedAbout(GeoPoint middle, GeoPoint place) {
    Point metres;
    GeographicLib::AzimuthalEquidistant().Forward(middle.latitude, middle.longitude, place.latitude,
                                                  place.longitude, metres.x, metres.y);
    return metres;
}

/// A project does not store the middle of its plane, and cells may have been deleted since it was chosen.
/// It is the point about which the nearest cell has its position.
std::optional<GeoPoint> middleOfPlane(const std::vector<Cell>& cells) {
    const Cell* nearest = nullptr;
    for (const Cell& cell : cells)
        if (cell.location && cell.position &&
            (!nearest || metresFromMiddle(cell) < metresFromMiddle(*nearest)))
            nearest = &cell;
    if (!nearest)
        return std::nullopt;
    GeoPoint middle = *nearest->location;
    for (int round = 0; round < 30; ++round) {
        const Point found = projectedAbout(middle, *nearest->location);
        const Point error = {found.x - nearest->position->x, found.y - nearest->position->y};
        middle = travelled(middle, std::atan2(error.x, error.y) * 180 / std::numbers::pi,
                           std::hypot(error.x, error.y));
    }
    return middle;
}

} // namespace

Point trueOffset(const Cell& from, const Cell& to) {
    if (metresFromMiddle(from) > undistortedMetres && to.location)
        return projectedAbout(*from.location, *to.location);
    return {to.position->x - from.position->x, to.position->y - from.position->y};
}

void turnAzimuthsWithPlane(std::vector<Cell>& cells) {
    const auto middle = middleOfPlane(cells);
    for (Cell& cell : cells) {
        if (!cell.azimuth || metresFromMiddle(cell) <= undistortedMetres)
            continue;
        const Point here = projectedAbout(*middle, *cell.location);
        // A position that was written by hand may belong to any other plane.
        if (std::hypot(here.x - cell.position->x, here.y - cell.position->y) > sameGroundMetres)
            continue;
        const Point ahead = projectedAbout(*middle, travelled(*cell.location, *cell.azimuth, 100));
        cell.azimuth =
            std::fmod(std::atan2(ahead.x - here.x, ahead.y - here.y) * 180 / std::numbers::pi + 360, 360);
    }
}

double longitudeNear(double reference, double longitude) {
    if (std::abs(longitude - reference) <= 180)
        return longitude;
    return longitude + (longitude < reference ? 360 : -360);
}

} // namespace retune
