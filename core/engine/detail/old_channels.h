#pragma once

#include "core/engine/day_problem.h"

namespace retune::engine {

/// The plan on air as rows that the annealer can price: 1 at the slots where a group keeps an old channel.
/// Where BCCH moves count, a channel is kept only on a carrier of the same role.
class OldChannels {
public:
    OldChannels(const DayProblem& problem, const Plan& plan);

    const float* row(int group) const { return rows_[group]; }
    int count(int cell) const { return sizeOf(plan_[cell]); }
    /// The old channels of the cell that its locks keep.
    int keptByLocks(int cell) const { return keptByLocks_[cell]; }

private:
    const Plan& plan_;
    SlotTable rows_;
    std::vector<int> keptByLocks_;
};

/// The distance of a day from the live plan, kept up to date move by move.
class LiveDistance {
public:
    explicit LiveDistance(const DayProblem& problem);

    const OldChannels& channels() const { return channels_; }
    /// A carrier comes on air (+1) or goes off (-1). Call `settle` when its move is complete.
    void account(const Carrier& carrier, int change);
    void settle(int group);

    /// From the live plan to one zone, in one cell.
    int retunes(int zone, int cell) const;
    /// How those change with one carrier more or fewer, on a channel that is not a live one.
    int retunesOfCountChange(int zone, int cell, int change) const;

    int retunesToFirstZone() const { return total_.firstZone; }
    int displaced() const { return total_.worstZone; }

private:
    struct Holding {
        int carriers = 0;
        int kept = 0;
    };

    struct Retunes {
        int firstZone = 0;
        int worstZone = 0;
    };

    const CarrierModel& model_;
    OldChannels channels_;
    int zones_;
    /// By cell and zone.
    std::vector<Holding> holdings_;
    std::vector<Retunes> cells_;
    Retunes total_;
};

} // namespace retune::engine
