// A day as runs of carriers. A cell's n-th carrier is on air in the zones that need at least n, and each
// unbroken stretch of such zones is a run. Giving every run one channel makes a day without a retune, so such
// a day is a single colouring problem.
#pragma once

#include "core/engine/shared/day_problem.h"

namespace retune::engine {

struct CarrierRun {
    static constexpr int unplaced = -1;

    int group = 0;
    Run zones;
    /// Which of the group's carriers it is, counted from 0.
    int level = 0;
    int channel = unplaced;
    /// What evicting it costs. It rises each time the run is left without a channel.
    int weight = 1;
};

/// Ascending by group.
using CarrierRuns = std::vector<CarrierRun>;

/// A longer run is harder to place again, so it weighs more.
int firstWeightOf(Run zones);

CarrierRuns runsOf(const std::vector<Needs>& needs);

/// Gives each run the channel that its carrier has in `channels`, if it has one. These may break rules.
void seedRuns(CarrierRuns& runs, const Assignment& channels);

/// The placed runs.
Day dayOfRuns(const CarrierRuns& runs, int zones, int groups);

/// Whether the two share a zone of a cycle of so many.
constexpr bool overlap(Run one, Run other, int zones) {
    const auto startsWithin = [zones](Run inner, Run outer) {
        return (inner.first < outer.first ? zones : 0) + inner.first - outer.first < outer.length;
    };
    return startsWithin(one, other) || startsWithin(other, one);
}

} // namespace retune::engine
