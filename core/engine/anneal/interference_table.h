// For each cell and slot, the interference that a carrier there would add. With this gain table, pricing a
// move is one look-up.
#pragma once

#include "core/engine/shared/day_problem.h"

namespace retune::engine {

/// The interference that each group would add at each slot, and the total so far.
class InterferenceTable {
public:
    explicit InterferenceTable(const DayProblem& problem);

    const float* row(int zone, int group) const { return table_[zone * cells_ + (group >> groupShift_)]; }
    double total() const { return total_; }

    /// Either slot may be -1, for a carrier that comes on or goes off.
    void move(int zone, int group, int from, int to);

private:
    /// What a carrier adds to another cell's row, from the slot below its own on.
    struct Footprint {
        std::array<float, 3> costs;
        int cell = 0;
    };

    void addLocks(const DayProblem& problem);
    /// Adds a cost that no move changes to one of the cell's channels, in every zone.
    void addFixed(const DayProblem& problem, int cell, int channel, double cost);
    float rounded(double cost) const;
    /// Adds or takes away what a carrier costs the cells that pay for sharing its residue.
    void spreadResidue(int zone, int cell, int slot, float sign);

    const Network& network_;
    int width_;
    int cells_;
    /// The two groups of a cell meet the same interference, so they share a row. This leads from one to the
    /// other.
    int groupShift_;
    /// Costs are multiples of this power of two, so that float sums never drift.
    double grain_ = 1;
    std::vector<std::vector<Footprint>> footprints_;
    SlotTable table_;
    double total_ = 0;
};

} // namespace retune::engine
