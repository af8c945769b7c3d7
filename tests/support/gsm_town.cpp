#include "tests/support/gsm_town.h"

#include "core/model/layouts.h"
#include "core/solver/solve.h"

#include <set>

namespace retune::test {

Project gsmTown(int channels) {
    Project project = layouts::hexRings(2);
    project.spectrum = {
        .band = Band::range(1, channels), .callsPerChannel = 8, .signalling = 2, .name = "gsm900"};
    project.rules = {.clusterSize = 3, .coCell = 2};
    for (int a = 0; a < project.cellCount(); ++a) {
        for (int b = 0; b < project.cellCount(); ++b) {
            const int distance = reuseDistance(project.layout, project.cells[b].at - project.cells[a].at);
            if (distance == 1)
                project.rules.handovers.push_back({a, b});
            if (a != b && distance < 13)
                project.rules.interference.push_back({a, b, 0.3 / distance, 0.01 / distance});
        }
    }
    addZone(project, "live").demand.assign(project.cellCount(), 3);
    project.livePlan = solve(makeProblem(project), {.threads = 1, .iterations = 3'000}).plans.at(0);
    project.zones.clear();
    Random random(7);
    for (const char* name : {"night", "day", "evening"})
        for (double& demand : addZone(project, name).demand)
            demand = random.between(1, project.zoneCount() == 1 ? 2 : 3);
    project.zones[0].demand[0] = 0;
    return project;
}

void plantFaults(Project& project, int faults, bool onBcchs, Random& random) {
    Plan& live = *project.livePlan;
    for (std::set<int> touched; sizeOf(touched) < 2 * faults;) {
        const auto [cell, neighbour] = random.pick(project.rules.handovers);
        if (touched.contains(cell) || touched.contains(neighbour))
            continue;
        touched.insert({cell, neighbour});
        live[cell][onBcchs ? 0 : 1] = random.pick(live[neighbour]);
    }
}

} // namespace retune::test
