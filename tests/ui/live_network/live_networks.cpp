#include "tests/ui/live_network/live_networks.h"

namespace retune::ui {
namespace {

Project gsmCells(int count, int channels) {
    Project project{.layout = LayoutKind::Free,
                    .spectrum = {.band = Band::range(1, channels), .name = "gsm900"}};
    for (int cell = 0; cell < count; ++cell)
        addCell(project, {.id = std::string(1, static_cast<char>('A' + cell)),
                          .location = GeoPoint{47.5 + 0.003 * (cell % 2), 8.2 + 0.01 * cell},
                          .bsic = 24 + cell});
    addZone(project, "night").demand.assign(count, 1);
    addZone(project, "day").demand.assign(count, 2);
    return project;
}

} // namespace

Project liveRow() {
    Project project = gsmCells(4, 12);
    project.rules.pairs = {{0, 1, 1}, {1, 2, 1}, {2, 3, 1}};
    project.livePlan = {{1, 7}, {2, 8}, {3, 11}, {12, 9}};
    return project;
}

Project faultyLiveRow() {
    Project project = liveRow();
    project.livePlan = {{1, 7}, {2, 7}, {1, 11}, {12, 9}};
    project.cells[2].bsic = project.cells[0].bsic;
    return project;
}

Project noisyLiveNetwork() {
    Project project = gsmCells(6, 14);
    for (int cell = 1; cell < project.cellCount(); ++cell)
        for (int other = 0; other < cell; ++other)
            project.rules.interference.push_back({cell, other, cell == 1 ? 1 : 0.01, 0});
    project.livePlan = {{1, 2}, {1, 2}, {3, 4}, {3, 4}, {5, 6}, {5, 6}};
    return project;
}

} // namespace retune::ui
