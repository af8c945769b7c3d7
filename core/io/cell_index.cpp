#include "core/io/cell_index.h"

#include "core/io/bytes/text.h"

#include <fmt/core.h>

#include <algorithm>

namespace retune {
namespace {

/// What stays of an id however a spreadsheet program writes it.
std::string looseId(std::string_view id) {
    std::string text = lowered(stripped(id));
    std::erase(text, '\r');
    const auto number = parseDecimal(text);
    return number ? fmt::format("{}", *number) : text;
}

} // namespace

CellIndex::CellIndex(const std::vector<Cell>& cells) {
    for (int cell = 0; cell < sizeOf(cells); ++cell) {
        byId_.emplace(cells[cell].id, cell);
        if (const auto [entry, isNew] = byLooseId_.emplace(looseId(cells[cell].id), cell); !isNew)
            entry->second.reset();
    }
}

std::optional<int> CellIndex::exactly(std::string_view id) const {
    const auto found = byId_.find(std::string(id));
    return found == byId_.end() ? std::nullopt : std::optional(found->second);
}

std::optional<int> CellIndex::find(std::string_view id) const {
    if (const auto cell = exactly(id))
        return cell;
    if (id.starts_with('\''))
        id.remove_prefix(1);
    for (const std::string_view spelling : {id, stripped(id)})
        if (const auto cell = exactly(spelling))
            return cell;
    const auto found = byLooseId_.find(looseId(id));
    return found == byLooseId_.end() ? std::nullopt : found->second;
}

bool CellIndex::confusable(std::string_view id) const {
    const auto found = byLooseId_.find(looseId(id));
    return found != byLooseId_.end() && !found->second && parseDouble(found->first);
}

} // namespace retune
