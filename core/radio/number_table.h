#pragma once

#include "core/io/syntax/table.h"

#include <optional>

namespace retune {

/// A table of numbers under one row of headings. Every fault is an InputError that names the file and the
/// row.
class NumberTable {
public:
    /// The header is the first row that has a heading among `keyHeadings`. Without one, every row is data.
    /// Lists of headings are parted by spaces, and written as `plainHeading` gives them.
    NumberTable(Table table, std::string origin, std::string_view keyHeadings, int mostRows);

    const std::string& origin() const { return origin_; }
    bool hasHeader() const { return firstRow_ > 0; }
    int rowCount() const { return table_.rowCount() - firstRow_; }
    /// The first of the headings that the table has.
    std::optional<int> column(std::string_view headings) const;
    std::string_view text(int row, int column) const { return table_.at(firstRow_ + row, column); }
    bool isFilled(int row, std::optional<int> column) const;
    double number(int row, int column, double least, double most) const;
    [[noreturn]] void fail(int row, std::string_view cause) const;

private:
    Table table_;
    std::string origin_;
    std::vector<std::string> headings_;
    int firstRow_ = 0;
};

} // namespace retune
