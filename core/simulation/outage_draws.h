#pragma once

#include "core/bounds/cliques.h"
#include "core/simulation/estimates.h"
#include "core/simulation/random_demand.h"
#include "core/simulation/study_run.h"

namespace retune {

/// Outage over many draws of demand.
struct OutageAmount {
    /// Channels unserved in a draw.
    Estimate unserved;
    /// Of the channels demanded, and the largest such share in any draw.
    Estimate share;
    double worstShare = 0;
    /// The share of each draw, in steps of `shareStep` and rounded up.
    Histogram shares;

    static constexpr double shareStep = 1e-4;
};

/// In this share of the draws, no more than that share of the demand is unserved.
struct OutagePoint {
    double share = 0;
    double probability = 0;
};

/// The cumulative distribution of the amount of outage, as in the paper's figures 4 and 5. It has at most 101
/// points, from no outage to the worst draw, and none when there was no draw.
std::vector<OutagePoint> distributionOf(const OutageAmount& amount);

/// Sums draws into an OutageAmount.
class OutageSum {
public:
    void add(int unserved, int demanded);
    void add(const OutageSum& other);
    OutageAmount amount() const { return {unserved_.estimate(), share_.estimate(), worstShare_, shares_}; }

private:
    Ratio unserved_;
    Ratio share_;
    double worstShare_ = 0;
    Histogram shares_;
};

/// A numbered series of random demands. A draw depends only on the seed and its number, so every band and
/// every method is tried on the same ones.
class OutageDraws {
public:
    /// The draws vary round the problem's first zone. The problem must outlive this.
    OutageDraws(const Problem& problem, const DemandSpread& spread, const StudyRun& run);

    const Cliques& groups() const { return groups_; }
    std::vector<int> demand(int draw) const;

    /// The demand of the heaviest group in each of the first `draws`.
    Histogram networkDemand(int draws, ProgressMeter& meter) const;

    /// By the paper's modified demand in a band of so many channels. `cells`, when given, receives the mean
    /// unserved channels of each cell.
    OutageAmount estimate(int draws, int channels, ProgressMeter& meter,
                          std::vector<Estimate>* cells = nullptr) const;

private:
    /// Results are summed block by block, in order, so that threads cannot change the rounding.
    static constexpr int blocks = 16;

    void forEachDraw(int draws, ProgressMeter& meter,
                     const std::function<void(int block, const std::vector<int>& demand)>& visit) const;
    int heaviestGroup(const std::vector<int>& demand) const;

    const Problem& problem_;
    DemandSpread spread_;
    StudyRun run_;
    Cliques groups_;
};

} // namespace retune
