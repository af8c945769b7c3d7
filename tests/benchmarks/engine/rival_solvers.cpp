#include "tests/benchmarks/engine/rival_solvers.h"

#include "core/engine/fit/gap_graph.h"
#include "core/engine/shared/workbench.h"
#include "core/exact/child_process.h"
#include "core/exact/integer_solver.h"
#include "tests/benchmarks/engine/zero_one_model.h"
#include "tests/support/paths.h"

#include <fmt/format.h>

#include <cmath>
#include <fstream>
#include <iterator>

namespace retune::bench {
namespace {

/// The values of toulbar2's best solution, and its time.
std::pair<std::vector<double>, double> toulbar2Values(const std::string& file, const std::string& text,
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

RivalRun toulbar2OnInterference(const Case& given, double seconds) {
    const auto [values, took] = toulbar2Values("model.wcsp", asWcsp(given.problem), seconds, "-vns");
    const Network& network = *given.problem.network;
    Plan plan(network.cellCount());
    for (int cell = 0, next = 0; cell < network.cellCount(); ++cell)
        while (sizeOf(plan[cell]) < given.problem.zones.front().carriers[cell] && next < sizeOf(values))
            plan[cell].push_back(network.band().channels().at(static_cast<std::size_t>(values[next++])));
    return {{plan}, took};
}

std::vector<Plan> plansIfComplete(const ZeroOneModel& written, const std::vector<double>& values) {
    return sizeOf(values) == written.model().variableCount() ? written.plansOf(values) : std::vector<Plan>();
}

std::optional<RivalRun> runToulbar2(const Case& given, Goal goal, double seconds) {
    if (goal == Goal::Interference)
        return toulbar2OnInterference(given, seconds);
    const ZeroOneModel written(given);
    const auto [values, took] = toulbar2Values("model.opb", asOpb(written.model()), seconds, "-hbfs");
    return RivalRun{plansIfComplete(written, values), took};
}

std::optional<RivalRun> runCbc(const Case& given, Goal goal, double seconds) {
    if (goal == Goal::Interference)
        return std::nullopt;
    const ZeroOneModel written(given);
    const Deadline deadline({}, seconds);
    const IntegerSolution cbc = solveInteger(written.model(), {.deadline = deadline});
    return RivalRun{plansIfComplete(written, cbc.values.value_or(std::vector<double>())), deadline.elapsed(),
                    cbc.proven};
}

std::optional<RivalRun> runHighs(const Case& given, Goal goal, double seconds) {
    if (goal == Goal::Interference)
        return std::nullopt;
    const ZeroOneModel written(given);
    const test::ScratchFolder folder;
    const auto model = folder.write("model.lp", asLp(written.model()));
    const auto options =
        folder.write("options", fmt::format("threads = 1\nlog_file = {}\n", (folder / "log").string()));
    const Deadline deadline({}, seconds + 2);
    runProgram(*findProgram("highs"),
               {"--options_file", options, "--time_limit", fmt::format("{}", seconds), "--solution_file",
                folder / "best", model},
               deadline);
    RivalRun run{.seconds = deadline.elapsed()};
    std::ifstream best(folder / "best");
    std::vector<double> values;
    for (std::string word; best >> word && word != "Rows";) {
        run.isProven = run.isProven || word == "Optimal";
        if (word.starts_with('x')) {
            values.resize(written.model().variableCount());
            best >> values.at(std::stoi(word.substr(1)));
        }
    }
    run.plans = plansIfComplete(written, values);
    return run;
}

/// It descends from the span of first fit, one channel at a time, with the formula that `auto` gives it.
std::optional<RivalRun> runCadical(const Case& given, Goal goal, double seconds) {
    if (goal != Goal::Span || given.problem.zones.size() > 1 || given.request.previous)
        return std::nullopt;
    const engine::Workbench bench(given.problem, std::nullopt);
    const GapGraph graph = engine::gapGraphOf(bench.model, bench.needs.front());
    int span = solve(given.problem, {.threads = 1, .iterations = 1}).score.span;
    const Deadline deadline({}, seconds);
    for (RivalRun run;;) {
        SpanAnswer answer = decideSpan(graph, span, [&] { return !deadline.passed(); });
        run.seconds = deadline.elapsed();
        run.isProven = answer.kind == SpanAnswer::Kind::CannotFit;
        if (answer.kind != SpanAnswer::Kind::Fits)
            return run;
        span = std::ranges::max(answer.channels) - std::ranges::min(answer.channels);
        for (int& channel : answer.channels)
            channel += bench.band.front();
        run.plans = {bench.model.planOf(engine::assignmentOfCarriers(answer.channels, bench.needs.front()))};
    }
}

} // namespace

std::vector<Rival> allRivals() {
    const auto has = [](const std::string& program) { return findProgram(program).has_value(); };
    return {{"CBC", has("cbc"), runCbc},
            {"toulbar2", has("toulbar2"), runToulbar2},
            {"HiGHS", has("highs"), runHighs},
            {"CaDiCaL", true, runCadical}};
}

} // namespace retune::bench
