#include "core/import/cells/cell_names.h"

#include "core/import/columns/radio_values.h"
#include "core/import/sheet/column_values.h"
#include "core/io/bytes/text.h"
#include "core/vocabulary/heading.h"
#include "core/vocabulary/values.h"

#include <set>

namespace retune {

std::vector<std::string_view> namesIn(std::string_view text, const CellLookup& cells) {
    if (cells.find(text))
        return {text};
    if (isMissing(text))
        return {};
    std::vector<std::string_view> names = splitAt(text, ";,|");
    const auto isName = [&](std::string_view word) { return cells.find(word).has_value(); };
    if (auto words = splitAt(text, " /");
        names.size() == 1 && !words.empty() &&
        (std::ranges::any_of(words, isName) ||
         std::ranges::all_of(words, [](std::string_view word) { return parseInt(word).has_value(); })))
        return text.find(' ') != std::string_view::npos ? splitAt(text, " ") : words;
    std::ranges::transform(names, names.begin(), stripped);
    return names;
}

CellNames::CellNames(const Sheet& sheet, const std::vector<int>& rows, const Columns& columns)
    : sheet_(sheet), rows_(rows), idColumns_(columnsOf(columns, Field::Id)) {
    constexpr int mostNameColumns = 8;
    std::vector<int> nameColumns;
    for (int column = 0; column < sheet.columnCount() && sizeOf(nameColumns) < mostNameColumns; ++column) {
        if (!sheet.heading(column).hasOnly(
                termsOf(Meaning::Cell, Meaning::Sector, Meaning::Name, Meaning::Id)))
            continue;
        const ColumnValues values(sheet, rows, column);
        if (values.all([](std::string_view text) {
                return !parseChannelList(text, false) && !parseDegrees(text);
            }) &&
            values.distinct() == values.count())
            nameColumns.push_back(column);
    }
    std::set<std::string> ids;
    for (const int row : rows) {
        const std::string id = sheet.joined(row, idColumns_);
        if (!ids.insert(id).second)
            continue;
        owners_.emplace(lowered(id), Owner{id});
        for (const int column : nameColumns)
            if (!sheet.at(row, column).empty())
                owners_.emplace(lowered(sheet.at(row, column)), Owner{id, column});
        if (const auto identity = parseCellIdentity(sheet.at(row, firstColumn(columns, Field::Ci))))
            owners_.emplace(std::to_string(identity->ci), Owner{id});
    }
}

double CellNames::shareNamedIn(int column) const {
    const ColumnValues values(sheet_, rows_, column);
    const auto named = std::ranges::count_if(values.list(), [&](const ColumnValues::Value& value) {
        const auto isOther = [&](std::string_view name) {
            auto owners = owners_.equal_range(lowered(stripped(name)));
            if (const auto identity = owners.first == owners.second ? parseCellIdentity(name) : std::nullopt)
                owners = owners_.equal_range(std::to_string(identity->ci));
            return std::any_of(owners.first, owners.second, [&](const auto& entry) {
                return entry.second.column != column &&
                       entry.second.id != sheet_.joined(value.row, idColumns_);
            });
        };
        return isOther(value.text) || std::ranges::any_of(splitAt(value.text, ";,|"), isOther) ||
               std::ranges::any_of(splitAt(value.text, " /"), isOther);
    });
    return values.empty() ? 0 : static_cast<double>(named) / values.count();
}

} // namespace retune
