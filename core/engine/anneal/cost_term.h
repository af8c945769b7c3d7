// One term of the annealer's objective. A term keeps its total up to date as carriers move, and prices every
// channel of a move at once. The literature calls this incremental, or delta, evaluation.
#pragma once

#include "core/engine/shared/day_problem.h"
#include "core/engine/shared/rows.h"
#include "core/job/standing.h"

#include <memory>

namespace retune::engine {

class DayState;

/// Terms that count into the same field of the `Standing` are added. `Preference` ranks the fields.
class CostTerm {
public:
    virtual ~CostTerm() = default;

    /// Counts the whole day from nothing, into the standing.
    virtual void count(Standing& standing) const = 0;
    /// What the whole day costs at these prices, from the running totals.
    virtual double priceOfDay(const Prices& prices) const = 0;

    /// Adds the rows that price each slot for one of the group's carriers through the run.
    virtual void addRows(int /*group*/, Run /*run*/, const Prices& /*prices*/, RowList& /*rows*/) {}
    /// The price of one carrier more (+1) or fewer (-1) in the run, apart from the price of its slot.
    virtual double priceOfCountChange(int /*group*/, Run /*run*/, int /*change*/,
                                      const Prices& /*prices*/) const {
        return 0;
    }
    /// Books a move in one zone, just before the carrier leaves `from` and takes `to`.
    virtual void book(int zone, int group, int from, int to, Standing& standing) = 0;

    /// Whether the group pays a change on entering the zone, which makes it worth the search's attention.
    virtual bool chargesForChange(int /*zone*/, int /*group*/) const { return false; }
};

/// Returns nothing for a problem that lacks the cost.
using TermMaker = std::unique_ptr<CostTerm> (*)(const DayProblem& problem, DayState& state);

/// The terms that the problem has, for a state without carriers.
std::vector<std::unique_ptr<CostTerm>> objectiveOf(const DayProblem& problem, DayState& state);

/// +1 for a carrier that comes on air, -1 for one that goes off, and else 0.
constexpr int countChangeOf(int from, int to) {
    return (to == offAir ? 0 : 1) - (from == offAir ? 0 : 1);
}

} // namespace retune::engine
