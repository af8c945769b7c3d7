#include "core/import/sheet/column_values.h"

#include "core/vocabulary/values.h"

#include <unordered_map>
#include <unordered_set>

namespace retune {

RowGroups groupRows(const Sheet& sheet, const std::vector<int>& rows, const std::vector<int>& columns) {
    RowGroups groups(sheet.rowCount(), -1);
    std::unordered_map<std::string, int> groupOf;
    for (const int row : rows)
        if (!columns.empty() && !sheet.at(row, columns.front()).empty())
            groups[row] = groupOf.try_emplace(sheet.joined(row, columns), sizeOf(groupOf)).first->second;
    return groups;
}

int groupCount(const RowGroups& groups) {
    return groups.empty() ? 0 : std::ranges::max(groups) + 1;
}

ColumnValues::ColumnValues(const Sheet& sheet, const std::vector<int>& rows, int column) {
    for (auto row = rows.begin(); row != rows.end() && count() < most; ++row)
        if (const std::string_view text = sheet.at(*row, column); !isMissing(text))
            values_.push_back({*row, text});
}

int ColumnValues::distinct() const {
    std::unordered_set<std::string_view> seen;
    for (const Value& value : values_)
        seen.insert(value.text);
    return sizeOf(seen);
}

double ColumnValues::spread() const {
    std::vector<double> numbers;
    for (const Value& value : values_)
        if (const auto number = parseDegrees(value.text))
            numbers.push_back(*number);
    return numbers.empty() ? 0 : std::ranges::max(numbers) - std::ranges::min(numbers);
}

bool ColumnValues::countsRows() const {
    const auto first = empty() ? std::nullopt : parseInt(values_.front().text);
    return count() > 1 && first && std::ranges::all_of(values_, [&](const Value& value) {
               return parseInt(value.text) == std::int64_t{*first} + value.row - values_.front().row;
           });
}

std::optional<double> ColumnValues::variationWithin(const RowGroups& groups) const {
    std::unordered_map<int, std::string_view> first;
    std::unordered_set<int> several;
    std::unordered_set<int> varied;
    for (const auto& [row, text] : values_) {
        const auto [entry, isNew] = first.try_emplace(groups[row], text);
        if (isNew || groups[row] < 0)
            continue;
        several.insert(groups[row]);
        if (entry->second != text)
            varied.insert(groups[row]);
    }
    if (several.empty())
        return std::nullopt;
    return static_cast<double>(varied.size()) / sizeOf(several);
}

} // namespace retune
