#pragma once

#include "core/model/project.h"

namespace retune {

constexpr double secondsPerDay = 24 * 3600;

/// When the zones of a day hold, in seconds after a midnight. Each zone's load is steady from `steady` to
/// `ramp`, and then moves in a straight line to the next zone's, which it reaches at `end`.
struct ZoneTimes {
    double steady = 0;
    double ramp = 0;
    double end = 0;
};

/// The start of each zone in seconds, ascending and within one day of the first. Unless the project gives
/// every zone a start, in order round the clock, the zones share the day equally.
std::vector<double> zoneStarts(const Project& project);
std::vector<double> equalStarts(int zones);

/// Ramps are centred on the starts, and no longer than the zones on either side.
std::vector<ZoneTimes> zoneTimes(const std::vector<double>& starts, double rampSeconds);

/// "07:30".
std::string clockTime(double seconds);

} // namespace retune
