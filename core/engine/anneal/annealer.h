// The annealer: it moves carriers at random, and accepts worse plans less and less often. This is simulated
// annealing. It serves retunes, interference, blocking and whole days.
#pragma once

#include "core/engine/shared/day_problem.h"
#include "core/engine/shared/effort.h"
#include "core/job/standing.h"

namespace retune::engine {

/// What one run of the annealer is asked.
struct AnnealOrder {
    enum class Seek {
        /// Interference, where it counts, may not grow.
        FewestRetunes,
        /// Interference or loss.
        LeastValue,
        /// Of distinct channels in each cell through the day, at no cost in anything else.
        FewestCellChannels,
        /// One round of `cooling` for little interference, and then for few retunes. Its result counts, even
        /// when the start was better.
        OneCooling,
    };

    Seek seek = Seek::FewestRetunes;
    /// Which plan to keep, and when to stop.
    Preference preference;
    /// With LeastValue: the price of a retune is steered so that `Preference::spentBy` is about this.
    std::optional<int> retuneBudget;
    /// Plans that break no rule.
    Day start;
    /// Hears of better plans, on any thread. May be unset.
    std::function<void(const Standing&)> announce;
    /// With LeastValue and no budget: the start's changes may not grow. `Frozen` only finds better channels
    /// for the carriers that have changed already, and `Steered` may also let other carriers change in their
    /// place.
    enum class Freedom { Free, Frozen, Steered };
    Freedom changes = Freedom::Free;

    /// Temperatures are in units of interference.
    struct Cooling {
        double hottest = 1;
        double coldest = 1;
        /// Steps for each carrier.
        double sweeps = 1;
    };
    Cooling cooling;
};

/// The steps past which one slower cooling of so many carriers gains nothing.
std::int64_t stepsToSaturate(int carriers);

/// Simulated annealing on every thread of the effort. Returns plans that break no rule: each thread's best.
std::vector<Day> anneal(const DayProblem& problem, const AnnealOrder& order, const Effort& effort);

} // namespace retune::engine
