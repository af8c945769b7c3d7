#include "core/model/places/outlines.h"

#include "core/model/places/geography.h"
#include "core/model/places/true_north.h"

#include <algorithm>
#include <cmath>
#include <numbers>

namespace retune {
namespace {

/// The corners east and north of the first, in degrees of latitude. `squeeze` is the length of a degree of
/// longitude.
std::vector<Point> flattenedOutline(const std::vector<GeoPoint>& corners, double squeeze) {
    const GeoPoint first = corners.front();
    std::vector<Point> flat;
    flat.reserve(corners.size());
    for (const GeoPoint& corner : corners)
        flat.push_back({(longitudeNear(first.longitude, corner.longitude) - first.longitude) * squeeze,
                        corner.latitude - first.latitude});
    return flat;
}

double distanceBetweenCorners(Point one, Point other) {
    return std::hypot(one.x - other.x, one.y - other.y);
}

/// The corner from which all the others are equally far, as the arc of a wedge is from its tip.
std::optional<int> centreOfArc(const std::vector<Point>& flat) {
    const int count = sizeOf(flat);
    // Any corner of an equilateral triangle would do, so it takes a longer arc to tell.
    if (count < 4)
        return std::nullopt;
    const auto shorterSide = [&](int corner) {
        return std::min(distanceBetweenCorners(flat[corner], flat[(corner + 1) % count]),
                        distanceBetweenCorners(flat[corner], flat[(corner + count - 1) % count]));
    };
    int tip = 0;
    for (int corner = 1; corner < count; ++corner)
        if (shorterSide(corner) > 1.05 * shorterSide(tip))
            tip = corner;
    const double radius = shorterSide(tip);
    const bool isArc = std::ranges::all_of(flat, [&](Point corner) {
        const double distance = distanceBetweenCorners(corner, flat[tip]);
        return distance == 0 || std::abs(distance - radius) < 0.05 * radius;
    });
    return isArc ? std::optional(tip) : std::nullopt;
}

/// The corner from which all the others lie ahead, within the width of a sector.
std::optional<int> rearOfBeam(const std::vector<Point>& flat, double azimuth) {
    // A little over 60°, and less than the 67.5° at the corner of an octagon that stands for a circle.
    const double leastCosine = std::cos(66 * std::numbers::pi / 180);
    const Point ahead = unitAlong(azimuth);
    const auto advance = [&](Point corner) { return corner.x * ahead.x + corner.y * ahead.y; };
    const auto rear = std::ranges::min_element(flat, {}, advance);
    const bool isBeam = std::ranges::all_of(flat, [&](Point corner) {
        return advance(corner) - advance(*rear) >= leastCosine * distanceBetweenCorners(corner, *rear);
    });
    return isBeam ? std::optional(static_cast<int>(rear - flat.begin())) : std::nullopt;
}

} // namespace

GeoPoint meanOfPlaces(const std::vector<GeoPoint>& places) {
    GeoPoint sum;
    bool wraps = false;
    for (const GeoPoint& place : places) {
        const double longitude = longitudeNear(places.front().longitude, place.longitude);
        wraps = wraps || longitude != place.longitude;
        sum = {sum.latitude + place.latitude, sum.longitude + longitude};
    }
    GeoPoint mean = {sum.latitude / sizeOf(places), sum.longitude / sizeOf(places)};
    // Rounding keeps the noise of the sum from turning 180° into -180°.
    if (wraps)
        mean.longitude = longitudeNear(0, std::round(mean.longitude * 1e9) / 1e9);
    return mean;
}

GeoPoint mastOfOutline(const std::vector<GeoPoint>& corners, std::optional<double> azimuth) {
    // Some tools draw their wedges round on the ground, and others round in degrees.
    for (const double squeeze : {std::cos(corners.front().latitude * std::numbers::pi / 180), 1.0}) {
        const std::vector<Point> flat = flattenedOutline(corners, squeeze);
        auto tip = centreOfArc(flat);
        if (!tip && azimuth && *azimuth != -1)
            tip = rearOfBeam(flat, *azimuth);
        if (tip)
            return corners[*tip];
    }
    return meanOfPlaces(corners);
}

} // namespace retune
