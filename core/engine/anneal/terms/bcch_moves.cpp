// The term that counts BCCH moves, for ranking plans. It has no price of its own: the terms for retunes
// charge more for a BCCH.
#include "core/engine/anneal/day_state.h"

namespace retune::engine {
namespace {

class BcchMoveTerm final : public CostTerm {
public:
    BcchMoveTerm(const DayProblem& problem, const DayState& state) : problem_(problem), state_(state) {}

    void count(Standing& standing) const override {
        for (int zone = 0; zone < state_.zones(); ++zone) {
            for (int group = 0; group < problem_.model.size(); group += 2) {
                for (const int slot : state_.clashes().slots(zone, group)) {
                    const int daily = movesTo({zone, group, slot}, state_.after(zone));
                    standing.dailyBcchMoves += daily;
                    standing.bcchMoves += daily + movesFromStart({zone, group, slot});
                }
            }
        }
    }

    double priceOfDay(const Prices& /*prices*/) const override { return 0; }

    void book(int zone, int group, int from, int to, Standing& standing) override {
        for (const auto& [slot, sign] : {std::pair(from, -1), {to, 1}}) {
            if (slot == offAir || !problem_.isBcch(group))
                continue;
            const Carrier carrier = {zone, group, slot};
            const int daily = movesTo(carrier, state_.before(zone)) + movesTo(carrier, state_.after(zone));
            standing.dailyBcchMoves += sign * daily;
            standing.bcchMoves += sign * (daily + movesFromStart(carrier));
        }
    }

private:
    int movesTo(const Carrier& carrier, int zone) const {
        return zone != carrier.zone && state_.count(zone, carrier.group) > 0 &&
                       state_.clashes().held(zone, carrier.group)[carrier.slot] == 0
                   ? 1
                   : 0;
    }

    int movesFromStart(const Carrier& carrier) const {
        const OldChannels* start = state_.previous() ? state_.previous() : state_.live();
        return carrier.zone == 0 && start && start->count(problem_.model[carrier.group].cell) > 0 &&
                       start->row(carrier.group)[carrier.slot] == 0
                   ? 1
                   : 0;
    }

    const DayProblem& problem_;
    const DayState& state_;
};

} // namespace

TermMaker bcchMoveTerm() {
    return [](const DayProblem& problem, DayState& state) -> std::unique_ptr<CostTerm> {
        return problem.bcch != BcchRule::Ignored ? std::make_unique<BcchMoveTerm>(problem, state) : nullptr;
    };
}

} // namespace retune::engine
