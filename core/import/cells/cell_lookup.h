#pragma once

#include "core/import/cells/cell_row.h"
#include "core/io/cell_index.h"

namespace retune {

/// Finds the cells that the traffic, neighbour and interference tables name.
class CellLookup {
public:
    /// `idHeadings` are the columns that the ids were built from.
    CellLookup(const std::vector<Cell>& cells, const std::vector<CellRow>& rows,
               std::vector<std::string> idHeadings);

    int cellCount() const { return cellCount_; }
    /// By id, or by another name that the cell table gives to this cell alone. The name may stand
    /// within a key such as "LABEL=name, CellIndex=5".
    std::optional<int> find(std::string_view name) const;
    /// The columns of another table that the ids can be built from in the same way; empty when it lacks one.
    std::vector<int> idColumnsIn(const Sheet& sheet) const;
    /// Of a sample of the rows, how many name a cell in these columns.
    int cellsNamedIn(const Sheet& sheet, const std::vector<int>& columns) const;

private:
    std::optional<int> findPlain(std::string_view name) const;

    int cellCount_;
    CellIndex index_;
    std::unordered_map<std::string, std::optional<int>> otherNames_;
    std::vector<std::string> idHeadings_;
};

} // namespace retune
