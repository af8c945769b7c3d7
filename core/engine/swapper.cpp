#include "core/engine/swapper.h"

#include <algorithm>
#include <cmath>

namespace retune::engine {

bool Swapper::suits(const DayProblem& problem) {
    return problem.countsInterference && problem.zones() == 1 && !problem.model.network().hasCi();
}

Swapper::Swapper(const DayProblem& problem, DayState& state, Random& random)
    : problem_(problem), state_(state), random_(random) {
    constexpr int strongestTried = 8;
    for (int group = 0; group < problem.model.size(); ++group) {
        std::vector<Interferer> interferers = problem.model[group].interferers;
        std::erase_if(interferers, [&](const Interferer& other) { return state.count(0, other.cell) == 0; });
        std::ranges::sort(interferers, {},
                          [](const Interferer& other) { return std::pair(-other.coChannel, other.cell); });
        const auto add = [&](const Interferer& other, float pressure) {
            if (state.count(0, group) > 0 && state.count(0, other.cell) > 0)
                pairs_.push_back({group, other.cell, static_cast<float>(other.coChannel),
                                  static_cast<float>(other.adjacentChannel), pressure});
        };
        for (const Neighbour& neighbour : problem.model[group].neighbours) {
            const auto found = std::ranges::find(interferers, neighbour.cell, &Interferer::cell);
            add(found == interferers.end() ? Interferer{neighbour.cell} : *found, Clashes::baseWeight);
            if (found != interferers.end())
                interferers.erase(found);
        }
        for (int rank = 0; rank < std::min(strongestTried, sizeOf(interferers)); ++rank)
            add(interferers[rank], 0);
    }
}

bool Swapper::exchange(const Prices& prices) {
    // A try costs a fraction of a scan.
    for (int tries = 0; tries < 4 && !pairs_.empty(); ++tries)
        if (tryPair(random_.pick(pairs_), prices))
            return true;
    return false;
}

bool Swapper::tryPair(const Pair& pair, const Prices& prices) {
    const Clashes& clashes = state_.clashes();
    const int ours = random_.pick(clashes.slots(0, pair.one));
    const int theirs = random_.pick(clashes.slots(0, pair.other));
    const auto isFree = [&](int group, int slot) {
        return clashes.pressure(0, group)[slot] <= pair.pressure && clashes.held(0, group)[slot] == 0;
    };
    if (!isFree(pair.one, theirs) || !isFree(pair.other, ours))
        return false;

    const auto changeIn = [&](const float* one, const float* other) {
        return one[theirs] - one[ours] + other[ours] - other[theirs];
    };
    // The table has each meeting the other on its old channel, but the other moves too.
    const float mutual = pair.coChannel - (std::abs(ours - theirs) == 1 ? pair.adjacentChannel : 0);
    float cost =
        prices.value *
        (changeIn(state_.interference(0, pair.one), state_.interference(0, pair.other)) - 2 * mutual);
    const auto keptBy = [&](int group, int from, int to) {
        const float* before = state_.heldBefore(0, group);
        return problem_.weightOf(group) * (before[to] - before[from]);
    };
    if (problem_.previous)
        cost -= prices.retune * (keptBy(pair.one, ours, theirs) + keptBy(pair.other, theirs, ours));
    constexpr float hopeless = 16;
    if (cost > hopeless || (cost > 0 && !random_.chance(std::exp(-cost))))
        return false;
    state_.move(pair.one, {}, ours, theirs);
    state_.move(pair.other, {}, theirs, ours);
    return true;
}

} // namespace retune::engine
