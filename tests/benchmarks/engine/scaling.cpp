#include "core/base/random.h"
#include "core/model/layouts.h"
#include "tests/benchmarks/engine/bench.h"

#include <fmt/core.h>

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

double millisecondsToStop(const Problem& problem, int threads, double after) {
    std::stop_source stop;
    std::optional<Deadline> sinceStop;
    const std::jthread stopper([&] {
        std::this_thread::sleep_for(std::chrono::duration<double>(after));
        sinceStop.emplace();
        stop.request_stop();
    });
    solve(problem, {.threads = threads, .seconds = 10 * after}, stop.get_token());
    return stop.stop_requested() ? 1000 * sinceStop->elapsed() : 0;
}

} // namespace

void measureScaling(const Options& options) {
    printHeader({"Cells", "Seconds to a valid day", "Whole run, seconds", "Peak MB", "Span", "Bound",
                 "Static span", "Retunes", "Stop, ms"});
    for (const auto& [columns, rows] : {std::pair(40, 25), {100, 100}}) {
        test::forgetPeakMemory();
        const Problem problem = wideDay(columns, rows);
        std::optional<double> firstValid;
        const Result result =
            solveCase({"", problem, {.seconds = 5}, ""}, options, 1,
                      [&](const Progress& progress) { firstValid = firstValid.value_or(progress.seconds); });
        const double megabytes = test::peakMegabytes();
        printRow({std::to_string(columns * rows), fmt::format("{:.2g}", firstValid.value_or(Deadline::never)),
                  fmt::format("{:.1f}", result.seconds), fmt::format("{:.0f}", megabytes),
                  fmt::format("{}", figureOf(result)), fmt::format("{}", result.bound->value),
                  std::to_string(result.staticPlan->score.span), std::to_string(result.score.changes.retunes),
                  fmt::format("{:.0f}", millisecondsToStop(problem, options.threads, 2))});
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
