#pragma once

#include "core/simulation/outage_draws.h"

// After Hasselbach, Klein and Gaspard, "Dynamic Resource Assignment (DRA) with Minimum Outage in Cellular
// Mobile Radio Networks". Its network demand, that of the heaviest neighbourhood group, is only a lower
// bound on the channels needed, and its modified demand gives an estimate of outage, not a bound.
namespace retune {

struct OutageRequest {
    static constexpr int mostDraws = 100'000'000;
    static constexpr int mostCompared = 10'000;

    DemandSpread spread;
    int draws = 10'000;
    /// The band to study: so many channels, or as many as give this outage probability, or else the
    /// problem's own.
    std::optional<int> channels;
    std::optional<double> probability;
    /// The outage for which to find the band, read both as a probability and as a share of demand.
    double target = 0.01;
    /// How many of the draws are also bounded and planned.
    int compared = 10;
};

/// One way to tell the outage of the compared draws.
struct OutageVerdict {
    enum class Kind { LowerBound, PaperEstimate, Plan };

    Kind kind = Kind::Plan;
    /// For a plan, the method that made it.
    std::string method;
    OutageAmount amount;
};

struct OutageStudy {
    struct CurvePoint {
        int channels = 0;
        Estimate probability;
        /// The paper's estimate, on `curveDraws` of the draws.
        Estimate share;
    };
    /// Its name in release 0.2.0.
    using Point = CurvePoint;

    Histogram networkDemand;
    /// The band that the next four are about. None: it is endless, and there is no outage.
    std::optional<int> channels;
    /// The share of draws whose network demand exceeds the band.
    Estimate probability;
    /// By the paper's estimate: in all, and the mean unserved channels of each cell.
    OutageAmount amount;
    std::vector<Estimate> cells;
    std::vector<OutageVerdict> verdicts;
    int compared = 0;

    /// Outage against the size of the band.
    std::vector<CurvePoint> curve;
    int curveDraws = 0;
    /// The channels that keep the probability of outage within the target, and those that keep its share so.
    Estimate channelsForProbability;
    std::optional<Estimate> channelsForShare;

    std::vector<std::string> notes;
    bool stopped = false;
};

/// Monte Carlo over random demand round the problem's first zone.
OutageStudy studyOutage(const Problem& problem, const OutageRequest& request, const StudyRun& run);

} // namespace retune
