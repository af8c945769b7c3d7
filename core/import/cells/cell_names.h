#pragma once

#include "core/import/cells/cell_lookup.h"

#include <unordered_map>

// How one row of a table refers to the cell of another.
namespace retune {

/// A field holds one name, or a list of them.
std::vector<std::string_view> namesIn(std::string_view text, const CellLookup& cells);

/// The ids, names and cell identities in a cell table, for finding the columns that refer to them.
class CellNames {
public:
    CellNames(const Sheet& sheet, const std::vector<int>& rows, const Columns& columns);

    /// The share of a column's values that name the cell of another row.
    double shareNamedIn(int column) const;

private:
    const Sheet& sheet_;
    const std::vector<int>& rows_;
    const std::vector<int>& idColumns_;
    struct Owner {
        std::string id;
        int column = -1;
    };
    /// Whose each name is, and where that is written.
    std::unordered_multimap<std::string, Owner> owners_;
};

} // namespace retune
