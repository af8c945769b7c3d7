#include "core/base/error.h"
#include "core/model/layouts.h"
#include "core/model/network.h"

#include <gmock/gmock.h>

namespace retune {
namespace {

int cellAtPoint(const Project& project, GridPoint at) {
    return static_cast<int>(std::ranges::find(project.cells, at, &Cell::at) - project.cells.begin());
}

} // namespace

TEST(Network, AHexCellHasTheInterferersOfItsClusterSize) {
    Project project = layouts::hexRings(6);
    for (const auto& [clusterSize, interferers] :
         {std::pair(1, 0), {3, 6}, {4, 12}, {7, 18}, {12, 36}, {19, 60}}) {
        project.rules.clusterSize = clusterSize;
        EXPECT_EQ(sizeOf(Network(project).conflicts(cellAtPoint(project, {0, 0}))), interferers)
            << clusterSize;
    }
}

TEST(Network, BuildingsStopASignalBetweenStreets) {
    Project project = layouts::manhattan(2, 2, 1);
    project.rules.reuseSteps = 3;
    project.rules.adjacent = 2;
    const Network network(project);
    const auto gap = [&](GridPoint a, GridPoint b) {
        return network.gap(cellAtPoint(project, a), cellAtPoint(project, b));
    };
    EXPECT_EQ(gap({0, 1}, {1, 1}), 2);
    EXPECT_EQ(gap({0, 1}, {2, 1}), 1);
    EXPECT_EQ(gap({0, 1}, {3, 1}), 0);
    EXPECT_EQ(gap({0, 1}, {1, 0}), 1) << "round a corner";
    EXPECT_EQ(gap({2, 1}, {2, 3}), 0) << "across a block";
}

TEST(Network, ThePapersStreetLayoutHas45Cells) {
    EXPECT_EQ(layouts::manhattan(3, 3, 2).cellCount(), 45);
}

TEST(Network, AnExceptionReplacesTheGeneralRules) {
    Project project = layouts::squareGrid(3, 1);
    project.rules.coSite = 4;
    for (Cell& cell : project.cells)
        cell.site = "mast";
    project.rules.pairs = {{0, 1, 6}, {1, 0, 0}, {1, 2, 2}, {2, 2, 5}};
    const Network network(project);
    EXPECT_EQ(network.gap(0, 1), 0);
    EXPECT_EQ(network.gap(2, 1), 2);
    EXPECT_EQ(network.gap(0, 2), 4);
    EXPECT_EQ(network.coCellGap(2), 5);
}

TEST(Project, ErasingCellsKeepsRulesAndDemandWithTheirCells) {
    Project project = layouts::squareGrid(3, 1);
    project.rules.pairs = {{0, 1, 2}, {1, 2, 3}};
    Zone& zone = addZone(project, "noon");
    zone.demand = {1, 2, 3};
    zone.plan = Plan{{1}, {2}, {3}};
    eraseCells(project, {0});
    EXPECT_THAT(project.rules.pairs, testing::ElementsAre(PairGap{0, 1, 3}));
    EXPECT_THAT(zone.demand, testing::ElementsAre(2, 3));
    EXPECT_EQ(zone.plan, (Plan{{2}, {3}}));
}

TEST(Project, ValidationNamesTheCellAndTheCause) {
    Project project = layouts::squareGrid(2, 1);
    addZone(project, "noon").demand = {1, 1e18};
    const auto fails = [&](const char* words) {
        EXPECT_THAT([&] { validate(project); },
                    testing::ThrowsMessage<InputError>(testing::HasSubstr(words)));
    };
    fails("the demand of cell \"2\" is 1e+18");
    project.zones[0].demand[1] = 1.5;
    fails("not a whole number");
    project.cells[1].at = project.cells[0].at;
    fails("both at [0, 0]");
    project.cells[1].id = "1";
    fails("used twice");
}

} // namespace retune
