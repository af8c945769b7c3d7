// The cost term for the different channels that a cell uses through the day. It ranks below every other term,
// so it is not part of a standing: the archive compares it last.
#include "core/engine/anneal/day_state.h"

namespace retune::engine {
namespace {

class CellChannelsTerm final : public CostTerm {
public:
    CellChannelsTerm(const DayProblem& problem, const DayState& state)
        : state_(state), usedElsewhere_(problem.palette.width()) {}

    void count(Standing& /*standing*/) const override {}

    double priceOfDay(const Prices& prices) const override { return double{prices.extraChannel} * total_; }

    void addRows(int group, Run run, const Prices& prices, RowList& rows) override {
        if (prices.extraChannel == 0)
            return;
        std::ranges::fill(usedElsewhere_, 0);
        for (int step = run.length; step < state_.zones(); ++step)
            for (const int slot : state_.clashes().slots((run.first + step) % state_.zones(), group))
                usedElsewhere_[slot] = 1;
        rows.add(usedElsewhere_.data(), -prices.extraChannel);
    }

    double priceOfCountChange(int /*group*/, Run /*run*/, int change, const Prices& prices) const override {
        return double{prices.extraChannel} * change;
    }

    void book(int zone, int group, int from, int to, Standing& /*standing*/) override {
        total_ += onlyUses(zone, group, to) - onlyUses(zone, group, from);
    }

private:
    /// 1 if no other zone has the group on the slot.
    int onlyUses(int zone, int group, int slot) const {
        for (int other = 0; other < state_.zones() && slot != offAir; ++other)
            if (other != zone && state_.clashes().held(other, group)[slot] > 0)
                return 0;
        return slot == offAir ? 0 : 1;
    }

    const DayState& state_;
    std::vector<float> usedElsewhere_;
    int total_ = 0;
};

} // namespace

TermMaker cellChannelsTerm() {
    return [](const DayProblem& problem, DayState& state) -> std::unique_ptr<CostTerm> {
        return problem.zones() > 1 && problem.pricesCellChannels
                   ? std::make_unique<CellChannelsTerm>(problem, state)
                   : nullptr;
    };
}

} // namespace retune::engine
