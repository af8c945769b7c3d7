#include "core/base/random.h"
#include "core/model/layouts.h"
#include "tests/benchmarks/engine/bench.h"

#include <fmt/core.h>

#include <cmath>
#include <thread>

namespace retune::bench {
namespace {

Problem wideDay(int columns, int rows) {
    Project project = layouts::hexBlock(columns, rows);
    Random random(1);
    for (int zone = 0; zone < 4; ++zone)
        for (double& demand : addZone(project, std::to_string(zone)).demand)
            demand = random.between(10, 30);
    return makeProblem(project);
}

/// Three rings of a city, whose centre fills and empties through the day.
Problem cityDay(int rings) {
    constexpr std::array<std::array<double, 3>, 4> means = {
        {{10, 22, 22}, {26, 26, 10}, {40, 23, 8}, {24, 28, 14}}};
    Project project = layouts::hexRings(rings);
    const std::vector<Point> centres = centresFromMiddle(project);
    Random random(1);
    for (const auto& meansOfZone : means) {
        Zone& zone = addZone(project, std::to_string(project.zones.size()));
        for (int cell = 0; cell < project.cellCount(); ++cell) {
            const int ring =
                std::min(2, static_cast<int>(2.8 * std::hypot(centres[cell].x, centres[cell].y) / rings));
            zone.demand[cell] = std::round(meansOfZone[ring] * (0.87 + 0.26 * random.unit()));
        }
    }
    return makeProblem(project);
}

double millisecondsToStop(const Problem& problem, int threads, double after) {
    std::stop_source stop;
    std::optional<Deadline> sinceStop;
    const std::jthread stopper([&] {
        std::this_thread::sleep_for(std::chrono::duration<double>(after));
        sinceStop.emplace();
        stop.request_stop();
    });
    solve(problem, {.threads = threads, .seconds = 120}, stop.get_token());
    return stop.stop_requested() ? 1000 * sinceStop->elapsed() : 0;
}

} // namespace

void measureScaling(const Options& options) {
    struct LargeDay {
        std::string name;
        Problem (*make)();
        double seconds = 0;
    };
    printHeader({"Day", "Bound", "Span", "Retunes", "Seconds", "Peak MB", "Stop, ms"});
    for (const auto& [name, make, limit] :
         {LargeDay{"Random, 1,000 cells", [] { return wideDay(40, 25); }, 10},
          {"Random, 10,000 cells", [] { return wideDay(100, 100); }, 10},
          {"City, 9,919 cells", [] { return cityDay(57); }, 10},
          {"Random, 100,000 cells", [] { return wideDay(400, 250); }, 120}}) {
        if (name.find(options.only) == std::string::npos)
            continue;
        test::forgetPeakMemory();
        const Case given{name, make(), {.seconds = limit}, ""};
        std::vector<double> spans;
        std::vector<double> retunes;
        std::vector<double> seconds;
        std::vector<double> stops;
        double bound = 0;
        for (int seed = 1; seed <= options.seeds; ++seed) {
            const Result result = solveCase(given, options, seed);
            bound = result.bound->value;
            spans.push_back(figureOf(result));
            retunes.push_back(result.score.changes.retunes);
            seconds.push_back(result.seconds);
            // Each seed is stopped at another point of its run.
            stops.push_back(millisecondsToStop(given.problem, options.threads,
                                               std::min(3.0, result.seconds) * seed / (options.seeds + 1)));
        }
        printRow({name, fmt::format("{}", bound), medianAndWorst(spans), medianAndWorst(retunes),
                  medianAndWorst(seconds, 3), fmt::format("{:.0f}", test::peakMegabytes()),
                  medianAndWorst(stops, 3)});
    }
}

void countMoves(const Options& options) {
    printHeader({"Problem", "Move", "Tried", "Taken"});
    for (Case given : {transitionCases().front(), interferenceCases().at(1)}) {
        given.request.seconds = 2;
        for (const MoveCount& move : solveCase(given, options, 1).moves)
            printRow({given.name, move.name, std::to_string(move.tried), std::to_string(move.taken)});
    }
}

void measureThreads(const Options& options) {
    printHeader({"Problem", "Million moves a second, one thread", "Two threads", "Ratio"});
    for (const Case& given : {transitionCases().front(), interferenceCases().at(1)}) {
        const auto rate = [&](int threads) {
            const Result result = solveCase(
                given, {.timeScale = 2 * options.timeScale / *given.request.seconds, .threads = threads}, 1);
            return static_cast<double>(result.iterations) / result.seconds / 1e6;
        };
        const double one = rate(1);
        const double two = rate(2);
        printRow({given.name, fmt::format("{:.1f}", one), fmt::format("{:.1f}", two),
                  fmt::format("{:.2f}", two / one)});
    }
}

} // namespace retune::bench
