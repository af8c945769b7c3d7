// Draws a carrier's next channel. One scan adds up the broken rules, every cost term and Gumbel noise, and
// its cheapest slot is a draw from the Boltzmann distribution. This is known as the Gumbel-max trick.
#pragma once

#include "core/engine/anneal/day_state.h"

namespace retune::engine {

class SlotChooser {
public:
    /// `strictness` multiplies the price of a clash, by zone.
    SlotChooser(const DayProblem& problem, DayState& state, Random& random,
                const std::vector<float>& strictness);

    /// The slot for a carrier that is on `from` through the run. Either may be `offAir`.
    int choose(int group, Run run, int from, const Prices& prices);
    /// Where the search chooses the numbers of carriers: whether the group may have one more (+1) or fewer
    /// (-1).
    bool mayChangeCount(int zone, int group, int change) const;

private:
    Cheapest cheapestFor(int group, Run run, int from, const Prices& prices);
    float priceOffAir(int group, Run run, int from, const Prices& prices);

    const DayProblem& problem_;
    DayState& state_;
    Random& random_;
    const std::vector<float>& strictness_;
    Noise noise_;
    RowList rows_;
    std::vector<float> ciPressure_;
};

} // namespace retune::engine
