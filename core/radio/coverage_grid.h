#pragma once

#include "core/model/project.h"
#include "core/radio/map_grid.h"

namespace retune {

/// The pixels that the cells reach, of which one at least has a location. If they are too many to predict,
/// it throws an InputError that names a resolution which fits.
MapGrid gridFor(const Project& project, const MapPlane& plane);

} // namespace retune
