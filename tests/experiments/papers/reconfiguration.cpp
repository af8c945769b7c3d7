// Rouskas et al., "Reconfiguration of carrier assignment", section 4. The scenarios are drawn from its tables
// 1 and 2.
#include "core/base/random.h"
#include "core/model/layouts.h"
#include "tests/experiments/papers/experiments.h"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <numeric>

namespace retune::experiments {
namespace {

/// The least and the most demand of a cell, in each of a layout's three areas.
using AreaDemand = std::array<std::pair<int, int>, 3>;

struct Shift {
    AreaDemand before;
    AreaDemand after;
};

constexpr AreaDemand everywhere(int least, int most) {
    return {{{least, most}, {least, most}, {least, most}}};
}

/// The 16 cells nearest the middle are central, the next 46 semicentral, and the last 38 peripheral.
std::vector<int> cityAreas(const Project& city) {
    Point middle;
    for (const Cell& cell : city.cells) {
        middle.x += centreOf(city.layout, cell.at).x / city.cellCount();
        middle.y += centreOf(city.layout, cell.at).y / city.cellCount();
    }
    std::vector<int> cells(city.cells.size());
    std::iota(cells.begin(), cells.end(), 0);
    std::ranges::stable_sort(cells, {}, [&](int cell) {
        const Point centre = centreOf(city.layout, city.cells[cell].at);
        return std::lround(1e6 * std::hypot(centre.x - middle.x, centre.y - middle.y));
    });
    std::vector<int> areas(cells.size());
    for (int rank = 16; rank < sizeOf(cells); ++rank)
        areas[cells[rank]] = rank < 16 + 46 ? 1 : 2;
    return areas;
}

/// Vertical streets, horizontal streets and crossroads.
std::vector<int> streetAreas(const Project& streets) {
    std::vector<int> areas(streets.cells.size());
    for (int cell = 0; cell < streets.cellCount(); ++cell)
        if (const GridPoint at = streets.cells[cell].at; at.y % 3 == 1)
            areas[cell] = at.x % 3 == 1 ? 2 : 1;
    return areas;
}

void printTradeOffHeader() {
    printHeader("Retunes, their normalised distance, and span above that of plain RES; best of 20 runs",
                {"Scenario", "Rules", "RES span", "RES retunes", "`mapping`", "`cres` 0.2", "`cres` 0.4",
                 "`cres` 1", "`cfes` 0.2", "`cfes` 0.4", "`cfes` 1"});
}

void printTradeOff(Row row, const Problem& problem, const Plan& previous) {
    const Result res = validResult(problem, {.method = "cres", .settings = {{"window", "0"}}});
    row.push_back(fmt::to_string(res.score.span));
    // The paper's normalised distance counts the retunes as a share of this basic distance.
    const int basicDistance = changesBetween(previous, res.plans.front()).retunes;
    const auto retunesText = [&](const DayScore& score) {
        return fmt::format("{} ({:.0f} %)", score.changes.retunes,
                           100.0 * score.changes.retunes / basicDistance);
    };
    row.push_back(fmt::to_string(basicDistance));
    row.push_back(problem.network->widestGap() > 1
                      ? "not valid"
                      : retunesText(validResult(problem, {.method = "mapping", .previous = previous}).score));
    for (const char* method : {"cres", "cfes"})
        for (const char* window : {"0.2", "0.4", "1"}) {
            const DayScore score =
                validResult(problem,
                            {.method = method, .settings = {{"window", window}}, .previous = previous})
                    .score;
            row.push_back(fmt::format("{}, {:+} %", retunesText(score),
                                      std::lround(100.0 * score.span / res.score.span - 100)));
        }
    printRow(row);
}

void printShift(int scenario, std::string rules, Project project, const std::vector<int>& areas,
                const Shift& shift) {
    Random random(scenario);
    for (const AreaDemand& ranges : {shift.before, shift.after}) {
        Zone& zone = addZone(project, fmt::to_string(project.zoneCount()));
        std::ranges::transform(areas, zone.demand.begin(), [&](int area) {
            return random.between(ranges[area].first, ranges[area].second);
        });
    }
    const Problem day = makeProblem(project);
    const Result before = validResult(day.only(0), {.method = "cres", .settings = {{"window", "0"}}});
    printTradeOff({fmt::to_string(scenario), std::move(rules)}, day.only(1), before.plans.front());
}

void printCityShift(int scenario, int clusterSize, int adjacent, int coCell) {
    constexpr AreaDemand home = {{{9, 11}, {20, 24}, {20, 24}}};
    constexpr AreaDemand work = {{{23, 29}, {23, 29}, {9, 11}}};
    constexpr AreaDemand downtown = {{{35, 45}, {20, 26}, {7, 9}}};
    constexpr std::array<Shift, 6> shifts = {{{home, work},
                                              {work, downtown},
                                              {downtown, work},
                                              {work, home},
                                              {everywhere(10, 30), everywhere(10, 30)},
                                              {everywhere(17, 23), everywhere(17, 23)}}};
    Project city = layouts::hexBlock(10, 10);
    city.rules.clusterSize = clusterSize;
    city.rules.adjacent = adjacent;
    city.rules.coCell = coCell;
    printShift(scenario, fmt::format("cluster {}{}", clusterSize, coCell > 1 ? ", co-cell 2" : ""), city,
               cityAreas(city), shifts.at(scenario - 1));
}

} // namespace

void macrocells() {
    printTradeOffHeader();
    // The paper shows scenario 5 with a co-cell gap.
    for (int scenario = 1; scenario <= 6; ++scenario)
        for (const int clusterSize : {3, 7, 12})
            printCityShift(scenario, clusterSize, 1, scenario == 5 ? 2 : 1);
}

void macrocellGaps() {
    printTradeOffHeader();
    for (int scenario = 1; scenario <= 6; ++scenario)
        for (const int coCell : {1, 2})
            printCityShift(scenario, coCell == 1 ? 7 : 12, 2, coCell);
}

void microcells() {
    constexpr AreaDemand quiet = {{{14, 18}, {8, 12}, {11, 15}}};
    constexpr AreaDemand busy = {{{19, 23}, {13, 17}, {16, 20}}};
    constexpr AreaDemand turned = {{{8, 12}, {14, 18}, {11, 15}}};
    constexpr std::array<Shift, 4> shifts = {
        {{quiet, busy}, {busy, quiet}, {quiet, turned}, {everywhere(10, 30), everywhere(10, 30)}}};
    printTradeOffHeader();
    for (int scenario = 1; scenario <= sizeOf(shifts); ++scenario)
        for (const int gap : {1, 2}) {
            Project streets = layouts::manhattan(3, 3, 2);
            streets.rules.adjacent = streets.rules.coCell = gap;
            printShift(scenario, gap == 1 ? "co-channel" : "gaps of 2", streets, streetAreas(streets),
                       shifts[scenario - 1]);
        }
}

void transitions() {
    printTradeOffHeader();
    for (const auto& [name, from] : {std::pair{"city-day-nc3", "night"},
                                     {"city-day-nc7", "night"},
                                     {"city-day-nc7", "morning"},
                                     {"city-day-nc12", "night"},
                                     {"city-day-nc7-adjacent", "night"},
                                     {"streets-day", "morning"}}) {
        if (!canRead(name))
            return;
        const auto [next, previous] = test::sharedTransition(name, from);
        printTradeOff({fmt::format("{}, from {}", name, from),
                       next.network->widestGap() == 1 ? "co-channel" : "gaps of 2"},
                      next, previous);
    }
}

} // namespace retune::experiments
