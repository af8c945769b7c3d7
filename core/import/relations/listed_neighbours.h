#pragma once

#include "core/import/cells/cell_lookup.h"

namespace retune {

class Border;

/// The handovers that the neighbour columns of a cell table give, by name, by CI, or by LAC and CI.
std::vector<Handover> listedNeighbours(const Sheet& sheet, const Columns& columns,
                                       const std::vector<CellRow>& rows, const CellLookup& cells,
                                       Border& border, Account& account);

} // namespace retune
