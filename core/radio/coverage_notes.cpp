// Says where a prediction rests on a default, lacks terrain, or uses its model outside the range that it was
// fitted for.
#include "core/radio/coverage_notes.h"

#include "core/io/examples.h"
#include "core/model/ground_values.h"
#include "core/radio/path_loss.h"
#include "core/radio/servers.h"

#include <algorithm>

namespace retune {
namespace {

template <typename Holds>
Examples cellsWhere(const Project& project, Holds holds) {
    Examples found;
    for (int cell = 0; cell < project.cellCount(); ++cell)
        if (holds(cell))
            found.add([&] { return project.cells[cell].id; });
    return found;
}

std::string cellsText(const Examples& cells) {
    return counted(cells.count(), "{} cell", "{} cells");
}

std::vector<bool> pixelsInReach(const Coverage& coverage) {
    const MapGrid& grid = coverage.grid();
    std::vector<bool> isReached(grid.size());
    for (const auto& footprint : coverage.footprints)
        if (footprint)
            forEachLevel(grid, *footprint, {grid.top, grid.top + grid.rows},
                         [&](std::size_t pixel, Level /*level*/) { isReached[pixel] = true; });
    return isReached;
}

void noteMissingTerrain(const Project& project, Coverage& coverage) {
    const auto& [grid, heights] = *coverage.landscape;
    if (heights.empty()) {
        coverage.notes.push_back(phrase("The project has no terrain, so the ground is taken to be flat."));
        return;
    }
    const std::vector<bool> isReached = pixelsInReach(coverage);
    double reached = 0;
    double missing = 0;
    GeoBox gap;
    for (int row = grid.top; row < grid.top + grid.rows; ++row) {
        std::optional<std::pair<int, int>> ends;
        for (int column = grid.left; column < grid.left + grid.columns; ++column) {
            reached += isReached[grid.indexOf(column, row)] ? 1 : 0;
            if (isReached[grid.indexOf(column, row)] && std::isnan(heights[grid.indexOf(column, row)])) {
                ++missing;
                ends = {ends ? ends->first : column, column};
            }
        }
        if (ends)
            for (const int column : {ends->first, ends->second})
                gap.include(grid.plane.locationOf(
                    {(column + 0.5) * grid.resolution, -(row + 0.5) * grid.resolution}));
    }
    coverage.missingTerrain = missing / std::max(1.0, reached);
    if (missing > 0)
        coverage.notes.push_back(phrase("The terrain is missing for {:.3g} % of the ground in reach, between "
                                        "latitudes {:.2f} and {:.2f} and "
                                        "longitudes {:.2f} and {:.2f}. There the ground is taken to be flat.",
                                        100 * coverage.missingTerrain, gap.south, gap.north, gap.west,
                                        gap.east));
    const Examples adrift = cellsWhere(project, [&](int cell) {
        return coverage.footprints[cell] && !coverage.footprints[cell]->standsOnTerrain;
    });
    if (!adrift.empty())
        coverage.notes.push_back(
            phrase("The terrain is missing at the masts of {}, which are predicted for flat ground: {}.",
                   cellsText(adrift), adrift.text()));
}

void noteRanges(const Project& project, Coverage& coverage) {
    const Ground& ground = project.ground;
    std::vector<std::string>& notes = coverage.notes;
    const auto outside = [&](const HataRange& range, auto valueOf) {
        return cellsWhere(project, [&](int cell) {
            return coverage.footprints[cell] && !range.holds(valueOf(coverage.footprints[cell]->source));
        });
    };
    if (const Examples cells =
            outside(hataMegahertz, [](const RadioSource& source) { return source.megahertz; });
        !cells.empty())
        notes.push_back(phrase(
            "The Hata model was fitted for 150 to 2000 MHz, and is used outside that range for {}: {}.",
            cellsText(cells), cells.text()));
    if (const Examples cells =
            outside(hataMastHeight, [](const RadioSource& source) { return source.radiator.height(); });
        !cells.empty())
        notes.push_back(phrase(
            "The Hata model was fitted for masts of 30 to 200 m, and is used outside that range for {}: {}.",
            cellsText(cells), cells.text()));
    if (!hataMobileHeight.holds(ground.model.mobileHeight))
        notes.push_back(phrase(
            "The Hata model was fitted for receivers at 1 to 10 m, and is used here for one at {:g} m.",
            ground.model.mobileHeight));
    notes.push_back(
        ground.radius > 1000 * hataKm.most
            ? phrase("The Hata model was fitted for 1 to 20 km, so levels nearer to a mast, or further from "
                     "it, are less sure.")
            : phrase("The Hata model was fitted from 1 km on, so levels nearer to a mast are less sure."));
}

bool servesAtItsRim(const CellFootprint& footprint) {
    const auto isInReach = [](Level level) { return level != noSignal; };
    for (int row = 0; row < footprint.box.rows; ++row) {
        const auto levels = std::span(footprint.levels)
                                .subspan(footprint.box.indexOf(footprint.box.left, footprint.box.top + row),
                                         footprint.box.columns);
        const auto west = std::ranges::find_if(levels, isInReach);
        if (west != levels.end() &&
            std::max(*west, *std::find_if(levels.rbegin(), levels.rend(), isInReach)) >= weakestService)
            return true;
    }
    return false;
}

void noteReach(const Project& project, Coverage& coverage) {
    const Examples cut = cellsWhere(project, [&](int cell) {
        return coverage.footprints[cell] && servesAtItsRim(*coverage.footprints[cell]);
    });
    if (!cut.empty())
        coverage.notes.push_back(phrase(
            "The radius of {:g} km cuts off the signal of {}. So the served area depends on the radius, and "
            "the C/I near its edge is too good.",
            project.ground.radius / 1000, cellsText(cut)));
    // Hata's loss grows by about 35 dB for each tenfold distance, and that of free space by 20.
    constexpr double slopeOfFreeSpace = -15;
    if (project.ground.model.slope < slopeOfFreeSpace)
        coverage.notes.push_back(phrase(
            "With a slope of {:.1f} dB, the loss grows more slowly than in free space. Trust the levels "
            "only at the distances that were measured.",
            project.ground.model.slope));
}

void noteDefaults(const Project& project, Coverage& coverage) {
    std::vector<std::string>& notes = coverage.notes;
    if (const Examples cells = cellsWhere(project, [&](int cell) { return !coverage.footprints[cell]; });
        !cells.empty())
        notes.push_back(phrase("Nothing is predicted for {} without a latitude and longitude: {}.",
                               cellsText(cells), cells.text()));
    if (const auto radio = std::ranges::find(coverage.radios, true, &CellRadio::isAssumed);
        radio != coverage.radios.end())
        notes.push_back(
            phrase("The project does not tell the frequency of every cell, so {:g} MHz is assumed.",
                   radio->megahertz));
    const Examples incomplete = cellsWhere(project, [&](int cell) {
        const Antenna& antenna = project.cells[cell].antenna;
        return !antenna.height || !antenna.power ||
               (antenna.pattern.empty() && (!antenna.gain || !antenna.tilt));
    });
    if (incomplete.empty())
        return;
    const Antenna sector = defaultAntenna(true);
    const Antenna omni = defaultAntenna(false);
    notes.push_back(phrase("Defaults fill in what the antennas of {} lack: a height of {:g} m and {:g} dBm; "
                           "for a sector {:g} dBi, a tilt of "
                           "{:g}° and a beam width of {:g}°; and otherwise {:g} dBi.",
                           cellsText(incomplete), *sector.height, *sector.power, *sector.gain, *sector.tilt,
                           *sector.beamWidth, *omni.gain));
}

} // namespace

void addNotes(const Project& project, Coverage& coverage) {
    noteMissingTerrain(project, coverage);
    noteDefaults(project, coverage);
    noteReach(project, coverage);
    noteRanges(project, coverage);
}

} // namespace retune
