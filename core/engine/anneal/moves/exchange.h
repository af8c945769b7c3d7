// The move in which two groups that keep each other off a channel exchange theirs: a swap, or 2-exchange.
// Where gaps leave a carrier few free channels, it reaches plans that single moves cannot. It serves
// interference in one zone, without C/I.
#pragma once

#include "core/engine/anneal/move.h"
#include "core/engine/anneal/mover.h"

namespace retune::engine {

class ExchangeMove final : public Move {
public:
    static bool suits(const DayProblem& problem);

    ExchangeMove(const DayProblem& problem, DayState& state, Random& random);

    /// Tries a few exchanges. Returns whether it made one.
    bool exchange(const Prices& prices) { return attempt(prices); }
    double price(const Prices& prices) override;

private:
    struct Pair {
        int one = 0;
        int other = 0;
        float coChannel = 0;
        float adjacentChannel = 0;
        /// What each adds to the other's pressure on its own channel.
        float pressure = 0;
    };

    bool propose(const Prices& prices) override;
    /// Of the first group going from `ours` to `theirs`, and the second the other way.
    float priceOf(const Pair& pair, int ours, int theirs, const Prices& prices) const;

    const DayProblem& problem_;
    Random& random_;
    std::vector<Pair> pairs_;
    const Pair* proposed_ = nullptr;
};

/// Its name up to release 0.3.0.
using Swapper = ExchangeMove;

} // namespace retune::engine
