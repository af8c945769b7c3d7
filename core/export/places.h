#pragma once

#include "core/model/project.h"

namespace retune {

/// Where each cell goes on a map of the world. A network without latitudes and longitudes is laid out
/// at 0° N 0° E with its nearest cells about a kilometre apart; cells without any position have no place.
std::vector<std::optional<GeoPoint>> placesOf(const Project& project);

bool hasRealPlaces(const Project& project);

} // namespace retune
