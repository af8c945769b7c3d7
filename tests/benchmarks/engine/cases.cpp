#include "core/base/random.h"
#include "core/model/layouts.h"
#include "tests/benchmarks/engine/bench.h"
#include "tests/support/paths.h"

#include <fmt/core.h>

#include <cmath>
#include <numbers>

namespace retune::bench {
namespace {

Case transition(const std::string& day, const std::string& from, int channels, const std::string& reference) {
    const auto [next, previous] = test::sharedTransition(day, from);
    return {fmt::format("{} {} → {} in {}", day, from, next.zones.front().zone, channels),
            next.withBand(Band::range(1, channels)),
            {.previous = previous, .seconds = 10},
            reference};
}

std::vector<Case> graphsIn(const std::string& folder,
                           const std::vector<std::pair<std::string, int>>& bestKnown) {
    std::vector<Case> cases;
    cases.reserve(bestKnown.size());
    for (const auto& [name, best] : bestKnown)
        cases.push_back({name,
                         sharedProblem(fmt::format("{}/{}.col", folder, name)),
                         {.seconds = 60},
                         std::to_string(best)});
    return cases;
}

/// A crowd circles over 100 cells with adjacent-channel gaps, in the band that RES needs for the busiest
/// zone.
Case crowdDay(int draw) {
    Project project = test::sharedProject("scenarios/crowd-day-nc7-adjacent.retune");
    const std::vector<Point> centres = centresFromMiddle(project);
    Random random(draw);
    for (int zone = 0; zone < sizeOf(project.zones); ++zone) {
        const double angle = 2 * std::numbers::pi * zone / sizeOf(project.zones);
        for (int cell = 0; cell < project.cellCount(); ++cell) {
            const double distance =
                std::hypot(centres[cell].x - 2 * std::cos(angle), centres[cell].y - 2 * std::sin(angle));
            project.zones[zone].demand[cell] =
                random.between(6, 14) + std::round(30 * std::exp(-distance * distance / 1.2));
        }
    }
    const Problem problem = makeProblem(project);
    int channels = 0;
    for (int zone = 0; zone < sizeOf(problem.zones); ++zone)
        channels = std::max(channels, solve(problem.only(zone), {.method = "res"}).score.span);
    return {fmt::format("Generated crowd {} in {}", draw, channels),
            problem.withBand(Band::range(1, channels)),
            {.seconds = 10},
            "none"};
}

} // namespace

std::vector<Point> centresFromMiddle(const Project& project) {
    std::vector<Point> centres;
    Point middle;
    for (const Cell& cell : project.cells) {
        const Point& at = centres.emplace_back(centreOf(project.layout, cell.at));
        middle = {middle.x + at.x / project.cellCount(), middle.y + at.y / project.cellCount()};
    }
    for (Point& at : centres)
        at = {at.x - middle.x, at.y - middle.y};
    return centres;
}

Project generatedCity(std::uint64_t seed, int zones) {
    Random random(seed);
    const int rings = random.between(3, 7);
    Project project = layouts::hexRings(rings);
    project.rules.clusterSize = random.pick(std::array{3, 4, 7, 9, 12});
    project.rules.adjacent = random.between(1, 2);
    project.rules.coCell = random.between(project.rules.adjacent, 4);
    const double crowd = random.between(10, 30);
    for (int index = 0; index < zones; ++index) {
        const double angle = 2 * std::numbers::pi * index / zones;
        const Point centre = {0.6 * rings * std::cos(angle), 0.6 * rings * std::sin(angle)};
        Zone& zone = addZone(project, std::to_string(index));
        for (int cell = 0; cell < project.cellCount(); ++cell) {
            const Point at = centreOf(project.layout, project.cells[cell].at);
            const double distance = std::hypot(at.x - centre.x, at.y - centre.y);
            zone.demand[cell] = random.between(2, 7) + std::round(crowd * std::exp(-distance * distance / 5));
        }
    }
    return project;
}

std::vector<Case> spanCases() {
    std::vector<Case> cases;
    for (int problem = 1; problem <= sizeOf(test::philadelphiaOptima); ++problem)
        cases.push_back({fmt::format("Philadelphia {}", problem),
                         makeProblem(layouts::philadelphia(problem)),
                         {.seconds = 10},
                         std::to_string(test::philadelphiaOptima[problem - 1])});
    if (test::hasSharedFiles()) {
        cases.push_back({"Helsinki", sharedProblem("graphs/helsinki-25.col"), {.seconds = 10}, "73"});
        cases.push_back({"hex-55", sharedProblem("graphs/hex-55.col"), {.seconds = 10}, "309"});
    }
    Project even = layouts::philadelphia(2);
    std::ranges::fill(even.zones.front().demand, 20);
    cases.push_back({"Philadelphia with 20 channels a cell", makeProblem(even), {.seconds = 10}, "180"});
    return cases;
}

std::vector<Case> graphCases() {
    return graphsIn("graphs/single", {{"GEOM60b", 41},
                                      {"GEOM70a", 61},
                                      {"GEOM70b", 47},
                                      {"GEOM80a", 63},
                                      {"GEOM80b", 60},
                                      {"GEOM120", 59},
                                      {"GEOM120a", 82},
                                      {"GEOM120b", 83}});
}

std::vector<Case> colouringCases() {
    return graphsIn("graphs",
                    {{"DSJC250.5", 28}, {"DSJC500.1", 12}, {"le450_25c", 25}, {"flat300_26_0", 26}});
}

std::vector<Case> transitionCases() {
    return {transition("city-day-nc7", "night", 216, "132"),
            transition("city-day-nc7", "morning", 286, "40"),
            transition("city-day-nc3", "night", 101, "20"),
            transition("city-day-nc12", "night", 363, "182"),
            transition("city-day-nc7-adjacent", "night", 280, "86"),
            transition("streets-day", "morning", 62, "2")};
}

std::vector<Case> dayCases() {
    const auto day = [](const std::string& name, int channels, double seconds, const std::string& reference) {
        return Case{fmt::format("{} in {}", name, channels),
                    scenario(name).withBand(Band::range(1, channels)),
                    {.seconds = seconds},
                    reference};
    };
    std::vector cases = {day("crowd-day-nc7", 192, 15, "4"), day("crowd-day-nc7-adjacent", 262, 30, "7"),
                         day("crowd-day-nc7-adjacent", 233, 30, "no valid day")};
    for (int draw = 1; draw <= 5; ++draw)
        cases.push_back(crowdDay(draw));
    return cases;
}

std::vector<Case> interferenceCases() {
    std::vector<Case> cases;
    for (const auto& [name, best] :
         {std::pair("K", "0.447"), {"siemens1", "2.200"}, {"siemens2", "14.274"}, {"siemens4", "77.246"}})
        cases.push_back({name, sharedProblem(fmt::format("cost259/{}.scen", name)), {.seconds = 60}, best});
    return cases;
}

std::vector<Case> outageCases() {
    std::vector<Case> cases;
    for (const char* name : {"outage-r3", "outage-r4", "outage-r7"}) {
        const Problem problem = scenario(name);
        const double policy = solve(problem, {.goal = Goal::Outage, .method = "policy"}).value();
        cases.push_back(
            {name, problem, {.goal = Goal::Outage, .seconds = 5}, fmt::format("policy {}", policy)});
    }
    return cases;
}

} // namespace retune::bench
