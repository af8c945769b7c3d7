#pragma once

#include "core/model/project.h"

namespace retune {

/// The mean of one or more places, which may lie on both sides of 180°.
GeoPoint meanOfPlaces(const std::vector<GeoPoint>& places);

/// Where the mast of a cell stands that is drawn with these corners: at the tip of a wedge or a beam, and in
/// the middle of any other shape.
GeoPoint mastOfOutline(const std::vector<GeoPoint>& corners, std::optional<double> azimuth);

} // namespace retune
