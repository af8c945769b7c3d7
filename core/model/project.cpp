#include "core/model/project.h"

#include "core/base/error.h"

#include <algorithm>
#include <utility>

namespace retune {
namespace {

constexpr int erased = -1;

template <typename Item>
void keepSurvivors(std::vector<Item>& items, const std::vector<int>& newIndex) {
    std::vector<Item> kept;
    for (int cell = 0; cell < sizeOf(items); ++cell)
        if (newIndex[cell] != erased)
            kept.push_back(std::move(items[cell]));
    items = std::move(kept);
}

template <typename Rule>
void renumberRules(std::vector<Rule>& rules, int Rule::*one, int Rule::*other,
                   const std::vector<int>& newIndex) {
    for (Rule& rule : rules) {
        rule.*one = newIndex[rule.*one];
        rule.*other = newIndex[rule.*other];
    }
    std::erase_if(rules, [&](const Rule& rule) { return rule.*one == erased || rule.*other == erased; });
}

} // namespace

void setInstalledTrxs(Project& project, int cell, std::optional<int> count) {
    Cell& changed = project.cells[cell];
    const std::optional<int> before = std::exchange(changed.installedTrxs, count);
    if (!changed.neededTrxs || !before)
        return;
    const int served = std::min(*changed.neededTrxs, count.value_or(*changed.neededTrxs));
    for (Zone& zone : project.zones)
        if (zone.unit == DemandUnit::Channels && zone.demand[cell] == *before)
            zone.demand[cell] = std::max(*before, served);
    if (served == *changed.neededTrxs)
        changed.neededTrxs.reset();
}

Project withoutTrxLimits(Project project) {
    for (Cell& cell : project.cells)
        cell.installedTrxs.reset();
    return project;
}

int addCell(Project& project, Cell cell) {
    project.cells.push_back(std::move(cell));
    for (Zone& zone : project.zones) {
        zone.demand.push_back(0);
        if (zone.plan)
            zone.plan->emplace_back();
    }
    if (project.livePlan)
        project.livePlan->emplace_back();
    return project.cellCount() - 1;
}

void eraseCells(Project& project, const std::vector<int>& cells) {
    std::vector<int> newIndex(project.cells.size());
    for (const int cell : cells)
        newIndex[cell] = erased;
    for (int next = 0; int& index : newIndex)
        if (index != erased)
            index = next++;

    keepSurvivors(project.cells, newIndex);
    for (Zone& zone : project.zones) {
        keepSurvivors(zone.demand, newIndex);
        if (zone.plan)
            keepSurvivors(*zone.plan, newIndex);
    }
    if (project.livePlan)
        keepSurvivors(*project.livePlan, newIndex);
    renumberRules(project.rules.pairs, &PairGap::a, &PairGap::b, newIndex);
    renumberRules(project.rules.handovers, &Handover::from, &Handover::to, newIndex);
    renumberRules(project.rules.interference, &Interference::from, &Interference::to, newIndex);
    if (auto& identities = project.rules.identities) {
        renumberRules(identities->topNeighbours, &CellPair::a, &CellPair::b, newIndex);
        if (identities->secondNeighbours)
            renumberRules(*identities->secondNeighbours, &CellPair::a, &CellPair::b, newIndex);
    }
}

Zone& addZone(Project& project, std::string name, DemandUnit unit) {
    return project.zones.emplace_back(
        Zone{.name = std::move(name), .unit = unit, .demand = std::vector<double>(project.cells.size())});
}

int zoneNamed(const Project& project, std::string_view name) {
    std::string known;
    for (int zone = 0; zone < project.zoneCount(); ++zone) {
        if (project.zones[zone].name == name)
            return zone;
        known += (zone > 0 ? ", " : "") + project.zones[zone].name;
    }
    reject("there is no zone \"{}\"; the zones are: {}", name, known);
}

} // namespace retune
