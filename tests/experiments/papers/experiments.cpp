#include "tests/experiments/papers/experiments.h"

#include "tests/support/paths.h"

#include <fmt/format.h>

namespace retune::experiments {

bool canRead(const std::string& name) {
    if (!test::hasSharedFiles())
        fmt::print("Skipped {}: the reference material is absent; set RETUNE_SHARED_DIR.\n", name);
    return test::hasSharedFiles();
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
