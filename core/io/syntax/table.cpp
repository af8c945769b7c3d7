#include "core/io/syntax/table.h"

#include "core/io/bytes/text.h"

namespace retune {

std::string_view Table::raw(int row, int column) const {
    if (column < 0 || column >= width(row))
        return {};
    const int field = firstField(row) + column;
    const std::uint32_t start = field > 0 ? fieldEnds_[field - 1] : 0;
    return std::string_view(text_).substr(start, fieldEnds_[field] - start);
}

std::string_view Table::at(int row, int column) const {
    return stripped(raw(row, column));
}

int Table::filled(int row) const {
    int count = 0;
    for (int column = 0; column < width(row); ++column)
        count += at(row, column).empty() ? 0 : 1;
    return count;
}

} // namespace retune
