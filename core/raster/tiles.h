#pragma once

#include "core/raster/terrain.h"

// The tiles of a web map: squares of the Web Mercator projection, which halve with each level of zoom.
namespace retune {

constexpr int tilePixels = 256;

struct TileKey {
    int zoom = 0;
    /// From the west, and from the north.
    int x = 0;
    int y = 0;

    TileKey parent() const { return {zoom - 1, x / 2, y / 2}; }
    auto operator<=>(const TileKey&) const = default;
};

/// Where a location lies on the world's square: from 0 to 1, eastwards and southwards.
Point onWorldSquare(GeoPoint location);
GeoPoint fromWorldSquare(Point point);

/// The metres of ground that the side of the world's square would have, at the scale of this latitude.
double worldMetresAt(double latitude);

RasterWindow windowOf(TileKey tile);

/// The terrain lit from the north-west, as `RasterFile::pictureIn` gives pixels.
std::vector<std::uint32_t> shadedRelief(const Terrain& terrain, TileKey tile);

} // namespace retune
