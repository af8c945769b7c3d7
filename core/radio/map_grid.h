#pragma once

#include "core/raster/raster_window.h"

#include <cmath>

namespace retune {

/// Pixels of a project's plane. They are numbered from the plane's middle, eastwards and southwards, so a
/// pixel keeps its number when the network grows.
struct PixelBox {
    int left = 0;
    int top = 0;
    int columns = 0;
    int rows = 0;

    std::size_t size() const { return static_cast<std::size_t>(columns) * rows; }
    std::size_t indexOf(int column, int row) const {
        return static_cast<std::size_t>(row - top) * columns + (column - left);
    }
    bool contains(int column, int row) const {
        return column >= left && column < left + columns && row >= top && row < top + rows;
    }

    bool operator==(const PixelBox&) const = default;
};

struct MapGrid : PixelBox {
    MapPlane plane{{}};
    /// The side of a pixel, in metres.
    double resolution = 1;

    /// In pixels, with whole numbers at the middles of pixels.
    Point inPixels(Point position) const {
        return {position.x / resolution - 0.5, -position.y / resolution - 0.5};
    }
    /// None outside the grid.
    std::optional<std::size_t> indexAt(Point position) const {
        const auto [x, y] = inPixels(position);
        if (std::abs(x) > 1e9 || std::abs(y) > 1e9)
            return std::nullopt;
        const auto column = static_cast<int>(std::lround(x));
        const auto row = static_cast<int>(std::lround(y));
        return contains(column, row) ? std::optional(indexOf(column, row)) : std::nullopt;
    }
    RasterWindow window() const {
        return {projectionOf(plane), {left * resolution, -top * resolution}, resolution, columns, rows};
    }

    bool operator==(const MapGrid&) const = default;
};

} // namespace retune
