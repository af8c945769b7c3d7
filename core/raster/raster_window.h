#pragma once

#include "core/model/places/geography.h"

#include <string>

namespace retune {

/// A rectangle of square pixels in some projection, with north up. Rows run from north to south.
struct RasterWindow {
    /// A PROJ string or an EPSG code.
    std::string projection;
    /// The north-west corner, and the side of a pixel, in the projection's metres.
    Point corner;
    double pixel = 1;
    int columns = 0;
    int rows = 0;

    std::size_t size() const { return static_cast<std::size_t>(columns) * rows; }
};

/// The PROJ string of a project's plane.
std::string projectionOf(const MapPlane& plane);

/// Degrees. A box that crosses the date line has the whole width of the earth.
struct GeoBox {
    double south = 90;
    double west = 180;
    double north = -90;
    double east = -180;

    void include(GeoPoint point);
    bool contains(GeoPoint point) const {
        return meets({point.latitude, point.longitude, point.latitude, point.longitude});
    }
    bool meets(const GeoBox& other) const {
        return south <= other.north && other.south <= north && west <= other.east && other.west <= east;
    }
};

} // namespace retune
