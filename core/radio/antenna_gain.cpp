#include "core/radio/antenna_gain.h"

#include "core/model/ground_values.h"

#include <algorithm>
#include <cmath>
#include <numbers>

namespace retune {
namespace {

double lossAtAngle(const std::vector<double>& losses, double angle) {
    const double below = std::floor(angle);
    const int index = residue(static_cast<int>(below), AntennaPattern::angles);
    return std::lerp(losses[index], losses[(index + 1) % AntennaPattern::angles], angle - below);
}

} // namespace

Radiator::Radiator(const Ground& ground, const Cell& cell)
    : antenna_(antennaOf(ground, cell)), azimuth_(cell.azimuth) {
    if (const auto pattern = ground.patterns.find(antenna_.pattern); pattern != ground.patterns.end())
        pattern_ = pattern->second;
}

double Radiator::eirpTowards(double bearing, double depression) const {
    double offAxis = bearing - azimuth_.value_or(0);
    offAxis -= 360 * std::floor(offAxis / 360 + 0.5);
    return *antenna_.power + *antenna_.gain -
           (pattern_ ? patternLoss(offAxis, depression) : modelLoss(offAxis, depression));
}

/// The sector antenna of 3GPP TR 36.814.
double Radiator::modelLoss(double offAxis, double depression) const {
    constexpr double mostLoss = 25;
    constexpr double mostVerticalLoss = 20;
    constexpr double verticalBeamWidth = 10;
    const bool isSector = azimuth_ && *antenna_.beamWidth < 360;
    const double across = isSector ? offAxis / *antenna_.beamWidth : 0;
    const double down = (depression - *antenna_.tilt) / verticalBeamWidth;
    return std::min(12 * across * across + std::min(12 * down * down, mostVerticalLoss), mostLoss);
}

/// The two cuts are added. The front half of the vertical cut serves every direction, because the horizontal
/// cut already holds the loss to the rear. A mechanical tilt lowers the front and raises the rear.
double Radiator::patternLoss(double offAxis, double depression) const {
    const double tilt = *antenna_.tilt * (azimuth_ ? std::cos(offAxis * std::numbers::pi / 180) : 1);
    return lossAtAngle(pattern_->horizontal, offAxis) + lossAtAngle(pattern_->vertical, depression - tilt);
}

} // namespace retune
