#pragma once

#include "core/job/settings.h"
#include "core/model/problem.h"
#include "core/simulation/effective_bandwidth.h"

namespace retune {

/// A cell that is quiet or in a burst, by a two-state Markov chain in discrete steps. As in Liu, Daniels
/// and Chandra, requests pile up during a burst, so its demand grows. With `growth` 1 it is an on-off source.
struct BurstModel {
    /// Mean lengths, in steps.
    double burst = 4;
    double quiet = 8;
    /// Each of the first `growth` steps of a burst adds `extra` channels.
    int extra = 1;
    int growth = 5;
    /// The effective bandwidth lets more than `buffer` requests wait with this probability.
    double buffer = 1;
    double overflow = 1e-3;

    static std::vector<Setting> settings();
    static BurstModel from(const Settings& settings);

    /// What one cell demands beyond its quiet demand. Its state is how far the burst has grown.
    MarkovSource source() const;
    /// The effective bandwidth of that source.
    double bandwidth() const;
};

/// The cells that the project marks as bursty.
std::vector<int> burstyCells(const Project& project);

/// Zones "t0", "t1", … in channels: `base` at first, and then with the bursts of `cells` on top.
/// Throws InputError when there are no such cells, or the zones would be too large.
std::vector<Zone> burstyZones(const Demand& base, const std::vector<int>& cells, const BurstModel& model,
                              int steps, std::uint64_t seed);

} // namespace retune
