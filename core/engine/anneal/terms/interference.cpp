// The cost term for interference, and for every other cost that the network prices by pair or by channel.
#include "core/analysis/evaluator.h"
#include "core/engine/anneal/day_state.h"

#include <numeric>

namespace retune::engine {
namespace {

class InterferenceTerm final : public CostTerm {
public:
    InterferenceTerm(const DayProblem& problem, DayState& state)
        : problem_(problem), state_(state), table_(*state.interferenceTable()) {}

    void count(Standing& standing) const override {
        for (int zone = 0; zone < problem_.zones(); ++zone) {
            const auto shares = interferenceByCell(problem_.model.network(),
                                                   problem_.model.planOf(state_.assignmentOf(zone)));
            standing.value = std::accumulate(shares.begin(), shares.end(), standing.value);
        }
    }

    double priceOfDay(const Prices& prices) const override { return prices.value * table_.total(); }

    void addRows(int group, Run run, const Prices& prices, RowList& rows) override {
        for (int step = 0, zone = run.first; step < run.length; ++step, zone = state_.after(zone))
            rows.add(table_.row(zone, group), prices.value);
    }

    void book(int zone, int group, int from, int to, Standing& standing) override {
        const double before = table_.total();
        table_.move(zone, group, from, to);
        standing.value += table_.total() - before;
    }

private:
    const DayProblem& problem_;
    const DayState& state_;
    InterferenceTable& table_;
};

} // namespace

TermMaker interferenceTerm() {
    return [](const DayProblem& problem, DayState& state) -> std::unique_ptr<CostTerm> {
        return problem.countsInterference ? std::make_unique<InterferenceTerm>(problem, state) : nullptr;
    };
}

} // namespace retune::engine
