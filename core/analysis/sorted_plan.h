#pragma once

#include "core/model/network.h"

#include <algorithm>

namespace retune {

/// A plan with each cell's carriers in frequency order, to find close carriers without trying all pairs.
class SortedPlan {
public:
    struct SortedCarrier {
        int step = 0;
        int index = 0;
    };
    /// Its name in release 0.2.0.
    using Carrier = SortedCarrier;

    SortedPlan(const Network& network, const Plan& plan) : cells_(plan.size()) {
        for (int cell = 0; cell < sizeOf(plan); ++cell) {
            cells_[cell].reserve(plan[cell].size());
            for (int index = 0; index < sizeOf(plan[cell]); ++index)
                cells_[cell].push_back({network.step(plan[cell][index]), index});
            std::ranges::sort(cells_[cell], {}, &SortedCarrier::step);
        }
    }

    /// Calls `visit(ours, theirs)` for each carrier of `a` and of `b` less than `gap` apart.
    template <typename Visit>
    void forEachClosePair(int a, int b, int gap, Visit visit) const {
        auto first = cells_[b].begin();
        const auto end = cells_[b].end();
        for (const SortedCarrier& ours : cells_[a]) {
            while (first != end && first->step <= ours.step - gap)
                ++first;
            for (auto theirs = first; theirs != end && theirs->step < ours.step + gap; ++theirs)
                visit(ours, *theirs);
        }
    }

private:
    std::vector<std::vector<SortedCarrier>> cells_;
};

} // namespace retune
