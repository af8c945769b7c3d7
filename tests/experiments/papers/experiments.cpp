#include "tests/experiments/papers/experiments.h"

#include "core/io/files.h"
#include "tests/support/paths.h"

#include <fmt/format.h>

namespace retune::experiments {

void printHeader(std::string_view title, const Row& columns) {
    fmt::print("\n{}\n\n", title);
    printRow(columns);
    printRow(Row(columns.size(), "---"));
}

void printRow(const Row& cells) {
    fmt::print("| {} |\n", fmt::join(cells, " | "));
    std::fflush(stdout);
}

std::optional<Project> sharedProject(const std::string& relative) {
    if (test::hasSharedFiles())
        return loadProject(test::sharedFile("data/" + relative));
    fmt::print("Skipped {}: the reference material is absent; set RETUNE_SHARED_DIR.\n", relative);
    return std::nullopt;
}

std::optional<Project> sharedScenario(const std::string& name) {
    return sharedProject("scenarios/" + name + ".retune");
}

Result validResult(const Problem& problem, Request request) {
    request.threads = 1;
    if (!request.seconds && !request.iterations)
        request.iterations = 1'000'000;
    Result result = solve(problem, request);
    if (!result.succeeded())
        throw std::runtime_error(
            fmt::format("{} gave no valid plan: {}", request.method, fmt::join(result.notes, " ")));
    return result;
}

std::string percentAbove(double value, double base) {
    return fmt::format("{:+.1f} %", 100 * (value / base - 1));
}

} // namespace retune::experiments
