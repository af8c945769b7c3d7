#pragma once

#include "core/simulation/bursty_demand.h"
#include "core/simulation/estimates.h"
#include "core/simulation/study_run.h"

namespace retune {

struct BurstyRequest {
    std::vector<int> cells;
    BurstModel model;
    std::vector<std::string> methods = {"sequential", "neighbourhood-ip", "auto"};
    /// An exact model may take hours over its iterations, so a method that solves one is also limited by
    /// time.
    double exactSeconds = 1;
};

/// One method's plans, step after step, each made from the one before.
struct BurstyCourse {
    std::string method;
    /// For each step that was planned: the channels in use, and the retunes on the way there.
    std::vector<int> channels;
    std::vector<int> retunes;
    Estimate meanChannels;
    Estimate meanRetunes;
    int peakChannels = 0;
    /// The share of the fixed allocation's channels that it saves on average; negative if it needs more.
    Estimate gain;
};

struct BurstyStudy {
    /// What one bursty cell needs beyond its quiet demand, and the whole channels it is given for that.
    double effectiveBandwidth = 0;
    int reserve = 0;
    /// The channels of one plan that holds this reserve in every bursty cell.
    int fixedChannels = 0;
    /// The steps in which some cell demands more than that plan gives it.
    int overflowSteps = 0;
    std::vector<BurstyCourse> courses;
    std::vector<std::string> notes;
    bool stopped = false;
    /// The fixed allocation by the paper's formula, which is a sum and not a plan: the channels of the quiet
    /// demand, plus the effective bandwidth of each cluster of bursty cells, rounded up.
    int formulaChannels = 0;
};

/// Compares a fixed allocation by effective bandwidth with planning anew at each step, in an endless band.
/// The problem's zones are the steps, and the first holds the quiet demand. A method that does not fit the
/// problem is left out with a note.
BurstyStudy studyBursts(const Problem& steps, const BurstyRequest& request, const StudyRun& run);

/// The problem's network, with `burstyZones` on top of its first zone as its steps.
Problem withBursts(const Problem& problem, const BurstyRequest& request, int steps, std::uint64_t seed);

} // namespace retune
