#pragma once

#include "core/model/project.h"

namespace retune {

// Azimuths count from true north. The plane of `placeOnPlane` has true north only near its middle: a town at
// the edge of a large country is turned by 20° or more.

/// Metres to true east and true north from one cell to another. Both must have a position.
Point trueOffset(const Cell& from, const Cell& to);

/// Makes each azimuth count from the plane's north, for drawing.
void turnAzimuthsWithPlane(std::vector<Cell>& cells);

/// The same meridian as `longitude`, written within 180° of `reference`.
double longitudeNear(double reference, double longitude);

} // namespace retune
