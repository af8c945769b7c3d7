#include "core/radio/coverage.h"

#include "core/base/error.h"
#include "core/base/parallel.h"
#include "core/radio/coverage_grid.h"
#include "core/radio/coverage_notes.h"
#include "core/raster/terrain.h"

#include <algorithm>
#include <atomic>

namespace retune {
namespace {

/// The earlier plane, where that is the same but for rounding.
MapPlane planeFor(const Project& project, const Coverage* earlier) {
    const auto plane = MapPlane::of(project.cells);
    if (!plane)
        reject("a prediction needs the latitude and longitude of the cells, and this project has none");
    const bool isSame =
        earlier != nullptr && courseBetween(earlier->grid().plane.middle(), plane->middle()).metres < 1;
    return isSame ? earlier->grid().plane : *plane;
}

class CoverageMaker {
public:
    CoverageMaker(const Project& project, const PredictionRun& run, const Coverage* earlier)
        : project_(project), run_(run), earlier_(earlier),
          grid_(gridFor(project, planeFor(project, earlier))),
          coverage_{.footprints = std::vector<std::shared_ptr<const CellFootprint>>(project.cells.size()),
                    .radios = cellRadiosOf(project),
                    .ground = project.ground,
                    .terrainStamp = terrainStamp(project.ground.terrain)} {}

    std::optional<Coverage> run() {
        const std::vector<std::vector<int>> masts = reuseFootprints();
        const bool keepsLandscape = hasSameTerrain() && earlier_->grid() == grid_;
        const Terrain terrain =
            masts.empty() && keepsLandscape ? Terrain() : Terrain(project_.ground.terrain);
        if (keepsLandscape)
            coverage_.landscape = earlier_->landscape;
        else
            coverage_.landscape = std::make_shared<const Landscape>(
                Landscape{grid_, terrain.empty() ? std::vector<float>()
                                                 : terrain.heightsIn(grid_.window(), run_.stop)});
        predict(masts, terrain);
        if (run_.stop.stop_requested())
            return std::nullopt;
        addNotes(project_, coverage_);
        return std::move(coverage_);
    }

private:
    bool hasSameTerrain() const {
        return earlier_ != nullptr && earlier_->terrainStamp == coverage_.terrainStamp;
    }

    bool hasSameConditions() const {
        const Ground& ground = project_.ground;
        return hasSameTerrain() && earlier_->grid().plane == grid_.plane &&
               earlier_->ground.model == ground.model && earlier_->ground.resolution == ground.resolution &&
               earlier_->ground.radius == ground.radius;
    }

    RadioSource sourceOf(int cell) const {
        return {*project_.cells[cell].location, coverage_.radios[cell].megahertz,
                Radiator(project_.ground, project_.cells[cell])};
    }

    /// Returns the cells that are left, in sets that share their paths.
    std::vector<std::vector<int>> reuseFootprints() {
        const auto pathKeyOf = [](const RadioSource& source) {
            return std::array{source.location.latitude, source.location.longitude, source.megahertz,
                              source.radiator.height()};
        };
        std::map<std::array<double, 4>, std::vector<std::shared_ptr<const CellFootprint>>> known;
        if (hasSameConditions())
            for (const auto& footprint : earlier_->footprints)
                if (footprint)
                    known[pathKeyOf(footprint->source)].push_back(footprint);
        std::map<std::array<double, 4>, std::vector<int>> left;
        for (int cell = 0; cell < project_.cellCount(); ++cell) {
            if (!project_.cells[cell].location)
                continue;
            const RadioSource source = sourceOf(cell);
            const auto& alike = known[pathKeyOf(source)];
            if (const auto same = std::ranges::find(alike, source, &CellFootprint::source);
                same != alike.end())
                coverage_.footprints[cell] = *same;
            else
                left[pathKeyOf(source)].push_back(cell);
        }
        std::vector<std::vector<int>> masts;
        for (auto& [key, cells] : left) {
            coverage_.recomputed += sizeOf(cells);
            masts.push_back(std::move(cells));
        }
        return masts;
    }

    void predict(const std::vector<std::vector<int>>& masts, const Terrain& terrain) {
        std::vector<GeoPoint> places(masts.size());
        std::ranges::transform(masts, places.begin(),
                               [this](const auto& cells) { return *project_.cells[cells.front()].location; });
        const std::vector<float> grounds = terrain.heightsAt(places);
        std::atomic<int> done = 0;
        parallelFor(sizeOf(masts), threadCount(run_.threads), [&](int mast) {
            if (run_.stop.stop_requested())
                return;
            const MastPaths paths(*coverage_.landscape, project_.ground, sourceOf(masts[mast].front()),
                                  grounds[mast], run_.stop);
            for (const int cell : masts[mast])
                coverage_.footprints[cell] =
                    std::make_shared<const CellFootprint>(paths.footprintOf(sourceOf(cell)));
            if (run_.progress)
                run_.progress(static_cast<double>(++done) / sizeOf(masts));
        });
    }

    const Project& project_;
    const PredictionRun& run_;
    const Coverage* earlier_;
    MapGrid grid_;
    Coverage coverage_;
};

} // namespace

bool canPredict(const Project& project) {
    return project.layout == LayoutKind::Free &&
           std::ranges::any_of(project.cells, [](const Cell& cell) { return cell.location.has_value(); });
}

bool usesPrediction(const Project& project) {
    return canPredict(project) &&
           (!project.ground.terrain.empty() || project.rules.handoverSource == RelationSource::Predicted ||
            project.rules.interferenceSource == RelationSource::Predicted);
}

std::optional<Coverage> predictCoverage(const Project& project, const PredictionRun& run,
                                        const Coverage* earlier) {
    validate(project);
    return CoverageMaker(project, run, earlier).run();
}

} // namespace retune
