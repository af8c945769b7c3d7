#include "tests/experiments/papers/experiments.h"

#include <fmt/core.h>

#include <algorithm>

namespace retune::experiments {
namespace {

struct Experiment {
    std::string_view name;
    std::string_view summary;
    void (*run)();
};

constexpr auto all = std::to_array<Experiment>({
    {"philadelphia", "res, fes and swapp on the 21-cell problems and Helsinki", philadelphia},
    {"pattern-settings", "what the repetition rule, the first width and the step change", patternSettings},
    {"factor-ratios", "what the ratio of the two factors of swapp changes", factorRatios},
    {"macrocells", "cres, cfes and mapping on the six macrocell scenarios", macrocells},
    {"macrocell-gaps", "the same with adjacent-channel gaps", macrocellGaps},
    {"microcells", "cres, cfes and mapping on the four street scenarios", microcells},
    {"transitions", "cres, cfes and mapping from the old plans of the reference material", transitions},
    {"spectrum-saved", "the band that trfa needs, against one static plan", spectrumSaved},
    {"harmonisation", "the retunes of afa, trfa and trfa-exact", harmonisation},
    {"moving-load", "blocking while the load moves from one zone to the next", blockingInTransition},
    {"growing-demand", "neighbourhood-ip against sequential under cumulative C/I", growingDemand},
    {"bounds", "the lower bounds against known optima", bounds},
    {"random-demand", "outage when each cell demands 50 to 150 channels", randomDemand},
    {"call-policies", "simulated calls under a static plan, trfa and LCAR", callPolicies},
    {"bursty-cells", "planning each step against a reserve of effective bandwidth",
     burstyCellsAgainstBandwidth},
});

int runNamed(const std::vector<std::string_view>& names) {
    for (const std::string_view name : names) {
        if (std::ranges::find(all, name, &Experiment::name) != all.end())
            continue;
        fmt::print("Usage: retune-papers [EXPERIMENT...]\nWith no name, all are run.\n\n");
        for (const Experiment& experiment : all)
            fmt::print("  {:<18}{}\n", experiment.name, experiment.summary);
        return name == "--help" || name == "-h" ? 0 : 2;
    }
    for (const Experiment& experiment : all) {
        if (!names.empty() && std::ranges::find(names, experiment.name) == names.end())
            continue;
        fmt::print("\n## {}: {}\n", experiment.name, experiment.summary);
        experiment.run();
    }
    return 0;
}

} // namespace
} // namespace retune::experiments

int main(int count, char** arguments) {
    try {
        return retune::experiments::runNamed({arguments + 1, arguments + count});
    } catch (const std::exception& error) {
        std::fprintf(stderr, "retune-papers: %s\n", error.what());
        return 1;
    }
}
