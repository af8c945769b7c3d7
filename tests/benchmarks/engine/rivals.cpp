#include "tests/benchmarks/engine/rival_solvers.h"

#include <fmt/format.h>

#include <cmath>
#include <future>

namespace retune::bench {
namespace {

/// As our evaluator scores the rival's plans; infinite when they are not valid.
double figureOfRival(const Case& given, const Result& ours, const RivalRun& run) {
    if (run.plans.empty())
        return std::numeric_limits<double>::infinity();
    Result theirs = ours;
    theirs.score = evaluate(given.problem, run.plans, given.request.previous);
    theirs.status = theirs.score.valid(ours.goal) ? Status::Feasible : Status::Unknown;
    return figureOf(theirs);
}

std::string outcomeText(double figure, bool isProven, double seconds) {
    if (!std::isfinite(figure))
        return "no plan";
    return isProven ? fmt::format("{:.4g}, proven in {:.2g} s", figure, seconds)
                    : fmt::format("{:.4g}", figure);
}

/// Each uses one core, so two run side by side.
std::vector<std::optional<RivalRun>> runRivals(const std::vector<Rival>& rivals, const Case& given, Goal goal,
                                               double seconds) {
    std::vector<std::optional<RivalRun>> runs(rivals.size());
    const auto runEverySecond = [&](int first) {
        for (int index = first; index < sizeOf(rivals); index += 2)
            runs[index] = rivals[index].run(given, goal, seconds);
    };
    auto others = std::async(std::launch::async, runEverySecond, 1);
    runEverySecond(0);
    others.get();
    return runs;
}

} // namespace

void compareWithGeneralSolvers(const Options& options) {
    std::vector<Rival> rivals = allRivals();
    std::erase_if(rivals, [](const Rival& rival) { return !rival.isInstalled; });
    test::Row columns = {"Problem", "auto"};
    for (const Rival& rival : rivals)
        columns.push_back(rival.name);
    columns.emplace_back("auto's seconds to equal the best of them");
    printHeader(columns);
    const auto spans = spanCases();
    const auto graphs = graphCases();
    const auto transitions = transitionCases();
    for (Case given :
         {spans.at(13), graphs.at(1), graphs.at(3), graphs.at(7), transitions.at(1), transitions.at(2),
          transitions.at(5), dayCases().front(), outageCases().front(), interferenceCases().front()}) {
        given.request.seconds = 5;
        std::vector<Progress> history;
        const Result ours =
            solveCase(given, options, 1, [&](const Progress& progress) { history.push_back(progress); });
        test::Row row = {given.name, outcomeText(figureOf(ours), isProven(ours), ours.seconds)};
        double toEqual = std::numeric_limits<double>::infinity();
        for (const auto& run : runRivals(rivals, given, ours.goal, 5 * options.timeScale)) {
            const double figure = figureOfRival(given, ours, run.value_or(RivalRun()));
            toEqual = std::min(toEqual, figure);
            row.push_back(run ? outcomeText(figure, run->isProven, run->seconds) : "not run");
        }
        const auto equalled = std::ranges::find_if(history, [&](const Progress& progress) {
            return (ours.aim == Aim::RetunesInBand ? *progress.retunes : *progress.value) <= toEqual;
        });
        row.push_back(equalled == history.end() ? "never" : fmt::format("{:.2g}", equalled->seconds));
        printRow(row);
    }
}

} // namespace retune::bench
