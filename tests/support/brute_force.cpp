#include "tests/support/brute_force.h"

#include <algorithm>

namespace retune::test {
namespace {

struct Enumeration {
    const Network& network;
    const Demand& demand;
    bool mayFallShort;
    const std::function<void(const Plan&)>& visit;
    Plan plan;

    /// Whether the plan so far breaks no rule, but for the locks of cells from `unfinished` on.
    bool soundBefore(int unfinished) const {
        return std::ranges::all_of(findViolations(network, plan).listed, [&](const Violation& violation) {
            return violation.rule == RuleKind::LockMissing && violation.cell >= unfinished;
        });
    }

    void extend(int cell) {
        if (cell == network.cellCount()) {
            visit(plan);
            return;
        }
        Channels& channels = plan[cell];
        const bool full = !demand.inErlangs() && sizeOf(channels) == demand.carriers[cell];
        if ((full || mayFallShort || demand.inErlangs()) && soundBefore(cell + 1))
            extend(cell + 1);
        if (full)
            return;
        // Only the control carrier's place in the order can matter.
        const int firstOrdered = network.hasCarrierRoles() ? 1 : 0;
        for (const int channel : network.band().channels()) {
            if (sizeOf(channels) > firstOrdered && channel <= channels.back())
                continue;
            channels.push_back(channel);
            if (soundBefore(cell))
                extend(cell);
            channels.pop_back();
        }
    }
};

} // namespace

void forEachValidPlan(const Network& network, const Demand& demand, bool mayFallShort,
                      const std::function<void(const Plan&)>& visit) {
    Enumeration{network, demand, mayFallShort, visit, Plan(network.cellCount())}.extend(0);
}

std::optional<double> bruteForceOptimum(const Problem& problem, Goal goal) {
    const Demand demand = posedFor(goal, problem).zones.front();
    std::optional<double> best;
    forEachValidPlan(*problem.network, demand, goal == Goal::Outage, [&](const Plan& plan) {
        const double value = evaluate(*problem.network, demand, plan).value(goal);
        best = std::min(value, best.value_or(value));
    });
    return best;
}

std::optional<int> bruteForceRetunes(const Problem& problem, const Plan& previous) {
    std::optional<int> best;
    forEachValidPlan(*problem.network, problem.zones.front(), false, [&](const Plan& plan) {
        const int retunes = changesBetween(previous, plan).retunes;
        best = std::min(retunes, best.value_or(retunes));
    });
    return best;
}

} // namespace retune::test
