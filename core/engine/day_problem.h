#pragma once

#include "core/engine/ci_loads.h"
#include "core/engine/palette.h"

namespace retune::engine {

/// An assignment for each zone.
using Day = std::vector<Assignment>;

/// The cost of a group by the number of carriers that the search gives it, up to the most it may have.
using LossCurve = std::vector<double>;

/// What the annealer works on: a cycle of zones, or one zone after a previous plan.
struct DayProblem {
    const CarrierModel& model;
    const CiGains& gains;
    const Palette& palette;
    /// By zone: the carriers to place. Not used when there are loss curves.
    std::vector<Needs> needs;
    /// By zone and group, when the search is to choose the numbers of carriers too.
    std::vector<std::vector<LossCurve>> losses;
    const Plan* previous = nullptr;
    bool countsInterference = false;

    bool choosesCounts() const { return !losses.empty(); }
    int zones() const { return choosesCounts() ? sizeOf(losses) : sizeOf(needs); }
};

/// A carrier of a group in a zone.
struct Carrier {
    int zone = 0;
    int group = 0;
    int slot = 0;
};

} // namespace retune::engine
