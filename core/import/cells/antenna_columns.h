#pragma once

#include "core/import/cells/cell_row.h"

namespace retune {

/// Gives the project's cells, which are those of `rows`, their antennas, and loads the patterns that they
/// name. A value that cannot be used is named in the account and left at its default, since only a prediction
/// needs it.
void readAntennas(const std::vector<CellRow>& rows, const Sheet& sheet, const Columns& columns,
                  const ImportOptions& options, Project& project, Account& account);

} // namespace retune
