// The cost term for retunes, round the day or from the previous plan. In each cell and step they are the
// smaller of the two counts of carriers, less the channels that are kept.
#include "core/engine/anneal/day_state.h"

#include <algorithm>

namespace retune::engine {
namespace {

class RetuneTerm final : public CostTerm {
public:
    RetuneTerm(const DayProblem& problem, const DayState& state)
        : problem_(problem), state_(state), total_(recounted()) {}

    void count(Standing& standing) const override { standing.retunes += recounted(); }

    double priceOfDay(const Prices& prices) const override {
        return prices.retune * (total_ - (problem_.controlWeight - 1.0) * keptBcchs_);
    }

    void addRows(int group, Run run, const Prices& prices, RowList& rows) override {
        const float gain = -prices.retune * problem_.weightOf(group);
        if (problem_.previous || run.length < state_.zones())
            rows.add(state_.heldBefore(run.first, group), gain);
        if (run.length < state_.zones())
            rows.add(state_.heldAfter(state_.lastOf(run), group), gain);
    }

    double priceOfCountChange(int group, Run run, int change, const Prices& prices) const override {
        return prices.retune * state_.retunesOfCountChange(group, run, change);
    }

    void book(int zone, int group, int from, int to, Standing& standing) override {
        int kept = 0;
        for (const float* held : {state_.heldBefore(zone, group), state_.heldAfter(zone, group)})
            if (held)
                kept += (to != offAir && held[to] > 0 ? 1 : 0) - (from != offAir && held[from] > 0 ? 1 : 0);
        const int change = countChangeOf(from, to);
        const int retunes = (change == 0 ? 0 : state_.retunesOfCountChange(group, {zone, 1}, change)) - kept;
        keptBcchs_ += problem_.isBcch(group) ? kept : 0;
        total_ += retunes;
        standing.retunes += retunes;
    }

    bool chargesForChange(int zone, int group) const override {
        const int before = problem_.previous ? sizeOf((*problem_.previous)[problem_.model[group].cell])
                                             : state_.count(state_.before(zone), group);
        return keptInto(zone, group) < std::min(before, state_.count(zone, group));
    }

private:
    int keptInto(int zone, int group) const {
        const float* before = state_.heldBefore(zone, group);
        return static_cast<int>(std::ranges::count_if(state_.clashes().slots(zone, group),
                                                      [before](int slot) { return before[slot] > 0; }));
    }

    int recounted() const {
        const Network& network = problem_.model.network();
        const OldChannels* old = state_.previous();
        int retunes = 0;
        for (int zone = 0; zone < state_.zones(); ++zone) {
            for (int cell = 0; cell < network.cellCount(); ++cell)
                retunes +=
                    old ? std::min(state_.cellCount(zone, cell), old->count(cell)) - old->keptByLocks(cell)
                        : std::min(state_.cellCount(zone, cell),
                                   state_.cellCount(state_.before(zone), cell)) -
                              sizeOf(network.locked(cell));
            for (int group = 0; group < problem_.model.size(); ++group)
                retunes -= keptInto(zone, group);
        }
        return retunes;
    }

    const DayProblem& problem_;
    const DayState& state_;
    int total_;
    int keptBcchs_ = 0;
};

} // namespace

TermMaker retuneTerm() {
    return [](const DayProblem& problem, DayState& state) -> std::unique_ptr<CostTerm> {
        return problem.previous || problem.zones() > 1 ? std::make_unique<RetuneTerm>(problem, state)
                                                       : nullptr;
    };
}

} // namespace retune::engine
