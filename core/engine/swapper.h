#pragma once

#include "core/engine/mover.h"

namespace retune::engine {

/// Lets two groups that keep each other off a channel exchange theirs. Where gaps leave a carrier few free
/// channels, this reaches plans that single moves cannot. For interference in one zone, without C/I.
class Swapper {
public:
    static bool suits(const DayProblem& problem);

    Swapper(const DayProblem& problem, DayState& state, Random& random);

    /// Tries a few exchanges. Returns whether it made one.
    bool exchange(const Prices& prices);

private:
    struct Pair {
        int one = 0;
        int other = 0;
        float coChannel = 0;
        float adjacentChannel = 0;
        /// What each adds to the other's pressure on its own channel.
        float pressure = 0;
    };

    bool tryPair(const Pair& pair, const Prices& prices);

    const DayProblem& problem_;
    DayState& state_;
    Random& random_;
    std::vector<Pair> pairs_;
};

} // namespace retune::engine
