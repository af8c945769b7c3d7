#pragma once

#include "core/import/cells/cell_row.h"

namespace retune {

/// Accounts for the numbers that GSM tables write where there is no channel, and removes the zeros that only
/// fill columns of traffic channels. Zero is a real channel of E-GSM, so the table as a whole decides.
void settleUnsetChannels(std::vector<CellRow>& rows, const Sheet& sheet, const Columns& columns,
                         const ImportOptions& options, Account& account);

} // namespace retune
