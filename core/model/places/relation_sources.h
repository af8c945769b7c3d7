#pragma once

#include "core/model/project.h"

// Where a project's neighbours and interference came from.
namespace retune {

/// Says yes or no for each of the two kinds of relation.
struct RelationKinds {
    bool neighbours = false;
    bool interference = false;
};

/// Release 0.2.0 saved only that at least one of the two kinds was an estimate.
bool hasUnrecordedSources(const Rules& rules);

/// The relations that a project has from the planner's own tables. With unrecorded sources this takes as long
/// as an estimate, because the estimated kind is the one that the estimate gives again.
RelationKinds importedRelationsOf(const Project& project);

/// Works out the sources if they are unrecorded, which is no longer possible once a site has been edited.
void recordRelationSources(Project& project);

} // namespace retune
