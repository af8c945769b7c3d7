#pragma once

#include "core/model/project.h"

#include <algorithm>
#include <cmath>
#include <numbers>

// What a value of interference means, for both the estimate and the prediction: the share of a cell's area in
// which another cell, on the same or on the adjacent channel, would bring the C/I below the limit.
namespace retune {

// The C/I that GSM needs on the same and on the adjacent channel (3GPP TS 45.005), in dB.
constexpr double coChannelLimit = 9;
constexpr double adjacentChannelLimit = -9;

/// The chance that shadowing takes away a margin of so many dB.
inline double chanceOfLosing(double margin) {
    // The spread of C/I from shadowing, in dB.
    constexpr double shadowing = 8;
    return margin > 4 * shadowing ? 0 : 0.5 * std::erfc(margin / (shadowing * std::numbers::sqrt2));
}

/// Turns the areas that one cell loses to others into shares of its whole area, and keeps those that matter.
inline std::vector<Interference> strongestShares(std::vector<Interference> areas, double wholeArea) {
    constexpr int mostInterferers = 32;
    constexpr double leastInterference = 0.005;
    for (Interference& entry : areas)
        for (double* value : {&entry.coChannel, &entry.adjacentChannel})
            *value = std::round(*value / wholeArea * 1000) / 1000;
    std::erase_if(areas, [](const Interference& entry) { return entry.coChannel < leastInterference; });
    std::ranges::stable_sort(areas, std::greater(), &Interference::coChannel);
    areas.resize(std::min(sizeOf(areas), mostInterferers));
    return areas;
}

} // namespace retune
