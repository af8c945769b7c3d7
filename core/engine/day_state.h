#pragma once

#include "core/engine/clashes.h"
#include "core/engine/detail/old_channels.h"
#include "core/engine/interference_table.h"
#include "core/solver/standing.h"

namespace retune::engine {

/// Consecutive zones round the cycle.
struct Run {
    int first = 0;
    int length = 1;
};

/// Stands for a slot when a carrier is switched off.
constexpr int offAir = -1;

/// The annealer's plans, with their retunes and their cost kept up to date move by move.
class DayState {
public:
    explicit DayState(const DayProblem& problem);

    Clashes& clashes() { return clashes_; }
    const Clashes& clashes() const { return clashes_; }
    /// Null when interference does not count.
    const float* interference(int zone, int group) const {
        return interference_ ? interference_->row(zone, group) : nullptr;
    }
    /// The slots that the group holds in the zone before, or after; null when there is no such zone.
    const float* heldBefore(int zone, int group) const;
    const float* heldAfter(int zone, int group) const;
    /// Null without a live plan.
    const LiveDistance* live() const { return live_ ? &*live_ : nullptr; }

    int before(int zone) const { return zone == 0 ? zones_ - 1 : zone - 1; }
    int after(int zone) const { return zone + 1 == zones_ ? 0 : zone + 1; }
    int count(int zone, int group) const { return sizeOf(clashes_.slots(zone, group)); }

    /// Moves one of the group's carriers from a slot to another through the run.
    void move(int group, Run run, int from, int to);
    /// How many retunes one more (+1) or one fewer (-1) carrier in the run makes, if it keeps its channel
    /// inside the run but not across its ends.
    int retunesOfCountChange(int group, Run run, int change) const;

    /// Interference or loss, and the changes. Where BCCH moves count, its retunes include the exchanges.
    Standing standing() const;
    /// Brings `day` up to date. After the first call it must be the one that the last call filled.
    void copyTo(Day& day);

private:
    int cellCount(int zone, int cell) const { return cellCounts_[zone * cells_ + cell]; }
    void accountForBcch(const Carrier& carrier, int change);
    void account(const Carrier& carrier, int change);

    const DayProblem& problem_;
    int zones_;
    int cells_;
    Clashes clashes_;
    std::optional<InterferenceTable> interference_;
    std::optional<OldChannels> previous_;
    std::optional<LiveDistance> live_;
    /// By zone and cell, locks included.
    std::vector<int> cellCounts_;
    int retunes_ = 0;
    int dailyBcchMoves_ = 0;
    int bcchMovesFromStart_ = 0;
    double loss_ = 0;
    std::vector<int> changed_;
    std::vector<char> isChanged_;
};

} // namespace retune::engine
