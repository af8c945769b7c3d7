#pragma once

#include "core/import/sheet/sheet.h"

namespace retune {

/// Checks the column that is headed most like an id against the data, and replaces it when it does not tell
/// the cells apart and another column does. A column of site names that it frees becomes the site.
void chooseIdColumns(const Sheet& sheet, const std::vector<int>& rows, const ImportOptions& options,
                     Columns& columns, Account& account);

/// A column that tells the rows apart, or else one that does so together with `id`. Empty when there is none.
std::vector<int> columnsTellingApart(const Sheet& sheet, const std::vector<int>& rows,
                                     const std::vector<int>& id);

bool tellsRowsApart(const Sheet& sheet, const std::vector<int>& rows, const std::vector<int>& columns);

} // namespace retune
