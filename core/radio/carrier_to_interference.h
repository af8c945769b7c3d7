#pragma once

#include "core/radio/coverage.h"

namespace retune {

/// The C/I that is shown where nothing interferes, in dB.
constexpr float highestCi = 50;

/// How much of a network lies below 9 dB.
struct CiQuality {
    double servedSquareKm = 0;
    /// Shares from 0 to 1: of the served area, and of the traffic, which each cell spreads evenly over its
    /// area.
    double areaBelow = 0;
    double trafficBelow = 0;
};

struct CiMap {
    /// For each pixel, the C/I of its best server's worst carrier. NaN where no cell serves.
    std::vector<float> decibels;
    CiQuality quality;
};

/// The C/I of a plan against the demand of a zone. The same channel interferes fully and an adjacent one 18
/// dB less. Between identities, the cells interfere whose PCIs are equal mod k. A pixel that several layers
/// serve has the worst of their values, unless `layer` chooses one.
CiMap ciMapOf(const Coverage& coverage, const Project& project, const Plan& plan, const Zone& zone,
              std::optional<int> layer = {}, int threads = 0);

} // namespace retune
