#pragma once

#include "core/model/project.h"

namespace retune {

/// The ground that a cell is shown to serve, in the plane of the cells' positions.
struct ServiceArea {
    /// Where its antenna is drawn. Masts within a stone's throw of each other share one such point.
    Point mast;
    /// Clockwise, with north up.
    std::vector<Point> outline;
    /// The outline's centre of gravity, and the width of the widest circle round it that fits inside.
    Point centre;
    double room = 0;
    /// The azimuth on the plane, whose north is not true north far from its middle.
    std::optional<double> bearing;
};

/// Gives each mast the ground that is nearer to it than to any other, up to a plausible reach, and divides
/// that among its cells halfway between their azimuths. Cells without a position go in rows to the south.
std::vector<ServiceArea> serviceAreas(std::vector<Cell> cells);

} // namespace retune
