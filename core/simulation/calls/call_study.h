#pragma once

#include "core/simulation/calls/call_request.h"
#include "core/simulation/estimates.h"
#include "core/simulation/study_run.h"

namespace retune {

struct CallFigures {
    CallCounts counts;
    /// The share of new calls that are blocked.
    Estimate blocking;
    /// The share of admitted calls that are dropped, at a handover or by a new plan.
    Estimate dropping;
};

struct CallStudy : CallFigures {
    CallPolicy policy = CallPolicy::Fixed;
    /// The share of new calls and handovers together that find no room: the measure of Tzifa et al.
    Estimate requestBlocking;
    Estimate disturbedPerHour;
    Estimate retunesPerHour;
    /// For one zone: what Erlang B gives its plan, with no mobility and no carrier moved.
    std::optional<double> erlangBlocking;

    /// A cell's dropping is a share of the calls that it admitted or was handed.
    std::vector<CallFigures> cells;
    /// For a day: each half hour from midnight.
    std::vector<CallFigures> periods;

    /// Simulated, after the network has filled.
    double hours = 0;
    int days = 0;
    int switches = 0;
    std::int64_t events = 0;
    bool stopped = false;
};

/// Simulates Poisson calls with exponential holding and dwell times, after Tzifa et al., section 5: one
/// zone in its steady state, or several as a day. Demand in channels becomes load by `inErlangs`.
/// Intervals come from independent runs. Throws InputError for a plan that breaks a rule.
CallStudy studyCalls(const Problem& problem, const CallRequest& request, const StudyRun& run);

} // namespace retune
