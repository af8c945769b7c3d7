#pragma once

#include "core/io/syntax/table.h"
#include "core/model/project.h"

namespace retune {

/// The loss that was measured on one path.
struct Measurement {
    double megahertz = 0;
    double km = 0;
    /// In metres above the ground.
    double txHeight = 0;
    double rxHeight = 0;
    /// In dB.
    double loss = 0;
    /// The two ends, where the table gives both.
    std::optional<std::pair<GeoPoint, GeoPoint>> ends;
};

/// What holds for every row of a table that lacks the column.
struct MeasurementDefaults {
    std::optional<double> megahertz;
    std::optional<double> txHeight;
    std::optional<double> rxHeight;
};

struct Measurements {
    std::vector<Measurement> list;
    std::vector<std::string> notes;
};

/// Reads path losses. Or it reads a drive test, whose rows name a cell of the project, a place and a level in
/// dBm. `project` may be null. Throws an InputError that names the row.
Measurements readMeasurements(Table table, const std::string& origin, const Project* project,
                              const MeasurementDefaults& defaults = {});

} // namespace retune
