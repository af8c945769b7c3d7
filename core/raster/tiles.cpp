#include "core/raster/tiles.h"

#include <algorithm>
#include <cmath>
#include <numbers>

namespace retune {
namespace {

constexpr double equatorMetres = 40'075'016.68557849;
constexpr double degree = std::numbers::pi / 180;

std::uint32_t reliefColour(double height, double light) {
    // From a pale green in the lowlands to a pale brown on the mountains.
    const double high = std::clamp(height / 1'800, 0.0, 1.0);
    const auto channel = [&](double low, double top) {
        return static_cast<std::uint32_t>(
            std::clamp(std::lerp(low, top, high) * (0.3 + 0.9 * light), 0.0, 255.0));
    };
    return 0xff000000U | channel(226, 240) << 16U | channel(238, 222) << 8U | channel(214, 200);
}

} // namespace

Point onWorldSquare(GeoPoint location) {
    constexpr double furthestLatitude = 85.0511287798;
    const double latitude = std::clamp(location.latitude, -furthestLatitude, furthestLatitude) * degree;
    return {location.longitude / 360 + 0.5, 0.5 - std::asinh(std::tan(latitude)) / (2 * std::numbers::pi)};
}

GeoPoint fromWorldSquare(Point point) {
    return {std::atan(std::sinh((0.5 - point.y) * 2 * std::numbers::pi)) / degree, (point.x - 0.5) * 360};
}

double worldMetresAt(double latitude) {
    return equatorMetres * std::cos(latitude * degree);
}

RasterWindow windowOf(TileKey tile) {
    const double side = std::ldexp(equatorMetres, -tile.zoom);
    return {"EPSG:3857",
            {tile.x * side - equatorMetres / 2, equatorMetres / 2 - tile.y * side},
            side / tilePixels,
            tilePixels,
            tilePixels};
}

std::vector<std::uint32_t> shadedRelief(const Terrain& terrain, TileKey tile) {
    // A slope needs the pixels on both sides, so the window has a rim.
    RasterWindow window = windowOf(tile);
    window.corner = {window.corner.x - window.pixel, window.corner.y + window.pixel};
    window.columns = window.rows = tilePixels + 2;
    const std::vector<float> heights = terrain.heightsIn(window);
    const double latitude = fromWorldSquare({0, std::ldexp(tile.y + 0.5, -tile.zoom)}).latitude;
    const double twoPixels = 2 * window.pixel * std::cos(latitude * degree);
    std::vector<std::uint32_t> pixels;
    for (int row = 1; row <= tilePixels; ++row) {
        for (int column = 1; column <= tilePixels; ++column) {
            const auto at = [&](int right, int down) {
                return heights[(row + down) * window.columns + column + right];
            };
            const double east = (at(1, 0) - at(-1, 0)) / twoPixels;
            const double south = (at(0, 1) - at(0, -1)) / twoPixels;
            // The sun stands 45 degrees high.
            const double light =
                (0.5 * (east + south) + std::numbers::sqrt2 / 2) / std::hypot(east, south, 1.0);
            pixels.push_back(std::isnan(light + at(0, 0)) ? 0 : reliefColour(at(0, 0), light));
        }
    }
    return pixels;
}

} // namespace retune
