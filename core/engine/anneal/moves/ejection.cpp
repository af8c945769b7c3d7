// The move in which a carrier takes a channel that one other carrier keeps it off, and that carrier goes to
// its best free channel. This is an ejection chain of length two.
#include "core/engine/anneal/move_context.h"
#include "core/engine/anneal/moves/exchange.h"
#include "core/engine/shared/tuning.h"

#include <algorithm>
#include <cmath>

namespace retune::engine {
namespace {

class Ejection final : public Move {
public:
    explicit Ejection(MoveContext& context)
        : Move(context.state), context_(context), model_(context.problem.model),
          width_(context.problem.palette.width()), noise_(context.random, width_),
          scratch_(context.problem.palette, 2) {}

private:
    static constexpr float never = 1e30F;

    bool propose(const Prices& prices) override {
        const auto first = context_.picker.anyCarrier();
        if (!first || state().clashes().count() > 0)
            return false;
        const int to = targetOf(*first, prices);
        if (to < 0)
            return false;
        const float* interference = state().interference(0, first->group);
        const float gained = prices.value * (interference[first->slot] - interference[to]);
        // The second carrier rarely gains, so the first must not lose more than the temperature allows.
        const float allowed = gained - std::log(static_cast<float>(1 - context_.random.unit()));
        if (allowed < -tuning.ejectionSlack)
            return false;
        const Shift shift{first->group, {}, first->slot, to};
        for (const Neighbour& other : model_[first->group].neighbours)
            for (const int slot : state().clashes().slots(0, other.cell))
                if (std::abs(slot - to) < other.gap)
                    return eject(shift, other, slot, allowed / prices.value);
        return false;
    }

    /// A slot at which the carrier would break exactly one gap, to another group.
    int targetOf(const Carrier& carrier, const Prices& prices) {
        BrokenRules& clashes = state().clashes();
        float* closed = scratch_[0];
        clashes.shade(carrier, -1);
        const float* pressure = clashes.pressure(0, carrier.group);
        for (int slot = 0; slot < width_; ++slot)
            closed[slot] = std::min(1.0F, std::abs(pressure[slot] - BrokenRules::baseWeight));
        clashes.shade(carrier, 1);
        for (const int own : clashes.slots(0, carrier.group))
            addAround(closed, own, own == carrier.slot ? 1 : model_[carrier.group].ownGap, 1);
        const std::array<PricedRow, 3> rows = {{{closed, never},
                                                {state().interference(0, carrier.group), prices.value},
                                                {noise_.row(context_.random), -1}}};
        const Cheapest cheapest = cheapestSlot(rows, width_);
        return cheapest.cost < never / 2 ? cheapest.slot : -1;
    }

    /// Adds both shifts, if the carrier in the way has a free slot that adds no more than `allowed`.
    bool eject(const Shift& first, const Neighbour& other, int from, float allowed) {
        BrokenRules& clashes = state().clashes();
        float* pressure = scratch_[0];
        float* interference = scratch_[1];
        clashes.shade({0, other.cell, from}, -1);
        std::copy_n(clashes.pressure(0, other.cell), width_, pressure);
        clashes.shade({0, other.cell, from}, 1);
        std::copy_n(state().interference(0, other.cell), width_, interference);
        addAround(pressure, first.from, other.gap, -BrokenRules::baseWeight);
        addAround(pressure, first.to, other.gap, BrokenRules::baseWeight);
        const auto interferers = model_.network().interferers(model_[first.group].cell);
        const auto pair =
            std::ranges::lower_bound(interferers, model_[other.cell].cell, {}, &Interferer::cell);
        if (pair != interferers.end() && pair->cell == model_[other.cell].cell) {
            for (const auto& [slot, sign] : {std::pair(first.from, -1.0), {first.to, 1.0}}) {
                addAround(interference, slot, 2, static_cast<float>(sign * pair->adjacentChannel));
                interference[slot] += static_cast<float>(sign * (pair->coChannel - pair->adjacentChannel));
            }
        }
        const std::array<PricedRow, 3> rows = {
            {{pressure, never}, {clashes.held(0, other.cell), never}, {interference, 1}}};
        const Cheapest cheapest = cheapestSlot(rows, width_);
        if (cheapest.slot < 0 || cheapest.cost > never / 2 || cheapest.cost - interference[from] > allowed)
            return false;
        add(first);
        add({other.cell, {}, from, cheapest.slot});
        return true;
    }

    MoveContext& context_;
    const CarrierModel& model_;
    int width_;
    Noise noise_;
    SlotTable scratch_;
};

/// The share of the slots at which a further carrier of an average group would break no gap.
double freeShareOf(MoveContext& context) {
    const int width = context.problem.palette.width();
    const int groups = context.problem.model.size();
    std::int64_t free = 0;
    for (int group = 0; group < groups; ++group) {
        const float* pressure = context.state.clashes().pressure(0, group);
        free += std::count(pressure, pressure + width, 0.0F);
    }
    return static_cast<double>(free) / std::max(1.0, 1.0 * width * groups);
}

} // namespace

MoveKind ejectionMove() {
    return {"ejection", tuning.ejectionTurns, [](MoveContext& context) -> std::unique_ptr<Move> {
                const bool suits = ExchangeMove::suits(context.problem) && !context.problem.previous &&
                                   !context.problem.model.network().hasResidueTies() &&
                                   freeShareOf(context) < tuning.freeShareForEjections;
                return suits ? std::make_unique<Ejection>(context) : nullptr;
            }};
}

} // namespace retune::engine
