#include "tests/benchmarks/engine/bench.h"

#include <fmt/format.h>

#include <algorithm>

namespace retune::bench {

std::string medianAndWorst(std::vector<double> values, int digits) {
    std::ranges::sort(values);
    const double median = (values[(values.size() - 1) / 2] + values[values.size() / 2]) / 2;
    return fmt::format("{:.{}g} / {:.{}g}", median, digits, values.back(), digits);
}

Result solveCase(const Case& given, const Options& options, int seed, const ProgressCallback& progress) {
    Request request = given.request;
    request.seed = seed;
    request.threads = options.threads;
    request.seconds = *request.seconds * options.timeScale;
    return solve(given.problem, request, {}, progress);
}

double figureOf(const Result& result) {
    if (!result.succeeded())
        return std::numeric_limits<double>::infinity();
    const bool seeksRetunes = result.aim == Aim::RetunesInBand || result.aim == Aim::RetunesAtTarget;
    return seeksRetunes ? result.score.changes.retunes : result.value();
}

bool isProven(const Result& result) {
    if (result.aim != Aim::RetunesInBand)
        return result.status == Status::Optimal;
    return result.succeeded() && result.score.changes.retunes <= result.retuneBound.value_or(Bound{}).value;
}

void runCases(const std::vector<Case>& cases, const Options& options) {
    printHeader(
        {"Problem", "Reference", "Bound", "auto, median / worst", "Runs proven", "Seconds, median / worst"});
    for (const Case& given : cases) {
        if (given.name.find(options.only) == std::string::npos)
            continue;
        int proven = 0;
        std::vector<double> figures;
        std::vector<double> seconds;
        std::optional<Bound> bound;
        for (int seed = 1; seed <= options.seeds; ++seed) {
            const Result result = solveCase(given, options, seed);
            figures.push_back(figureOf(result));
            proven += isProven(result) ? 1 : 0;
            seconds.push_back(result.seconds);
            bound = result.aim == Aim::RetunesInBand ? result.retuneBound : result.bound;
        }
        printRow({given.name, given.reference, bound ? fmt::format("{:g}", bound->value) : "none",
                  medianAndWorst(figures), fmt::format("{} of {}", proven, options.seeds),
                  medianAndWorst(seconds, 2)});
    }
}

} // namespace retune::bench
