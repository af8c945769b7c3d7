// The steps of the tabu search. A ban lasts longer the more carriers clash, as Galinier and Hao proposed in
// "Hybrid Evolutionary Algorithms for Graph Coloring".
#include "core/engine/fit/tabu_search.h"

#include "core/engine/shared/tuning.h"

namespace retune::engine {

TabuSearch::TabuSearch(const DayProblem& problem, const Assignment& start, Random& random)
    : random_(random), noise_(random, problem.palette.width()), clashes_(problem),
      bans_(problem.palette, problem.model.size()) {
    const Needs& needs = problem.needs.front();
    const auto lacks = [&](int group) { return sizeOf(clashes_.slots(0, group)) < needs[group]; };
    const auto place = [this](int group, int slot) {
        clashes_.place({0, group, slot});
        bans_.close(group, slot);
    };
    for (int group = 0; group < problem.model.size(); ++group)
        for (const int channel : start[group])
            if (const int slot = problem.palette.slotOf(channel);
                slot >= 0 && lacks(group) && problem.palette.barrier(group)[slot] == 0)
                place(group, slot);
    for (int group = 0; group < problem.model.size(); ++group) {
        while (canSucceed_ && lacks(group)) {
            const Cheapest cheapest = cheapestFor(group);
            canSucceed_ = cheapest.slot >= 0;
            if (canSucceed_)
                place(group, cheapest.slot);
        }
    }
}

Cheapest TabuSearch::cheapestFor(int group) {
    return bans_.cheapestOpen(group, clashes_.pressure(0, group), noise_.row(random_));
}

int TabuSearch::run(int steps) {
    int taken = 0;
    while (taken < steps && clashes_.count() > 0)
        taken += step();
    return taken;
}

int TabuSearch::step() {
    bans_.tick();
    const std::vector<Carrier>& clashing = clashes_.clashing();
    const int count = sizeOf(clashing);
    Carrier best;
    Cheapest bestChange{.cost = Bans::cost};
    for (const Carrier& carrier : clashing) {
        clashes_.shade(carrier, -1);
        const Cheapest cheapest = cheapestFor(carrier.group);
        const float change = cheapest.cost - clashes_.pressure(0, carrier.group)[carrier.slot];
        clashes_.shade(carrier, 1);
        if (cheapest.slot >= 0 && change < bestChange.cost) {
            best = carrier;
            bestChange = {cheapest.slot, change};
        }
    }
    if (bestChange.slot >= 0) {
        clashes_.lift(best);
        clashes_.place({0, best.group, bestChange.slot});
        bans_.close(best.group, bestChange.slot);
        bans_.openAfter(best.group, best.slot,
                        static_cast<int>(tuning.banPerClash * count) + random_.below(tuning.banSpread));
    }
    return 2 + count / 4;
}

Assignment TabuSearch::assignment() const {
    return clashes_.assignmentOf(0);
}

} // namespace retune::engine
