#include "core/raster/raster_window.h"

#include <fmt/core.h>

#include <algorithm>

namespace retune {

std::string projectionOf(const MapPlane& plane) {
    return fmt::format("+proj=aeqd +lat_0={:.8f} +lon_0={:.8f} +datum=WGS84 +units=m +no_defs",
                       plane.middle().latitude, plane.middle().longitude);
}

void GeoBox::include(GeoPoint point) {
    south = std::min(south, point.latitude);
    north = std::max(north, point.latitude);
    west = std::min(west, point.longitude);
    east = std::max(east, point.longitude);
    if (east - west > 180) {
        west = -180;
        east = 180;
    }
}

} // namespace retune
