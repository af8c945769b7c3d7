#pragma once

#include "core/radio/coverage.h"

namespace retune {

/// Fills in the coverage's `notes` and `missingTerrain`.
void addNotes(const Project& project, Coverage& coverage);

} // namespace retune
