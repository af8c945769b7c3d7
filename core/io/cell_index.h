#pragma once

#include "core/model/project.h"

#include <unordered_map>

namespace retune {

/// Finds cells by the ids that a file gives.
class CellIndex {
public:
    explicit CellIndex(const std::vector<Cell>& cells);

    std::optional<int> exactly(std::string_view id) const;
    /// Also finds an id that a spreadsheet program has rewritten (00123 as 123, 1E5 as 1.00E+05), changed
    /// in case, padded or guarded with an apostrophe, provided that only one cell fits.
    std::optional<int> find(std::string_view id) const;
    /// Whether the cell could be taken for another once a spreadsheet program has rewritten its id.
    bool confusable(std::string_view id) const;

private:
    std::unordered_map<std::string, int> byId_;
    std::unordered_map<std::string, std::optional<int>> byLooseId_;
};

} // namespace retune
