// Lists the pairs of groups that may gain by an exchange, and prices one with four look-ups.
#include "core/engine/anneal/moves/exchange.h"

#include "core/engine/anneal/move_context.h"
#include "core/engine/shared/tuning.h"

#include <algorithm>
#include <cmath>

namespace retune::engine {

bool ExchangeMove::suits(const DayProblem& problem) {
    return problem.countsInterference && problem.zones() == 1 && !problem.choosesCounts() && !problem.live &&
           !problem.model.network().hasCi() && problem.model.network().modulus() == 0;
}

ExchangeMove::ExchangeMove(const DayProblem& problem, DayState& state, Random& random)
    : Move(state), problem_(problem), random_(random) {
    for (int group = 0; group < problem.model.size(); ++group) {
        std::vector<Interferer> interferers = problem.model[group].interferers;
        std::erase_if(interferers, [&](const Interferer& other) { return state.count(0, other.cell) == 0; });
        std::ranges::sort(interferers, {},
                          [](const Interferer& other) { return std::pair(-other.coChannel, other.cell); });
        const auto list = [&](const Interferer& other, float pressure) {
            if (state.count(0, group) > 0 && state.count(0, other.cell) > 0)
                pairs_.push_back({group, other.cell, static_cast<float>(other.coChannel),
                                  static_cast<float>(other.adjacentChannel), pressure});
        };
        for (const Neighbour& neighbour : problem.model[group].neighbours) {
            const auto found = std::ranges::find(interferers, neighbour.cell, &Interferer::cell);
            list(found == interferers.end() ? Interferer{neighbour.cell} : *found, BrokenRules::baseWeight);
            if (found != interferers.end())
                interferers.erase(found);
        }
        for (int rank = 0; rank < std::min(tuning.interferersToExchangeWith, sizeOf(interferers)); ++rank)
            list(interferers[rank], 0);
    }
}

[[gnu::flatten]] bool ExchangeMove::propose(const Prices& prices) {
    const BrokenRules& clashes = state().clashes();
    // A try costs a fraction of a scan.
    for (int tries = 0; tries < 4 && !pairs_.empty(); ++tries) {
        const Pair& pair = random_.pick(pairs_);
        const int ours = random_.pick(clashes.slots(0, pair.one));
        const int theirs = random_.pick(clashes.slots(0, pair.other));
        const auto isFree = [&](int group, int slot) {
            return clashes.pressure(0, group)[slot] <= pair.pressure && clashes.held(0, group)[slot] == 0;
        };
        if (!isFree(pair.one, theirs) || !isFree(pair.other, ours) ||
            !isAcceptedAt(priceOf(pair, ours, theirs, prices), random_))
            continue;
        proposed_ = &pair;
        add({pair.one, {}, ours, theirs});
        add({pair.other, {}, theirs, ours});
        return true;
    }
    return false;
}

double ExchangeMove::price(const Prices& prices) {
    return priceOf(*proposed_, shifts().front().from, shifts().front().to, prices);
}

float ExchangeMove::priceOf(const Pair& pair, int ours, int theirs, const Prices& prices) const {
    const float* one = state().interference(0, pair.one);
    const float* other = state().interference(0, pair.other);
    // The table has each meeting the other on its old channel, but the other moves too.
    const float mutual = pair.coChannel - (std::abs(ours - theirs) == 1 ? pair.adjacentChannel : 0);
    const float value = one[theirs] - one[ours] + other[ours] - other[theirs] - 2 * mutual;
    if (!problem_.previous)
        return prices.value * value;
    const auto keptBy = [&](int group, int from, int to) {
        const float* before = state().heldBefore(0, group);
        return problem_.weightOf(group) * (before[to] - before[from]);
    };
    return prices.value * value -
           prices.retune * (keptBy(pair.one, ours, theirs) + keptBy(pair.other, theirs, ours));
}

MoveKind exchangeMove() {
    return {"exchange", tuning.exchangeTurns, [](MoveContext& context) -> std::unique_ptr<Move> {
                return ExchangeMove::suits(context.problem)
                           ? std::make_unique<ExchangeMove>(context.problem, context.state, context.random)
                           : nullptr;
            }};
}

} // namespace retune::engine
