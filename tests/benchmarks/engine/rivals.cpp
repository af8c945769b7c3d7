#include "core/base/error.h"
#include "core/exact/child_process.h"
#include "core/exact/integer_solver.h"
#include "tests/benchmarks/engine/zero_one_model.h"
#include "tests/support/paths.h"

#include <cmath>
#include <fstream>
#include <future>
#include <iterator>

namespace retune::bench {
namespace {

/// A rival's figure as our evaluator scores it; infinite without a valid plan.
struct RivalRun {
    double figure = std::numeric_limits<double>::infinity();
    double seconds = 0;
};

RivalRun outcomeOf(const Case& given, const Result& ours, std::vector<Plan> plans, double seconds) {
    if (plans.empty())
        return {.seconds = seconds};
    Result theirs = ours;
    theirs.score = evaluate(given.problem, plans, given.request.previous);
    theirs.status = theirs.score.valid(ours.goal) ? Status::Feasible : Status::Unknown;
    return {figureOf(theirs), seconds};
}

/// The values of toulbar2's best solution, and its time.
std::pair<std::vector<double>, double> runToulbar2(const std::string& file, const std::string& text,
                                                   double seconds, const std::string& search) {
    const test::ScratchFolder folder;
    const auto path = folder.write(file, text);
    const Deadline deadline({}, seconds + 2);
    runProgram(
        *findProgram("toulbar2"),
        {path, fmt::format("-timer={}", std::ceil(seconds)), search, "-w=" + (folder / "best").string()},
        deadline);
    std::ifstream best(folder / "best");
    return {{std::istream_iterator<double>(best), {}}, deadline.elapsed()};
}

RivalRun toulbar2OnInterference(const Case& given, const Result& ours, double seconds) {
    const auto [values, took] = runToulbar2("model.wcsp", asWcsp(given.problem), seconds, "-vns");
    const Network& network = *given.problem.network;
    Plan plan(network.cellCount());
    for (int cell = 0, next = 0; cell < network.cellCount(); ++cell)
        while (sizeOf(plan[cell]) < given.problem.zones.front().carriers[cell] && next < sizeOf(values))
            plan[cell].push_back(network.band().channels().at(static_cast<std::size_t>(values[next++])));
    return outcomeOf(given, ours, {plan}, took);
}

/// Each of the two uses one core, so they run side by side.
std::array<RivalRun, 2> runRivals(const Case& given, const Result& ours, double seconds) {
    if (ours.goal == Goal::Interference)
        return {RivalRun(), toulbar2OnInterference(given, ours, seconds)};
    const ZeroOneModel written(given);
    auto toulbar2 = std::async(std::launch::async, [&] {
        return runToulbar2("model.opb", asOpb(written.model()), seconds, "-hbfs");
    });
    const Deadline deadline({}, seconds);
    const IntegerSolution cbc = solveInteger(written.model(), {.deadline = deadline});
    const double cbcTook = deadline.elapsed();
    const auto [values, took] = toulbar2.get();
    const bool complete = sizeOf(values) == written.model().variableCount();
    return {outcomeOf(given, ours, cbc.values ? written.plansOf(*cbc.values) : std::vector<Plan>(), cbcTook),
            outcomeOf(given, ours, complete ? written.plansOf(values) : std::vector<Plan>(), took)};
}

} // namespace

void compareWithGeneralSolvers(const Options& options) {
    if (!findProgram("cbc") || !findProgram("toulbar2"))
        throw InputError("the packages coinor-cbc and toulbar2 are needed");
    const auto spans = spanCases();
    const auto transitions = transitionCases();
    printHeader({"Problem", "auto", "Seconds", "CBC", "Seconds", "toulbar2", "Seconds",
                 "auto's seconds to equal the better"});
    for (Case given : {spans.at(0), spans.at(13), transitions.at(0), transitions.at(2), transitions.at(5),
                       dayCases().front(), outageCases().front(), interferenceCases().front()}) {
        given.request.seconds = 5;
        std::vector<Progress> history;
        const Result ours =
            solveCase(given, options, 1, [&](const Progress& progress) { history.push_back(progress); });
        const auto [cbc, toulbar2] = runRivals(given, ours, 5 * options.timeScale);
        const double toEqual = std::min(cbc.figure, toulbar2.figure);
        const auto equalled = std::ranges::find_if(history, [&](const Progress& progress) {
            return (ours.aim == Aim::RetunesInBand ? *progress.retunes : *progress.value) <= toEqual;
        });
        const auto figure = [](double value) {
            return std::isfinite(value) ? fmt::format("{:.4g}", value) : "no plan";
        };
        const auto time = [](double seconds) { return fmt::format("{:.2g}", seconds); };
        printRow({given.name, figure(figureOf(ours)), time(ours.seconds),
                  cbc.seconds > 0 ? figure(cbc.figure) : "not run", time(cbc.seconds),
                  figure(toulbar2.figure), time(toulbar2.seconds),
                  equalled == history.end() ? "never" : time(equalled->seconds)});
    }
}

} // namespace retune::bench
