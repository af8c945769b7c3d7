#pragma once

#include "core/model/problem.h"

namespace retune {

/// A plan that only grows, and never breaks a rule other than those about carrier roles.
class PlanBuilder {
public:
    /// Begins with the locked channels.
    PlanBuilder(const Network& network, std::vector<int> wanted);

    const Network& network() const { return network_; }
    const Plan& plan() const { return plan_; }
    int held(int cell) const { return sizeOf(plan_[cell]); }
    /// The channels that the cell still wants.
    int lacking(int cell) const { return wanted_[cell] - held(cell); }
    /// The cells that lack channels, ascending.
    std::vector<int> waitingCells() const;
    /// Of the band, or the highest channel number that files can hold.
    int lastChannel() const;

    bool fits(int cell, int channel) const;
    std::optional<int> firstFit(int cell, int from) const;
    /// The channel must fit.
    void add(int cell, int channel);
    /// Adds the channel if the cell lacks one and it fits.
    bool offer(int cell, int channel);

private:
    /// A cell on a channel, and the C/I load that it bears there.
    struct LoadedCell {
        int cell = 0;
        double load = 0;
    };

    bool keepsCi(int cell, int channel) const;
    void ruleOut(int cell, int channel, int gap);

    const Network& network_;
    std::vector<int> wanted_;
    Plan plan_;
    /// By cell, then by channel from the band's first.
    std::vector<std::vector<bool>> ruledOut_;
    /// By channel; only under C/I.
    std::vector<std::vector<LoadedCell>> users_;
};

/// Throws InputError when a table with so many rows and columns would not fit in memory.
void requireTableFits(std::int64_t rows, std::int64_t columns);

} // namespace retune
