#include "core/bounds/cliques.h"
#include "core/methods/modified_demand.h"
#include "core/model/layouts.h"
#include "tests/experiments/papers/experiments.h"

#include <fmt/format.h>

#include <numeric>

namespace retune::experiments {
namespace {

void printSpanBound(const std::string& name, const Project& project) {
    const Problem problem = makeProblem(project);
    const std::vector<int>& carriers = problem.zones.front().carriers;
    const Bound bound = *lowerBound(problem, Goal::Span);
    printRow({name, fmt::to_string(weightOf(heaviestClique(*problem.network, carriers), carriers)),
              fmt::format("{}", bound.value), bound.reason});
}

} // namespace

void bounds() {
    printHeader("Span", {"Problem", "Heaviest clique", "Bound", "Why"});
    for (int number = 1; number <= 13; ++number)
        printSpanBound(fmt::format("Philadelphia {}", number), layouts::philadelphia(number));
    for (const char* file : {"graphs/helsinki-25.col", "graphs/hex-55.col", "scenarios/odd-ring.retune"})
        if (canRead(file))
            printSpanBound(file, test::sharedProject(file));

    printHeader("Channels unserved", {"Scenario", "Demanded", "Bound", "Lemma 2's estimate", "`policy`"});
    for (const char* name : {"outage-r3", "outage-r4", "outage-r7"}) {
        if (!canRead(name))
            return;
        const Problem problem = test::scenario(name);
        const Result policy = validResult(problem, {.method = "policy"});
        const std::vector<int> trimmed =
            modifiedDemand(maximalCliques(*problem.network).list, problem.zones.front().carriers,
                           problem.network->band().size());
        printRow({name, fmt::to_string(policy.score.demanded), fmt::format("{}", policy.bound->value),
                  fmt::to_string(policy.score.demanded - std::accumulate(trimmed.begin(), trimmed.end(), 0)),
                  fmt::to_string(policy.score.unserved)});
    }
}

} // namespace retune::experiments
