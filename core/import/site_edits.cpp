#include "core/import/site_edits.h"

#include "core/base/error.h"
#include "core/import/choices/options.h"
#include "core/import/relations/identity_relations.h"
#include "core/import/spectrum/cell_bands.h"
#include "core/model/parameter.h"
#include "core/model/places/geography.h"
#include "core/model/places/relation_sources.h"

#include <algorithm>
#include <cmath>
#include <set>

namespace retune {
namespace {

/// Far more than a cell has neighbours, so that the edge of the excerpt does not matter.
constexpr int cellsOfAnExcerpt = 400;

/// Also gives a position to each cell that has only a latitude and a longitude.
MapPlane planeToEditOn(Project& project) {
    const std::optional<MapPlane> plane = MapPlane::of(project.cells);
    if (!plane)
        reject("sites can be placed only in a project whose cells have latitudes and longitudes");
    for (Cell& cell : project.cells)
        if (cell.location && !cell.position)
            cell.position = plane->positionOf(*cell.location);
    return *plane;
}

double metresBetween(const Cell& cell, Point position) {
    return cell.position ? std::hypot(cell.position->x - position.x, cell.position->y - position.y)
                         : HUGE_VAL;
}

/// The cells on a frequency, from the nearest.
std::vector<int> cellsAround(const Project& project, Point position, std::optional<int> frequency) {
    std::vector<int> cells;
    for (int cell = 0; cell < project.cellCount(); ++cell)
        if (project.cells[cell].position && project.cells[cell].frequency == frequency)
            cells.push_back(cell);
    std::ranges::stable_sort(cells, {},
                             [&](int cell) { return metresBetween(project.cells[cell], position); });
    cells.resize(std::min(sizeOf(cells), cellsOfAnExcerpt));
    return cells;
}

EstimatedRelations estimateAround(const Project& project, const std::vector<int>& cells) {
    std::set<int> excerpt;
    for (const int cell : cells)
        for (const int near :
             cellsAround(project, *project.cells[cell].position, project.cells[cell].frequency))
            excerpt.insert(near);
    // The rest loses its positions, which takes it out of the estimate and keeps the numbers of the cells.
    Project nearby{.spectrum = project.spectrum, .cells = project.cells, .livePlan = project.livePlan};
    for (int cell = 0; cell < nearby.cellCount(); ++cell)
        if (!excerpt.contains(cell))
            nearby.cells[cell].position.reset();
    const double exponent = ImportOptions().pathLossExponent;
    return !parameterOf(project).isSpectrum ? estimateByFrequency(nearby, exponent)
                                            : estimateWithinBands(nearby, exponent, {});
}

/// Gives the list the estimate's entries for these cells, in place of its own.
template <typename Pair, typename Touches>
void replaceEntries(std::vector<Pair>& list, const std::vector<Pair>& estimate, Touches touches) {
    std::erase_if(list, touches);
    std::ranges::copy_if(estimate, std::back_inserter(list), touches);
}

void estimateAnew(Project& project, const std::vector<int>& cells, bool areNew) {
    Rules& rules = project.rules;
    const auto follows = [&](std::optional<RelationSource> source) {
        return areNew || source == RelationSource::Estimated;
    };
    const bool neighbours = follows(rules.handoverSource);
    const bool interference = follows(rules.interferenceSource) && !rules.interference.empty();
    if (!neighbours && !interference)
        return;
    const EstimatedRelations estimate = estimateAround(project, cells);
    const auto isEdited = [&](int cell) { return std::ranges::count(cells, cell) > 0; };
    if (neighbours)
        replaceEntries(rules.handovers, estimate.handovers,
                       [&](const Handover& pair) { return isEdited(pair.from) || isEdited(pair.to); });
    if (interference)
        replaceEntries(rules.interference, estimate.interference,
                       [&](const Interference& pair) { return isEdited(pair.from) || isEdited(pair.to); });
    rules.estimated = true;
}

std::string unusedSiteName(const Project& project) {
    for (int number = 1;; ++number) {
        std::string name = fmt::format("New{}", number);
        if (std::ranges::none_of(project.cells, [&](const Cell& cell) {
                return cell.site == name || cell.id.starts_with(name + "-");
            }))
            return name;
    }
}

} // namespace

std::vector<int> addSite(Project& project, Point position, std::optional<int> frequency) {
    recordRelationSources(project);
    const GeoPoint location = planeToEditOn(project).locationOf(position);
    const std::vector<int> near = cellsAround(project, position, frequency);
    const std::string site = unusedSiteName(project);
    std::vector<int> cells;
    for (int sector = 1; sector <= 3; ++sector) {
        cells.push_back(addCell(project, {.id = fmt::format("{}-{}", site, sector),
                                          .site = site,
                                          .sector = sector,
                                          .position = position,
                                          .location = location,
                                          .azimuth = 120.0 * (sector - 1),
                                          .frequency = frequency}));
        for (Zone& zone : project.zones)
            zone.demand.back() =
                near.empty() || !parameterOf(project).followsDemand ? 1 : zone.demand[near.front()];
    }
    estimateAnew(project, cells, true);
    return cells;
}

void moveCells(Project& project, const std::vector<int>& cells, Point position) {
    recordRelationSources(project);
    const MapPlane plane = planeToEditOn(project);
    const Point from = project.cells[cells.front()].position.value_or(position);
    for (const int index : cells) {
        Cell& cell = project.cells[index];
        const Point old = cell.position.value_or(from);
        cell.position = {old.x + position.x - from.x, old.y + position.y - from.y};
        cell.location = plane.locationOf(*cell.position);
    }
    estimateAnew(project, cells, false);
}

void turnCells(Project& project, const std::vector<int>& cells, double degrees) {
    recordRelationSources(project);
    std::vector<int> turned;
    for (const int index : cells) {
        Cell& cell = project.cells[index];
        if (!cell.azimuth)
            continue;
        cell.azimuth = std::fmod(std::fmod(*cell.azimuth + degrees, 360) + 360, 360);
        if (cell.position)
            turned.push_back(index);
    }
    estimateAnew(project, turned, false);
}

bool hasRelationsThatStay(const Rules& rules) {
    return (!rules.handovers.empty() && rules.handoverSource != RelationSource::Estimated) ||
           (!rules.interference.empty() && rules.interferenceSource != RelationSource::Estimated);
}

std::vector<int> cellsOnMastOf(const Project& project, int cell) {
    std::vector<int> cells = {cell};
    const std::optional<GeoPoint> mast = project.cells[cell].location;
    for (int other = 0; mast && other < project.cellCount(); ++other)
        if (const std::optional<GeoPoint> location = project.cells[other].location;
            other != cell && location && courseBetween(*mast, *location).metres <= sameGroundMetres)
            cells.push_back(other);
    return cells;
}

} // namespace retune
