// Gathers the rows that price a carrier's channels, and scans them.
#include "core/engine/anneal/slot_chooser.h"

#include <algorithm>

namespace retune::engine {
namespace {

/// Of a slot that another carrier of the group holds.
constexpr float takenCost = 1e30F;

} // namespace

SlotChooser::SlotChooser(const DayProblem& problem, DayState& state, Random& random,
                         const std::vector<float>& strictness)
    : problem_(problem), state_(state), random_(random), strictness_(strictness),
      noise_(random, problem.palette.width()),
      ciPressure_(problem.model.network().hasCi() ? problem.palette.width() : 0) {}

int SlotChooser::choose(int group, Run run, int from, const Prices& prices) {
    const Cheapest cheapest = cheapestFor(group, run, from, prices);
    return problem_.choosesCounts() && priceOffAir(group, run, from, prices) < cheapest.cost ? offAir
                                                                                             : cheapest.slot;
}

bool SlotChooser::mayChangeCount(int zone, int group, int change) const {
    const int count = state_.count(zone, group) + change;
    if (count < 0 || count >= sizeOf(problem_.losses[zone][group]))
        return false;
    if (!problem_.model.splitsCells())
        return true;
    // Traffic carriers exist only beside a control carrier, whose group comes just before theirs.
    const auto isOnAir = [&](int other) {
        return state_.count(zone, other) > 0 || !problem_.model[other].locked.empty();
    };
    return problem_.model[group].role == 0 ? change > 0 || !isOnAir(group + 1)
                                           : change < 0 || isOnAir(group - 1);
}

Cheapest SlotChooser::cheapestFor(int group, Run run, int from, const Prices& prices) {
    BrokenRules& clashes = state_.clashes();
    const float perWeight = prices.clash / BrokenRules::baseWeight;
    rows_.clear();
    rows_.add(noise_.row(random_), -1);
    if (!ciPressure_.empty()) {
        std::ranges::fill(ciPressure_, 0);
        rows_.add(ciPressure_.data(), perWeight);
    }
    for (int step = 0, zone = run.first; step < run.length; ++step, zone = state_.after(zone)) {
        if (from != offAir)
            clashes.shade({zone, group, from}, -1);
        rows_.add(clashes.pressure(zone, group), perWeight * strictness_[zone]);
        if (state_.count(zone, group) > (from == offAir ? 0 : 1))
            rows_.add(clashes.held(zone, group), takenCost);
        if (!ciPressure_.empty())
            clashes.addCiPressure(zone, group, ciPressure_);
    }
    for (const auto& term : state_.terms())
        term->addRows(group, run, prices, rows_);
    const Cheapest cheapest = cheapestSlot(rows_.all(), problem_.palette.width());
    for (int step = 0, zone = run.first; from != offAir && step < run.length;
         ++step, zone = state_.after(zone))
        clashes.shade({zone, group, from}, 1);
    return cheapest.cost < takenCost / 2 ? cheapest : Cheapest{offAir, takenCost};
}

float SlotChooser::priceOffAir(int group, Run run, int from, const Prices& prices) {
    const int change = from == offAir ? 1 : -1;
    for (int step = 0, zone = run.first; step < run.length; ++step, zone = state_.after(zone))
        if (!mayChangeCount(zone, group, change))
            return takenCost;
    // The slots' prices leave out what it costs to be on air at all, so being off air gets its opposite.
    return static_cast<float>(-change * state_.priceOfCountChange(group, run, change, prices)) -
           *noise_.row(random_);
}

} // namespace retune::engine
