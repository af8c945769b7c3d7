#pragma once

#include "core/import/cells/cell_lookup.h"
#include "core/import/relations/border.h"
#include "core/model/places/estimate.h"

#include <stop_token>

namespace retune {

/// The estimate for identities, in which each frequency is a network of its own.
EstimatedRelations estimateByFrequency(const Project& project, double pathLossExponent,
                                       const std::stop_token& stop = {});

/// Gives a project of identities its neighbours and top neighbours. They come from a list, or else from the
/// interference matrix, or else from the estimate. `listsNeighbours` says that the cell table gave them.
void addIdentityRelations(const ImportOptions& options, const CellLookup& cells, bool listsNeighbours,
                          Border& border, Project& project, Account& account, const std::stop_token& stop);

} // namespace retune
