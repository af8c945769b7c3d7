#include "core/simulation/transition.h"

#include <cmath>

namespace retune {

TransitionStudy studyTransition(const Spectrum& spectrum, const Load& oldLoad, const Plan& oldPlan,
                                const Load& newLoad, const Plan& newPlan, int steps) {
    TransitionStudy transition;
    // The Erlangs that each plan has lost by each moment, by the trapezium rule.
    std::vector<double> oldLosses;
    std::vector<double> newLosses;
    double oldBefore = 0;
    double newBefore = 0;
    Load load(oldLoad.size());
    for (int step = 0; step <= steps; ++step) {
        const double share = 1.0 * step / steps;
        for (int cell = 0; cell < sizeOf(load); ++cell)
            load[cell] = std::lerp(oldLoad[cell], newLoad[cell], share);
        const double offered = totalOf(load);
        const double oldLost = lostUnder(spectrum, load, oldPlan);
        const double newLost = lostUnder(spectrum, load, newPlan);
        transition.moments.push_back(
            {share, offered > 0 ? oldLost / offered : 0, offered > 0 ? newLost / offered : 0});
        oldLosses.push_back(step == 0 ? 0 : oldLosses.back() + (oldBefore + oldLost) / 2 / steps);
        newLosses.push_back(step == 0 ? 0 : newLosses.back() + (newBefore + newLost) / 2 / steps);
        oldBefore = oldLost;
        newBefore = newLost;
    }

    const auto rank = [&](int step) {
        return std::pair(oldLosses[step] - newLosses[step], std::abs(2 * step - steps));
    };
    int best = 0;
    for (int step = 1; step <= steps; ++step)
        if (rank(step) < rank(best))
            best = step;
    transition.bestMoment = transition.moments[best].share;
    if (const double offered = (totalOf(oldLoad) + totalOf(newLoad)) / 2; offered > 0) {
        transition.blockingAtBest = (oldLosses[best] + (newLosses.back() - newLosses[best])) / offered;
        transition.blockingIfEarly = newLosses.back() / offered;
        transition.blockingIfLate = oldLosses.back() / offered;
    }
    return transition;
}

std::vector<TransitionStudy> studyTransitions(const Problem& day, const std::vector<Plan>& plans) {
    const Problem loaded = inErlangs(day);
    std::vector<TransitionStudy> transitions;
    for (int to = 0; to < sizeOf(plans); ++to) {
        const int from = (to + sizeOf(plans) - 1) % sizeOf(plans);
        transitions.push_back(studyTransition(day.network->spectrum(), loaded.zones[from].erlangs,
                                              plans[from], loaded.zones[to].erlangs, plans[to]));
    }
    return transitions;
}

} // namespace retune
