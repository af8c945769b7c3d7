#pragma once

#include "core/engine/day_problem.h"

namespace retune::engine {

/// The interference that each group would add at each slot, and the total so far.
class InterferenceTable {
public:
    explicit InterferenceTable(const DayProblem& problem);

    const float* row(int zone, int group) const { return table_[zone * groups_ + group]; }
    double total() const { return total_; }

    /// Either slot may be -1, for a carrier that comes on or goes off.
    void move(int zone, int group, int from, int to);

private:
    /// What a carrier adds to another group's row, from the slot below its own on.
    struct Footprint {
        std::array<float, 3> costs;
        int group = 0;
    };

    void addLocks(const DayProblem& problem);
    float rounded(double cost) const;

    int groups_;
    /// Costs are multiples of this power of two, so that float sums never drift.
    double grain_ = 1;
    std::vector<std::vector<Footprint>> footprints_;
    SlotTable table_;
    double total_ = 0;
};

} // namespace retune::engine
