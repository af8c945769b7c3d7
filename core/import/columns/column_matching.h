#pragma once

#include "core/import/sheet/column_values.h"

namespace retune {

/// The user's choices, and for each other field of a cell table the free columns whose headings name it and
/// whose values in `rows` agree. A usual heading is taken even when they do not, so that its faulty rows are
/// named. The id is the likeliest by its heading alone.
Columns matchCellColumns(const Sheet& sheet, const std::vector<int>& rows, const ImportOptions& options);

/// Groups the rows by position, or without positions by site.
RowGroups groupByPlace(const Sheet& sheet, const std::vector<int>& rows, const Columns& columns);

} // namespace retune
