#pragma once

#include "core/model/places/estimate.h"
#include "core/model/places/relation_sources.h"
#include "core/radio/coverage.h"

namespace retune {

/// Neighbours and interference within each layer, with the same meaning as the estimate's. A cell's area is
/// where it is the best server. Its neighbours are the cells that are most often a close second there.
EstimatedRelations relationsFrom(const Coverage& coverage, int threads = 0);

struct AdoptedRelations {
    bool neighbours = false;
    bool interference = false;
    /// Sentences on what was taken, and what was kept.
    std::vector<std::string> notes;
};

/// Gives the project the predicted relations where it has none, or has estimated or predicted ones. Of the
/// imported ones it replaces only those that are `allowed`.
AdoptedRelations adoptRelations(Project& project, EstimatedRelations relations, RelationKinds allowed = {});

} // namespace retune
