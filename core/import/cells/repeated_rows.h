#pragma once

#include "core/import/cells/cell_row.h"

namespace retune {

/// Makes one cell of the rows that have one id. Throws ImportQuestion when they are not the carriers of that
/// cell, unless the options say to merge them.
std::vector<CellRow> mergeRepeatedRows(std::vector<CellRow> rows, const Sheet& sheet, const Columns& columns,
                                       const ImportOptions& options, Account& account);

} // namespace retune
