// Trades the goal against changes by the epsilon-constraint method.
#pragma once

#include "core/engine/context/search_context.h"

namespace retune::engine {

/// Gives up blocking, outage or interference for fewer changes. Each step anneals all zones together, from
/// the best known plan within a budget, with the price of a change steered to spend that budget. The
/// literature calls this the epsilon-constraint method, with an adaptive Lagrangian penalty.
class ValueTrades {
public:
    /// `losses` is empty for interference, where the numbers of carriers are given.
    ValueTrades(SearchContext& search, const Palette& palette,
                const std::vector<std::vector<LossCurve>>& losses)
        : search_(search), palette_(palette), losses_(losses) {}

    /// The best value within so many changes, or with any number of them.
    void improveWithin(std::optional<int> budget, const Effort& effort);
    /// The best value that costs no change more than the plan with the fewest has.
    void improveFewestChanges(const Effort& effort);
    /// Looks for the knee between the fewest changes and the best value.
    void seekBalance(const Effort& effort);
    void traceFront(const Effort& effort);
    /// Bisects over the budget for the fewest changes that reach the target.
    void reachTarget(double target, const Effort& effort);

private:
    /// Anneals from the plans of `from`, with the rest of `order` as given.
    void improve(const Archive::Entry& from, AnnealOrder order, const Effort& effort);

    SearchContext& search_;
    const Palette& palette_;
    const std::vector<std::vector<LossCurve>>& losses_;
};

} // namespace retune::engine
