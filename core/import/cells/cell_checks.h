#pragma once

#include "core/import/cells/cell_row.h"

namespace retune {

/// Warns of what the cells say against themselves, and of what they have that Retune does not model.
void checkCells(const Sheet& sheet, const Columns& columns, const std::vector<CellRow>& cells,
                Account& account);

/// Warns of the rows among `wanted` that are not in `read`.
void warnOfSkippedRows(const Sheet& sheet, const std::vector<int>& wanted, const std::vector<CellRow>& read,
                       Account& account);

} // namespace retune
