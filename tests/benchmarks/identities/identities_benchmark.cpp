// Repairs a generated LTE network of 50,000 cells on two threads. Fails beyond 30 s or 2 GB.
#include "core/planning/plan_order.h"
#include "tests/support/measuring.h"
#include "tests/support/sector_networks.h"

#include <fmt/core.h>

#include <chrono>

namespace retune {
namespace {

bool measureRepair(int sites) {
    const Project project =
        test::sectorNetwork({.middle = {47, 8}, .sites = sites, .spacing = 1000, .isLte = true});
    test::forgetPeakMemory();
    const auto start = std::chrono::steady_clock::now();
    const Outcome outcome = carryOut(
        project, {.scope = Scope::Zone, .request = {.threads = 2, .seconds = 10, .prefer = Prefer::Changes}});
    const double seconds = std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count();
    const Result& result = outcome.result;
    const Score live = evaluate(*outcome.problem.network, outcome.problem.zones[0], *project.livePlan);
    test::printRow({std::to_string(project.cellCount()), std::to_string(live.violations),
                    std::to_string(result.score.violations),
                    std::to_string(changesBetween(*project.livePlan, result.plans[0]).retunes),
                    fmt::format("{}", result.retuneBound->value), fmt::format("{:.1f}", seconds),
                    fmt::format("{:.0f}", test::peakMegabytes())});
    return result.succeeded() && seconds < 30 && test::peakMegabytes() < 2000;
}

} // namespace
} // namespace retune

int main() try {
    retune::test::printHeader(
        {"Cells", "Violations before", "After", "Changes", "Lower bound", "Seconds", "MB"});
    return retune::measureRepair(16'667) ? 0 : 1;
} catch (const std::exception& error) {
    std::fputs(error.what(), stderr);
    return 2;
}
