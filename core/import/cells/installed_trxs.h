#pragma once

#include "core/import/cells/cell_row.h"

namespace retune {

/// Gives each cell the TRXs that the table counts or shows on air, unless the options lift that limit.
void recordInstalledTrxs(const std::vector<CellRow>& rows, const Sheet& sheet, const Columns& columns,
                         const ImportOptions& options, Project& project, Account& account);

/// For demand that follows from traffic: cuts it down to the installed TRXs, and names the cells that need
/// more. In a day of one zone, a cell also keeps the carriers that it has on air, since nothing is gained by
/// switching them off for good.
void fitDemandToTrxs(const std::vector<CellRow>& rows, Project& project, Account& account);

} // namespace retune
