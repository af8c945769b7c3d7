#include "tests/support/edge_cases.h"

#include "core/model/layouts.h"

namespace retune::test {

std::vector<EdgeCase> edgeCases() {
    std::vector<EdgeCase> cases;
    for (const DemandUnit unit : {DemandUnit::Channels, DemandUnit::Erlangs}) {
        const auto add = [&](const char* name, std::optional<int> span, int cells = 3,
                             double demand = 1) -> Project& {
            Project row = cells > 0 ? layouts::hexBlock(cells, 1) : Project();
            for (const char* zone : {"day", "night"})
                addZone(row, zone, unit).demand.assign(cells, demand);
            cases.push_back({name, unit, std::move(row), span});
            return cases.back().project;
        };
        add("NoCells", 0, 0);
        add("OneCell", 1, 1);
        add("ZeroDemand", 0, 3, 0);
        add("OneIdleZone", 3).zones[0].demand = {0, 0, 0};
        add("OneZone", 3).zones.pop_back();
        add("OneChannel", {}).spectrum.band = Band::range(1, 1);
        add("Islands", 2).cells[2].at = {5000, -5000};
        Project& locked = add("ContradictoryLocks", {});
        locked.cells[0].locked = locked.cells[1].locked = {1};
    }
    return cases;
}

} // namespace retune::test
