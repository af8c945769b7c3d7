#pragma once

#include "core/base/random.h"
#include "core/model/problem.h"

namespace retune {

/// How each cell's demand varies, independently of the others'.
struct DemandSpread {
    enum class Kind { Uniform, Poisson, Normal };

    Kind kind = Kind::Poisson;
    /// Uniform: the channels of every cell, whatever the zone holds.
    int low = 50;
    int high = 150;
    /// Normal: the standard deviation, as a share of the zone's value.
    double deviation = 0.2;
};

/// The channels that each cell demands in one draw. Round a load in Erlangs, it is the calls in progress
/// that are drawn, and a cell demands the carriers that hold them.
std::vector<int> drawDemand(Random& random, const Network& network, const Demand& zone,
                            const DemandSpread& spread);

} // namespace retune
