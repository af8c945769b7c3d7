#include "core/radio/number_table.h"

#include "core/io/bytes/disk.h"
#include "core/io/bytes/text.h"
#include "core/vocabulary/fields.h"
#include "core/vocabulary/values.h"

#include <algorithm>

namespace retune {

NumberTable::NumberTable(Table table, std::string origin, std::string_view keyHeadings, int mostRows)
    : table_(std::move(table)), origin_(std::move(origin)) {
    constexpr int mostTitleRows = 30;
    for (int row = 0; row < std::min(table_.rowCount(), mostTitleRows) && !hasHeader(); ++row) {
        for (int index = 0; index < table_.width(row); ++index)
            headings_.push_back(plainHeading(excerpt(table_.at(row, index))));
        if (column(keyHeadings))
            firstRow_ = row + 1;
        else
            headings_.clear();
    }
    if (rowCount() > mostRows)
        reject("{} has more than {} rows, the most that can be read", origin_, mostRows);
    // A decimal comma in a file that is parted by commas would shift every later value.
    for (int row = 0; row < rowCount() && hasHeader(); ++row)
        for (int index = sizeOf(headings_); index < table_.width(firstRow_ + row); ++index)
            if (!text(row, index).empty())
                fail(row, phrase("the row has more values than the header has columns"));
}

std::optional<int> NumberTable::column(std::string_view headings) const {
    for (const std::string_view heading : splitAt(headings, " "))
        if (const auto found = std::ranges::find(headings_, heading); found != headings_.end())
            return static_cast<int>(found - headings_.begin());
    return std::nullopt;
}

bool NumberTable::isFilled(int row, std::optional<int> column) const {
    return column && !isMissing(text(row, *column));
}

double NumberTable::number(int row, int column, double least, double most) const {
    const auto value = parseDecimal(text(row, column));
    if (!value || *value < least || *value > most)
        fail(row,
             phrase("{} is \"{}\", which is not {}",
                    hasHeader() ? excerpt(table_.at(firstRow_ - 1, column)) : phrase("column {}", column + 1),
                    excerpt(text(row, column)), phrase("a number from {} to {}", least, most)));
    return *value;
}

void NumberTable::fail(int row, std::string_view cause) const {
    failAtLine(origin_, table_.line(firstRow_ + row), cause);
}

} // namespace retune
