#pragma once

#include "core/import/cells/cell_row.h"

namespace retune {

/// The user's choice. Otherwise a table with a column of PCIs and no GSM cell is of LTE, NR or both.
PlannedRadio recogniseRadio(const Sheet& sheet, const ImportOptions& options, Account& account);

/// Gives a project, whose cells are those of `rows`, the rules about identities, its PCIs and its one zone.
void makeIdentityProject(const std::vector<CellRow>& rows, const Sheet& sheet, const ImportOptions& options,
                         Project& project, Account& account);

} // namespace retune
