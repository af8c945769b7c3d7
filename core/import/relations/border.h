#pragma once

#include "core/import/cells/cell_lookup.h"

namespace retune {

/// Collects the relations that lead out of the project. Such a neighbour is kept if its channels are known:
/// from the row of the relation, or from its own row, which a filter has dropped.
class Border {
public:
    /// `rows` are the project's cells, and must outlive this.
    Border(const Sheet& sheet, const Columns& columns, const ImportOptions& options,
           const std::vector<CellRow>& rows, const CellLookup& cells);

    /// The two cells of a row of a neighbour table, where they are in the project.
    using PairOfRow = std::function<std::pair<std::optional<int>, std::optional<int>>(int row)>;

    /// Finds the columns of a neighbour table that give the channel, and more, of each row's neighbour.
    void findColumnsOf(const Sheet& table, const PairOfRow& pairIn);
    /// What a row of that table says of its neighbour.
    OutsideNeighbour neighbourIn(const Sheet& table, int row) const;

    /// Returns whether the channels of the neighbour called `name` are known.
    bool add(int cell, std::string_view name, OutsideNeighbour listed = {});

    void recordIn(Project& project, Account& account) const;

private:
    struct FilteredRow {
        int row = 0;
        /// Of its cell in `filtered_`.
        int place = 0;
        std::string site;
    };

    void readFilteredRows(const Sheet& sheet, const Columns& columns, const ImportOptions& options,
                          const std::vector<int>& kept, const std::vector<int>& ofRadio);
    /// A dropped cell is a neighbour of the cells that it names, and of those on its site.
    void addTiesOfFilteredRows(const Sheet& sheet, const Columns& columns, const CellLookup& cells);
    const OutsideNeighbour* filteredCellNamed(std::string_view name) const;

    const std::vector<CellRow>& rows_;
    bool plansPcis_;
    int rowsFilteredOut_ = 0;
    std::vector<OutsideNeighbour> filtered_;
    std::vector<FilteredRow> filteredRows_;
    std::optional<CellLookup> filteredByName_;
    std::multimap<int, int> filteredByCi_;
    int channelColumn_ = -1;
    int frequencyColumn_ = -1;
    int nccColumn_ = -1;
    int bccColumn_ = -1;
    /// By cell and name. Those without channels are only counted.
    std::map<std::pair<int, std::string>, OutsideNeighbour> neighbours_;
};

} // namespace retune
