#pragma once

#include "tests/benchmarks/engine/bench.h"

namespace retune::bench {

/// What a general solver reached on one core, with no starting plan.
struct RivalRun {
    /// Empty without a plan.
    std::vector<Plan> plans;
    double seconds = 0;
    bool isProven = false;
};

struct Rival {
    std::string name;
    bool isInstalled = false;
    /// Nothing when the solver is not meant for this kind of problem.
    std::optional<RivalRun> (*run)(const Case& given, Goal goal, double seconds) = nullptr;
};

std::vector<Rival> allRivals();

} // namespace retune::bench
