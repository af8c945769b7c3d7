#include "core/import/cells/cell_lookup.h"

#include "core/io/bytes/text.h"
#include "core/vocabulary/heading.h"

#include <algorithm>

namespace retune {

CellLookup::CellLookup(const std::vector<Cell>& cells, const std::vector<CellRow>& rows,
                       std::vector<std::string> idHeadings)
    : cellCount_(sizeOf(cells)), index_(cells), idHeadings_(std::move(idHeadings)) {
    for (int cell = 0; cell < sizeOf(rows); ++cell)
        for (const std::string& name : rows[cell].otherNames)
            // A number in another column, such as a row count, would match unrelated ids by chance.
            if (!name.empty() && !parseDouble(name))
                if (const auto [entry, isNew] = otherNames_.emplace(name, cell); entry->second != cell)
                    entry->second.reset();
}

std::optional<int> CellLookup::find(std::string_view name) const {
    if (const auto cell = findPlain(name); cell || name.find('=') == std::string_view::npos)
        return cell;
    for (const std::string_view part : splitAt(name, ",;/:")) {
        const std::size_t equals = part.find('=');
        const std::string_view value = stripped(part.substr(equals + 1));
        // An index or another number of the equipment's own would match an unrelated id by chance.
        const Heading key(part.substr(0, equals));
        const bool isName = key.hasAny(termsOf(Meaning::Name, Meaning::Ci, Meaning::Cgi)) ||
                            (key.has(Meaning::Cell) && !parseDouble(value));
        if (const auto cell = equals != std::string_view::npos && isName &&
                                      !key.hasAny(termsOf(Meaning::Site, Meaning::Unrelated))
                                  ? findPlain(value)
                                  : std::nullopt)
            return cell;
    }
    return std::nullopt;
}

std::optional<int> CellLookup::findPlain(std::string_view name) const {
    if (const auto cell = index_.find(name))
        return cell;
    const auto found = otherNames_.find(std::string(name));
    return found == otherNames_.end() ? std::nullopt : found->second;
}

std::vector<int> CellLookup::idColumnsIn(const Sheet& sheet) const {
    std::vector<int> columns;
    for (const std::string& heading : idHeadings_) {
        const auto found = std::ranges::find(sheet.headings(), lowered(heading), lowered);
        if (found == sheet.headings().end())
            return {};
        columns.push_back(static_cast<int>(found - sheet.headings().begin()));
    }
    return columns;
}

int CellLookup::cellsNamedIn(const Sheet& sheet, const std::vector<int>& columns) const {
    int count = 0;
    const int stride = sheet.rowCount() / 500 + 1;
    for (int row = 0; row < sheet.rowCount(); row += stride)
        count += find(sheet.joined(row, columns)) ? 1 : 0;
    return count;
}

} // namespace retune
