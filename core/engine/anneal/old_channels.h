// A plan that is on air, as rows that the annealer can price.
#pragma once

#include "core/engine/shared/day_problem.h"

namespace retune::engine {

class OldChannels {
public:
    OldChannels(const DayProblem& problem, const Plan& plan);

    /// 1 at the slots where the group keeps an old channel. Where BCCH moves count, a channel is kept only on
    /// a carrier of the same role.
    const float* row(int group) const { return rows_[group]; }
    int count(int cell) const { return sizeOf(plan_[cell]); }
    /// The old channels of the cell that its locks keep.
    int keptByLocks(int cell) const { return keptByLocks_[cell]; }

private:
    const Plan& plan_;
    SlotTable rows_;
    std::vector<int> keptByLocks_;
};

} // namespace retune::engine
