#pragma once

#include "core/import/cells/cell_row.h"

namespace retune {

/// Warns of the columns that were not read, and yet look like channels, azimuths, positions, sites,
/// neighbours or a count of carriers. There is no warning about a field that the user chose to ignore.
void warnOfSkippedColumns(const Sheet& sheet, const Columns& columns, const std::vector<CellRow>& cells,
                          const ImportOptions& options, Account& account);

} // namespace retune
