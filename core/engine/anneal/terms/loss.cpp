// The cost term for blocking and outage: what a cell loses by having so few carriers, whichever their
// channels.
#include "core/engine/anneal/day_state.h"

namespace retune::engine {
namespace {

class LossTerm final : public CostTerm {
public:
    LossTerm(const DayProblem& problem, const DayState& state)
        : losses_(problem.losses), state_(state), total_(recounted()) {}

    void count(Standing& standing) const override { standing.value += recounted(); }

    double priceOfDay(const Prices& prices) const override { return prices.value * total_; }

    double priceOfCountChange(int group, Run run, int change, const Prices& prices) const override {
        double loss = 0;
        for (int step = 0, zone = run.first; step < run.length; ++step, zone = state_.after(zone))
            loss += lossOfChange(zone, group, change);
        return prices.value * loss;
    }

    void book(int zone, int group, int from, int to, Standing& standing) override {
        const double loss = lossOfChange(zone, group, countChangeOf(from, to));
        total_ += loss;
        standing.value += loss;
    }

private:
    double lossOfChange(int zone, int group, int change) const {
        const LossCurve& curve = losses_[zone][group];
        return curve[state_.count(zone, group) + change] - curve[state_.count(zone, group)];
    }

    double recounted() const {
        double loss = 0;
        for (int zone = 0; zone < sizeOf(losses_); ++zone)
            for (int group = 0; group < sizeOf(losses_[zone]); ++group)
                loss += losses_[zone][group][state_.count(zone, group)];
        return loss;
    }

    const std::vector<std::vector<LossCurve>>& losses_;
    const DayState& state_;
    double total_;
};

} // namespace

TermMaker lossTerm() {
    return [](const DayProblem& problem, DayState& state) -> std::unique_ptr<CostTerm> {
        return problem.choosesCounts() ? std::make_unique<LossTerm>(problem, state) : nullptr;
    };
}

} // namespace retune::engine
