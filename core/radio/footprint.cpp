#include "core/radio/footprint.h"

#include "core/radio/path_loss.h"

#include <algorithm>
#include <numbers>

namespace retune {
namespace {

/// The ground on the straight line from the mast to a pixel: one height for each column that the line
/// crosses, or for each row if those are more, interpolated between the two nearest pixels.
void listObstacles(const Landscape& landscape, Point mast, int column, int row, double km,
                   std::vector<Obstacle>& obstacles) {
    const MapGrid& grid = landscape.grid;
    const Point way = {mast.x - column, mast.y - row};
    const bool byColumns = std::abs(way.x) >= std::abs(way.y);
    const double along = byColumns ? way.x : way.y;
    const double drift = (byColumns ? way.y : way.x) / std::abs(along);
    const std::ptrdiff_t stride = (along > 0 ? 1 : -1) * (byColumns ? 1 : std::ptrdiff_t{grid.columns});
    const std::ptrdiff_t sideways = (drift >= 0 ? 1 : -1) * (byColumns ? std::ptrdiff_t{grid.columns} : 1);
    // The mast's own pixel is no obstacle to it.
    obstacles.resize(static_cast<std::size_t>(std::max(0.0, std::abs(along) - 0.5)));
    const float* const end = &landscape.heights[grid.indexOf(column, row)];
    const double kmPerStep = km / std::abs(along);
    for (int step = 1; Obstacle & obstacle : obstacles) {
        const double aside = step * std::abs(drift);
        const auto whole = static_cast<std::ptrdiff_t>(aside);
        const float* const near = end + step * stride + whole * sideways;
        obstacle = {km - step * kmPerStep,
                    near[0] + (near[sideways] - near[0]) * (aside - static_cast<double>(whole))};
        ++step;
    }
}

} // namespace

PixelBox boxAround(const MapGrid& grid, Point position, double radius) {
    // One pixel more, for interpolating at the rim.
    const int reach = static_cast<int>(std::ceil(radius / grid.resolution)) + 2;
    const Point middle = grid.inPixels(position);
    return {static_cast<int>(std::lround(middle.x)) - reach, static_cast<int>(std::lround(middle.y)) - reach,
            2 * reach + 1, 2 * reach + 1};
}

MastPaths::MastPaths(const Landscape& landscape, const Ground& ground, const RadioSource& source,
                     double mastGround, const std::stop_token& stop)
    : standsOnTerrain_(!std::isnan(mastGround)) {
    constexpr double degrees = 180 / std::numbers::pi;
    constexpr double nearestKm = 0.02;
    const MapGrid& grid = landscape.grid;
    const PathLossModel& model = ground.model;
    const Point position = grid.plane.positionOf(source.location);
    const Point mast = grid.inPixels(position);
    const double north = grid.plane.bearingOnPlane(source.location, 0);
    const double height = source.radiator.height();
    const HataLoss hata(source.megahertz, height, model.mobileHeight, model.environment);
    box_ = boxAround(grid, position, ground.radius);
    ends_.resize(box_.size());
    std::vector<Obstacle> obstacles;
    for (int row = box_.top; row < box_.top + box_.rows && !stop.stop_requested(); ++row) {
        for (int column = box_.left; column < box_.left + box_.columns; ++column) {
            const Point offset = {(column - mast.x) * grid.resolution, (mast.y - row) * grid.resolution};
            const double metres = std::sqrt(offset.x * offset.x + offset.y * offset.y);
            if (metres > ground.radius)
                continue;
            const double rise =
                landscape.heights.empty() ? NAN : landscape.heights[grid.indexOf(column, row)] - mastGround;
            const double km = std::max(metres / 1000, nearestKm);
            double diffraction = 0;
            if (!std::isnan(rise) && metres > grid.resolution) {
                listObstacles(landscape, mast, column, row, metres / 1000, obstacles);
                diffraction = bullingtonLoss({source.megahertz, metres / 1000, mastGround + height,
                                              mastGround + rise + model.mobileHeight, model.kFactor},
                                             obstacles);
            }
            const double drop = height - model.mobileHeight - (std::isnan(rise) ? 0 : rise);
            ends_[box_.indexOf(column, row)] = {
                static_cast<float>(hata.corrected(model, km, diffraction)),
                static_cast<float>(std::atan2(offset.x, offset.y) * degrees - north),
                static_cast<float>(std::atan(drop / (1000 * km)) * degrees)};
        }
    }
}

CellFootprint MastPaths::footprintOf(const RadioSource& source) const {
    CellFootprint footprint{source, box_, std::vector<Level>(ends_.size(), noSignal), standsOnTerrain_};
    for (std::size_t index = 0; index < ends_.size(); ++index)
        if (const PathEnd& end = ends_[index]; !std::isnan(end.loss))
            footprint.levels[index] = static_cast<Level>(std::lround(
                10 * std::clamp(source.radiator.eirpTowards(end.bearing, end.depression) - end.loss, -300.0,
                                100.0)));
    return footprint;
}

} // namespace retune
