// The schedule of a single round for a partition problem. It cools geometrically, and ends on the plateau of
// equal interference, where it cools once more for few retunes.
#include "core/engine/anneal/annealing_rounds.h"
#include "core/engine/shared/tuning.h"

namespace retune::engine {

void coolOnce(Rounds& rounds) {
    const AnnealOrder::Cooling& cooling = rounds.order.cooling;
    bool hasLeftStart = false;
    rounds.cool(cooling.sweeps, [&](double fraction) {
        if (fraction < tuning.plateauFrom) {
            const double temperature =
                between(cooling.hottest, cooling.coldest, fraction / tuning.plateauFrom);
            return Prices{.value = static_cast<float>(1 / temperature),
                          .retune = tuning.retuneBiasInCooling,
                          .clash =
                              fraction < tuning.clashesPassUntil
                                  ? static_cast<float>(tuning.clashInColdest * cooling.coldest / temperature)
                                  : prohibitive};
        }
        if (!std::exchange(hasLeftStart, true))
            rounds.forgetBest();
        const double along = (fraction - tuning.plateauFrom) / (1 - tuning.plateauFrom);
        return Prices{.value = static_cast<float>(between(2, 200, along) / cooling.coldest),
                      .retune = static_cast<float>(between(1, 8, along)),
                      .clash = prohibitive};
    });
}

} // namespace retune::engine
