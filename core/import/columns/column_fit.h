#pragma once

#include "core/import/sheet/column_values.h"

namespace retune {

/// Whether the values are of the kind that the field holds. A few may be faulty.
bool valuesFit(Field field, const Heading& heading, const ColumnValues& values, const ImportOptions& options);

/// Whether the values can be nothing but the field's, whatever the heading: names of radios or bands, or
/// positions that say what they are.
bool valuesProve(Field field, const ColumnValues& values);

/// Whether the value says that a cell is not on air. Under a heading such as "Active", "no" says so.
bool saysInactive(const Heading& heading, std::string_view text);

bool saysHopping(std::string_view text);

} // namespace retune
