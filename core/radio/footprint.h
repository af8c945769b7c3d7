#pragma once

#include "core/radio/antenna_gain.h"
#include "core/radio/map_grid.h"

#include <cstdint>
#include <limits>
#include <span>
#include <stop_token>

namespace retune {

/// A signal level in tenths of a dBm.
using Level = std::int16_t;
constexpr Level noSignal = std::numeric_limits<Level>::min();
/// Ground with a weaker signal than -102 dBm, which is what a GSM phone needs, counts as not served.
constexpr Level weakestService = -1020;

/// All that a cell's footprint depends on, besides the ground and the model.
struct RadioSource {
    GeoPoint location;
    double megahertz = 0;
    Radiator radiator;

    bool operator==(const RadioSource&) const = default;
};

/// The level of one cell round its mast.
struct CellFootprint {
    RadioSource source;
    PixelBox box;
    std::vector<Level> levels;
    /// The terrain has a height at the mast.
    bool standsOnTerrain = false;
};

/// The ground that footprints are worked out on.
struct Landscape {
    MapGrid grid;
    /// In metres, for each pixel of the grid. NaN where the terrain is missing, and empty without terrain.
    std::vector<float> heights;
};

/// The pixels within `radius` metres of a position.
PixelBox boxAround(const MapGrid& grid, Point position, double radius);

/// The paths from one antenna's place to every pixel in reach. Sectors that share a mast, a height and a
/// frequency share them, and they are most of the work.
class MastPaths {
public:
    /// `mastGround` is NaN where it is not known. Incomplete once `stop` is requested.
    MastPaths(const Landscape& landscape, const Ground& ground, const RadioSource& source, double mastGround,
              const std::stop_token& stop);

    CellFootprint footprintOf(const RadioSource& source) const;

private:
    struct PathEnd {
        /// In dB. NaN beyond the radius.
        float loss = NAN;
        /// In degrees: from true north, and below the antenna's horizon.
        float bearing = 0;
        float depression = 0;
    };

    PixelBox box_;
    std::vector<PathEnd> ends_;
    bool standsOnTerrain_;
};

} // namespace retune
