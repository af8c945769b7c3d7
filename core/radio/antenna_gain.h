#pragma once

#include "core/model/project.h"

namespace retune {

/// What a cell radiates in each direction.
class Radiator {
public:
    Radiator(const Ground& ground, const Cell& cell);

    /// In metres above the ground.
    double height() const { return *antenna_.height; }
    /// The EIRP in dBm, so many degrees clockwise from true north and below the horizon.
    double eirpTowards(double bearing, double depression) const;

    bool operator==(const Radiator&) const = default;

private:
    double modelLoss(double offAxis, double depression) const;
    double patternLoss(double offAxis, double depression) const;

    Antenna antenna_;
    std::optional<double> azimuth_;
    std::optional<AntennaPattern> pattern_;
};

} // namespace retune
