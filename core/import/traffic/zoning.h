#pragma once

#include "core/import/traffic/day_profile.h"

namespace retune {

/// A run of a profile's hours, which may pass midnight. Both are indices into `DayProfile::hours`.
struct HourGroup {
    int first = 0;
    int count = 0;

    bool operator==(const HourGroup&) const = default;
};

struct Zoning {
    /// In the order of the day, starting with the one that holds its first hour.
    std::vector<HourGroup> groups;
    /// A zone provides for each cell's busiest hour in it. This is what it provides beyond the load, in
    /// Erlang-hours over all cells.
    double loss = 0;
};

/// The grouping into so many zones, or one for each hour if there are fewer, with the least loss.
Zoning groupHours(const DayProfile& profile, int zones);

/// The load of the cell's busiest hour in the group.
double peakIn(const std::vector<double>& erlangs, HourGroup group);

} // namespace retune
