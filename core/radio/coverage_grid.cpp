#include "core/radio/coverage_grid.h"

#include "core/base/error.h"
#include "core/base/limits.h"
#include "core/model/ground_values.h"
#include "core/radio/footprint.h"

#include <algorithm>
#include <utility>

namespace retune {
namespace {

/// The size of a project's prediction, at any resolution.
class PredictionSize {
public:
    PredictionSize(const Project& project, const MapPlane& plane) : project_(project), plane_(plane) {
        for (const Cell& cell : project.cells) {
            if (!cell.location)
                continue;
            const auto [x, y] = plane.positionOf(*cell.location);
            northWest_ = {std::min(northWest_.x, x), std::max(northWest_.y, y)};
            southEast_ = {std::max(southEast_.x, x), std::min(southEast_.y, y)};
        }
    }

    MapGrid gridAt(double resolution) const {
        MapGrid grid{.plane = plane_, .resolution = resolution};
        const PixelBox first = boxAround(grid, northWest_, project_.ground.radius);
        const PixelBox last = boxAround(grid, southEast_, project_.ground.radius);
        static_cast<PixelBox&>(grid) = {first.left, first.top, last.left + last.columns - first.left,
                                        last.top + last.rows - first.top};
        return grid;
    }

    bool mapFitsAt(double resolution) const {
        return std::cmp_less_equal(gridAt(resolution).size(), limits::mapPixels);
    }

    bool cellsFitAt(double resolution) const {
        const double reach = project_.ground.radius / resolution;
        const double pixels = 4 * reach * reach * project_.cellCount();
        return pixels <= limits::cellPixels &&
               (project_.ground.terrain.empty() || pixels * reach / 2 <= limits::pathPoints);
    }

    /// The finest of at most two significant digits, so that it is easy to type. The coarsest always fits.
    int fittingResolution() const {
        int metres = 1;
        while (metres < resolutionRange.most &&
               (metres <= project_.ground.resolution || !mapFitsAt(metres) || !cellsFitAt(metres)))
            metres += metres < 100 ? 1 : metres < 1000 ? 10 : 100;
        return metres;
    }

private:
    const Project& project_;
    MapPlane plane_;
    Point northWest_{INFINITY, -INFINITY};
    Point southEast_{-INFINITY, INFINITY};
};

} // namespace

MapGrid gridFor(const Project& project, const MapPlane& plane) {
    const PredictionSize size(project, plane);
    const double resolution = project.ground.resolution;
    const MapGrid grid = size.gridAt(resolution);
    if (!size.mapFitsAt(resolution))
        reject("the map would cover {:.0f} by {:.0f} km, which at a resolution of {:g} m is {:.0f} million "
               "pixels; the most is {} million. Choose a resolution of {} m, or predict the network in parts",
               grid.columns * resolution / 1000, grid.rows * resolution / 1000, resolution,
               static_cast<double>(grid.size()) / 1e6, limits::mapPixels / 1'000'000,
               size.fittingResolution());
    if (!size.cellsFitAt(resolution))
        reject("{} with a radius of {:g} km at a resolution of {:g} m are too much to predict. Choose a "
               "resolution of {} m, or a smaller radius",
               counted(project.cellCount(), "{} cell", "{} cells"), project.ground.radius / 1000, resolution,
               size.fittingResolution());
    return grid;
}

} // namespace retune
