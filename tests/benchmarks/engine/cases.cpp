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
            {.previous = previous, .seconds = 4},
            reference};
}

} // namespace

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
    return cases;
}

std::vector<Case> transitionCases() {
    return {transition("city-day-nc7", "night", 216, "157"),
            transition("city-day-nc7", "morning", 286, "46"),
            transition("city-day-nc3", "night", 101, "22"),
            transition("city-day-nc12", "night", 363, "212"),
            transition("city-day-nc7-adjacent", "night", 280, "110"),
            transition("streets-day", "morning", 62, "2")};
}

std::vector<Case> dayCases() {
    const auto day = [](const std::string& name, int channels, double seconds, const std::string& reference) {
        return Case{fmt::format("{} in {}", name, channels),
                    scenario(name).withBand(Band::range(1, channels)),
                    {.seconds = seconds},
                    reference};
    };
    return {day("crowd-day-nc7", 192, 15, "4"), day("crowd-day-nc7-adjacent", 262, 30, "7"),
            day("crowd-day-nc7-adjacent", 233, 30, "no valid day")};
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
