// The problem that the annealer is given, and the small types in which its parts speak of carriers and
// moves.
#pragma once

#include "core/engine/shared/ci_loads.h"
#include "core/engine/shared/palette.h"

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
    /// Whether `Prices::extraChannel` applies. Counting channels slows every move down.
    bool pricesCellChannels = true;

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

/// Consecutive zones round the cycle.
struct Run {
    int first = 0;
    int length = 1;
};

/// Stands for a slot when a carrier is switched off.
constexpr int offAir = -1;

/// One carrier of a group goes from one slot to another through a run. Every move is a list of these.
struct Shift {
    int group = 0;
    Run run;
    int from = offAir;
    int to = offAir;
};

/// What a move's parts cost, in units of the temperature.
struct Prices {
    /// Of a unit of interference or loss.
    float value = 0;
    float retune = 0;
    /// Of a rule at its base weight.
    float clash = 0;
    /// Of a channel that the cell uses in no other zone.
    float extraChannel = 0;
    /// Of a retune from the live plan to the first zone.
    float leaveLive = 0;
};

} // namespace retune::engine
