#pragma once

#include "core/import/traffic/traffic_table.h"

namespace retune {

/// The load of each cell through a typical day.
struct DayProfile {
    /// The hours that the traffic covers, ascending. Traffic without times has the single hour 0.
    std::vector<int> hours;
    /// For each cell, a load for each of `hours`; empty for a cell without any traffic.
    std::vector<std::vector<double>> erlangs;
};

/// Averages the values within each hour, then takes the mean or the peak of the days.
/// An hour that a cell lacks on every day takes the greater of its nearest known hours.
DayProfile profileOf(Traffic traffic, const std::vector<Cell>& cells, const std::string& origin,
                     const ImportOptions& options, Account& account);

} // namespace retune
