#pragma once

#include "core/planning/plan_order.h"

namespace retune {

struct RefarmOrder {
    /// The channels to give up.
    Band channels;
    /// The zones, the plan on air and the limits of the search, which all points share. The fewest changes
    /// are sought, whatever its request prefers.
    PlanOrder plan;
    /// The most points on the curve, besides the one at which nothing is cleared.
    int points = 5;
};

/// The plans with the fewest changes when some of the channels are cleared.
struct RefarmPoint {
    /// Ascending.
    std::vector<int> cleared;
    /// What is left of the band.
    Band band;
    /// For the project in that band.
    Outcome outcome;

    /// The carriers that have to leave their live channels, at any time of the day.
    int carriersMoved() const;
    /// From the live plan, and through the day.
    int bcchMoves() const;
};

struct Refarming {
    /// From nothing cleared to all that was asked, which is the answer. Channels are cleared from the edge of
    /// the band inwards. After Stop, points may be missing in between.
    std::vector<RefarmPoint> curve;

    const RefarmPoint& answer() const { return curve.back(); }
};

/// Throws InputError when there is no plan to start from, or the channels are none or all of the band.
Refarming refarm(const Project& project, const RefarmOrder& order, const std::stop_token& stop = {},
                 const ProgressCallback& progress = {});

} // namespace retune
