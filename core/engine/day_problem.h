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
    /// The plan on air before a day of several zones.
    const Plan* live = nullptr;
    /// Any rule but `Ignored` needs a model that splits cells.
    BcchRule bcch = BcchRule::Ignored;
    /// In retunes: what a change of a control carrier is priced at, and a retune away from the live plan.
    float controlWeight = 1;
    float liveWeight = 1;

    /// Whether the group's channel is a BCCH whose moves count.
    bool isBcch(int group) const { return bcch != BcchRule::Ignored && model.isControl(group); }
    float weightOf(int group) const { return isBcch(group) ? controlWeight : 1; }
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
