#pragma once

#include "core/simulation/calls/call_request.h"
#include "core/simulation/offered_load.h"
#include "core/simulation/variates.h"

namespace retune {

/// A stretch in which the load moves in a straight line from one zone's to another's, or stays.
struct LoadPhase {
    double start = 0;
    double end = 0;
    int from = 0;
    int to = 0;
};

/// Something that happens at the same time every day.
struct Appointment {
    enum class Kind { StartPeriod, StartPhase, SwitchPlan, Measure };

    double time = 0;
    Kind kind = Kind::StartPeriod;
    /// Of the period, the phase or the plan.
    int index = 0;
};

/// What all runs of one call simulation share. Times are seconds after a midnight.
struct CallScene {
    /// A day's counts are kept by the half hour.
    static constexpr int periodsPerDay = 48;

    /// The problem is in Erlangs. Both arguments must outlive the scene.
    CallScene(const Problem& problem, const CallRequest& callRequest);

    bool isDay() const { return !phases.empty(); }
    /// The new calls that an average day brings.
    double callsPerDay() const;

    const Network& network;
    const CallRequest& request;
    /// For each zone.
    std::vector<Load> loads;
    std::vector<WeightedChoice> callers;
    /// The cells that a caller can walk into from each cell. Symmetric.
    std::vector<std::vector<int>> exits;
    /// One day, from the moment when the first zone's load has settled. Empty for a single zone.
    std::vector<LoadPhase> phases;
    std::vector<Appointment> agenda;
};

} // namespace retune
