// Prices, applies and undoes a move's shifts, and in builds with assertions checks every prediction.
#include "core/engine/anneal/move.h"

#include <algorithm>
#include <cassert>
#include <cmath>
#include <ranges>

namespace retune::engine {
namespace {

/// The price of leaving the live plan is an estimate, so it is left out. Its totals are checked all the same.
constexpr Prices exactPrices = {.value = 1, .retune = 1, .extraChannel = 1};

/// The interference table rounds each of its entries.
[[maybe_unused]] bool nearlyEqual(double one, double other, double scale) {
    return std::abs(one - other) <= 1e-4 * (1 + std::abs(scale));
}

[[maybe_unused]] bool totalsAreTrue(const DayState& state) {
    const auto counts = [](const Standing& of) {
        return std::array{of.retunes, of.liveRetunes, of.displaced, of.bcchMoves, of.dailyBcchMoves};
    };
    const Standing full = state.recounted();
    return counts(full) == counts(state.standing()) &&
           nearlyEqual(full.value, state.standing().value, full.value);
}

} // namespace

double Move::price(const Prices& prices) {
    if (shifts_.size() == 1)
        return state_.priceOf(shifts_.front(), prices);
    double sum = 0;
    for (const Shift& shift : shifts_) {
        sum += state_.priceOf(shift, prices);
        state_.move(shift.group, shift.run, shift.from, shift.to);
    }
    undo();
    return sum;
}

[[gnu::flatten]] void Move::apply() {
#ifndef NDEBUG
    const double predicted = state_.price(exactPrices) + price(exactPrices);
#endif
    for (const Shift& shift : shifts_)
        state_.move(shift.group, shift.run, shift.from, shift.to);
    assert(nearlyEqual(state_.price(exactPrices), predicted, predicted));
    // The running totals are never corrected, so an error in them stays until a full evaluation finds it.
    // That follows each of the first moves, and then ever fewer, since it takes as long as a thousand moves.
    assert((taken_ > 64 && (taken_ & (taken_ - 1)) != 0) || totalsAreTrue(state_));
}

void Move::undo() {
    std::for_each(shifts_.rbegin(), shifts_.rend(),
                  [this](const Shift& shift) { state_.move(shift.group, shift.run, shift.to, shift.from); });
}

bool isAcceptedAt(double price, Random& random) {
    constexpr double hopeless = 16;
    return price <= 0 || (price < hopeless && random.chance(std::exp(-price)));
}

} // namespace retune::engine
