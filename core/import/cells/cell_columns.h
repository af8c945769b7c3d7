#pragma once

#include "core/import/sheet/sheet.h"

namespace retune {

Sheet openCellSheet(const TableSource& source);

/// What each column of a cell table means, going by its heading and, where that is not enough, its values.
Columns guessCellColumns(const Sheet& sheet, const ColumnChoices& choices, Account& account);

/// The same, judging only the rows that the options keep. `columns` holds the guess even when this throws.
void guessCellColumns(const Sheet& sheet, const ImportOptions& options, Columns& columns, Account& account);

} // namespace retune
