#pragma once

#include "core/import/sheet/sheet.h"

namespace retune {

/// The rows of a cell table that are to become cells.
struct RowSelection {
    /// Those that the filters keep, without the rows of other radios.
    std::vector<int> kept;
    /// Those that are not of other radios, whatever the filters say.
    std::vector<int> ofGsm;
};

bool keepsValue(const RowFilter& filter, std::string_view value);
/// The rows that every filter keeps.
std::vector<int> filteredRows(const Sheet& sheet, const std::vector<RowFilter>& filters);

/// Throws InputError when no row is left.
RowSelection selectRows(const Sheet& sheet, const Columns& columns, const ImportOptions& options,
                        Account& account);

} // namespace retune
