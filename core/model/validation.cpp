#include "core/base/error.h"
#include "core/base/limits.h"
#include "core/model/ground_values.h"
#include "core/model/parameter.h"
#include "core/model/value_ranges.h"

#include <algorithm>
#include <cmath>
#include <unordered_set>

namespace retune {
namespace {

void validateChannels(const std::vector<int>& channels, const Cell& cell, std::string_view key) {
    for (const int channel : channels)
        if (channel < 0 || channel > limits::channelNumber)
            reject("cell \"{}\": {} holds channel {}, but channel numbers run from 0 to {}", cell.id, key,
                   channel, limits::channelNumber);
}

void validateSpectrum(const Spectrum& spectrum) {
    requireWithin(spectrum.callsPerChannel, 1, limits::callsPerChannel, "spectrum.calls_per_channel");
    requireWithin(spectrum.signalling, 0, limits::callsPerChannel, "spectrum.signalling");
    requireWithin(spectrum.gradeOfService, 1e-9, 0.99, "spectrum.grade_of_service");
    if (spectrum.numbering == Numbering::GsmWrapped &&
        (spectrum.band.endless() || spectrum.band.last() > 1023))
        reject("spectrum.channels: a band whose numbers wrap must lie within 0-1023");
}

void validateCells(const Project& project) {
    requireWithin(project.cellCount(), 0, limits::cells, phrase("the number of cells"));
    std::unordered_set<std::string_view> ids;
    GridIndex grid;
    for (int index = 0; index < project.cellCount(); ++index) {
        const Cell& cell = project.cells[index];
        if (cell.id.empty())
            reject("cells[{}] has no id", index);
        if (!ids.insert(cell.id).second)
            reject("cells[{}]: the id \"{}\" is used twice", index, cell.id);
        validateChannels(cell.blocked, cell, "blocked");
        validateChannels(cell.locked, cell, "locked");
        for (const OutsideNeighbour& neighbour : cell.outsideNeighbours)
            validateChannels(neighbour.channels, cell, "outside_neighbours");
        if (cell.installedTrxs)
            requireWithin(*cell.installedTrxs, 1, limits::carriersPerCell,
                          fmt::format("cells[{}].installed_trxs", index));
        if (project.layout == LayoutKind::Free)
            continue;
        for (const int coordinate : {cell.at.x, cell.at.y})
            requireWithin(coordinate, -limits::gridCoordinate, limits::gridCoordinate,
                          fmt::format("cells[{}].at", index));
        if (!grid.add(cell.at, index))
            reject("cells \"{}\" and \"{}\" are both at [{}, {}]", project.cells[*grid.cellAt(cell.at)].id,
                   cell.id, cell.at.x, cell.at.y);
    }
}

void validateRules(const Project& project) {
    const Rules& rules = project.rules;
    requireWithin(rules.clusterSize, 0, limits::clusterSize, "rules.cluster_size");
    requireWithin(rules.reuseSteps, 0, limits::reuseSteps, "rules.reuse_steps");
    requireWithin(rules.adjacent, 0, limits::gap, "rules.adjacent");
    requireWithin(rules.coCell, 0, limits::gap, "rules.co_cell");
    requireWithin(rules.coSite, 0, limits::gap, "rules.co_site");
    for (const int gap : rules.handoverGaps)
        requireWithin(gap, 0, limits::gap, "rules.handover_gaps");
    for (const PairGap& pair : rules.pairs) {
        validatePair(project, pair.a, pair.b, "rules.pairs", true);
        if (pair.gap < 0 || pair.gap > limits::gap)
            reject("rules.pairs: the gap of \"{}\" and \"{}\" is {}, but must be between 0 and {}",
                   project.cells[pair.a].id, project.cells[pair.b].id, pair.gap, limits::gap);
    }
    for (const Handover& handover : rules.handovers)
        validatePair(project, handover.from, handover.to, "rules.handovers", false);
    for (const Interference& entry : rules.interference) {
        validatePair(project, entry.from, entry.to, "rules.interference", false);
        requireWithin(entry.coChannel, 0, 1e9, "rules.interference");
        requireWithin(entry.adjacentChannel, 0, 1e9, "rules.interference");
    }
    if (!rules.ci)
        return;
    if (project.layout == LayoutKind::Free)
        reject("rules.ci needs a grid, but the layout is free");
    requireWithin(rules.ci->threshold, 1e-9, 1e15, "rules.ci.threshold");
    requireWithin(rules.ci->pathLossExponent, 0.1, 10, "rules.ci.path_loss_exponent");
    requireWithin(rules.ci->servingDistance, 1e-6, 1e3, "rules.ci.serving_distance");
}

void validatePlan(const Project& project, const Plan& plan, std::string_view key) {
    if (plan.size() != project.cells.size())
        reject("{} does not have one entry for each cell", key);
    const Parameter& parameter = parameterOf(project);
    for (int cell = 0; cell < project.cellCount(); ++cell) {
        validateChannels(plan[cell], project.cells[cell], key);
        if (!parameter.followsDemand && plan[cell].size() > 1)
            reject("cell \"{}\": {} holds {}, but a cell has only one", project.cells[cell].id, key,
                   parameter.words.count(sizeOf(plan[cell])));
    }
}

/// Returns the carriers that the zone demands, roughly when it is in Erlangs.
double validateDemand(const Project& project, const Zone& zone) {
    if (zone.demand.size() != project.cells.size())
        reject("zone \"{}\" does not have one demand for each cell", zone.name);
    const bool inChannels = zone.unit == DemandUnit::Channels;
    const double most = inChannels ? limits::carriersPerCell : limits::erlangsPerCell;
    double total = 0;
    for (int cell = 0; cell < project.cellCount(); ++cell) {
        const double demand = zone.demand[cell];
        if (std::isnan(demand) || demand < 0 || demand > most)
            reject("zone \"{}\": the demand of cell \"{}\" is {}, but must be between 0 and {}", zone.name,
                   project.cells[cell].id, demand, most);
        if (inChannels && demand != std::floor(demand))
            reject("zone \"{}\": cell \"{}\" demands {} channels, which is not a whole number", zone.name,
                   project.cells[cell].id, demand);
        total += inChannels ? demand : demand / project.spectrum.callsPerChannel;
    }
    return total;
}

void validateZones(const Project& project) {
    requireWithin(project.zoneCount(), 0, limits::zones, phrase("the number of zones"));
    std::unordered_set<std::string_view> names;
    double carriers = 0;
    for (const Zone& zone : project.zones) {
        if (!names.insert(zone.name).second)
            reject("two zones are named \"{}\"", zone.name);
        carriers += validateDemand(project, zone);
        if (zone.start)
            requireWithin(*zone.start, 0, 24 * 60 - 1,
                          phrase("the start of zone \"{}\" in minutes", zone.name));
        if (zone.plan)
            validatePlan(project, *zone.plan, phrase("the plan of zone \"{}\"", zone.name));
    }
    requireWithin(carriers, 0, limits::carriers, phrase("the number of carriers demanded in all zones"));
}

} // namespace

void validate(const Project& project) {
    validateSpectrum(project.spectrum);
    validateCells(project);
    validateRules(project);
    validateZones(project);
    validateGround(project);
    if (const auto validateOwn = parameterOf(project).validate)
        validateOwn(project);
    if (project.livePlan)
        validatePlan(project, *project.livePlan, "live_plan");
}

} // namespace retune
