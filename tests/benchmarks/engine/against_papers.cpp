#include "tests/benchmarks/engine/bench.h"

#include <fmt/format.h>

namespace retune::bench {
namespace {

Result published(const Problem& problem, const std::string& method) {
    return solve(problem, {.method = method, .seconds = 20});
}

std::string overSeeds(const Case& given, const Options& options) {
    std::vector<double> figures(options.seeds);
    for (int seed = 0; seed < options.seeds; ++seed)
        figures[seed] = figureOf(solveCase(given, options, seed + 1));
    return medianAndWorst(figures, 3);
}

/// Networks that played no part in choosing the engine's settings.
void compareOnGeneratedDays(const Options& options) {
    printHeader({"Generated day", "Cells, cluster, adjacent, co-cell", "Bound", "cres: span, retunes",
                 "auto: span, retunes", "Static span"});
    for (int seed = 101; seed <= 106; ++seed) {
        const Project project = generatedCity(seed, 3 + seed % 4);
        const Problem problem = makeProblem(project);
        const Result theirs = published(problem, "cres");
        const Result ours = solveCase({"", problem, {.seconds = 3}, ""}, options, 1);
        const auto pair = [](const Result& result) {
            return fmt::format("{}, {}", figureOf(result), result.score.changes.retunes);
        };
        const Rules& rules = project.rules;
        printRow({std::to_string(seed),
                  fmt::format("{}, {}, {}, {}", project.cellCount(), rules.clusterSize, rules.adjacent,
                              rules.coCell),
                  fmt::format("{}", ours.bound->value), pair(theirs), pair(ours),
                  std::to_string(ours.staticPlan->score.span)});
    }
}

void compareOnBlocking(const Options& options) {
    printHeader(
        {"Day", "afa and trfa blocking", "auto blocking", "trfa retunes", "auto retunes at that blocking"});
    for (const char* name : {"erlang-4x4", "erlang-7x7"}) {
        const Problem problem = scenario(name);
        const Result trfa = published(problem, "trfa");
        printRow({name, fmt::format("{:.3g}", trfa.value()),
                  overSeeds({"", problem, {.seconds = 2}, ""}, options),
                  std::to_string(trfa.score.changes.retunes),
                  overSeeds({"", problem, {.target = trfa.value(), .seconds = 2}, ""}, options)});
    }
}

void compareUnderCi(const Options& options) {
    printHeader({"Day", "neighbourhood-ip, channels by step", "Seconds", "auto", "Seconds to equal it"});
    for (const char* name : {"bursty-apart", "bursty-together", "bursty-mixed"}) {
        const Problem problem = scenario(name);
        const Result theirs = published(problem, "neighbourhood-ip");
        std::vector<int> theirChannels;
        std::vector<int> ourChannels;
        double toEqual = 0;
        for (int zone = 0; zone < sizeOf(theirs.score.zones); ++zone) {
            theirChannels.push_back(theirs.score.zones[zone].channels);
            ourChannels.push_back(
                solveCase({"", problem.only(zone), {.seconds = 0.4}, ""}, options, 1).score.channels);
            toEqual += solveCase({"", problem.only(zone), {.target = theirChannels.back(), .seconds = 2}, ""},
                                 options, 1)
                           .seconds;
        }
        printRow({name, fmt::format("{}", fmt::join(theirChannels, " ")),
                  fmt::format("{:.3g}", theirs.seconds), fmt::format("{}", fmt::join(ourChannels, " ")),
                  fmt::format("{:.2g}", toEqual)});
    }
}

} // namespace

void compareWithPapers(const Options& options) {
    compareOnGeneratedDays(options);
    compareOnBlocking(options);
    compareUnderCi(options);
}

} // namespace retune::bench
