#pragma once

#include "core/import/cells/cell_row.h"

namespace retune {

/// One row for each cell, in the table's order: filtered, with repeated rows merged and `onAir` in carrier
/// order.
std::vector<CellRow> readCellTable(const Sheet& sheet, const Columns& columns, const ImportOptions& options,
                                   Account& account);

} // namespace retune
