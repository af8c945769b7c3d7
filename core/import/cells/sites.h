#pragma once

#include "core/import/cells/cell_row.h"

namespace retune {

/// Gives the cells their positions in metres, and one site to those that stand together without one or spell
/// it in two ways. Warns of positions and sites that cannot be right. `rows` has an entry for each cell.
void placeCellsAndSites(const std::vector<CellRow>& rows, const Sheet& sheet, const Columns& columns,
                        std::vector<Cell>& cells, Account& account);

} // namespace retune
