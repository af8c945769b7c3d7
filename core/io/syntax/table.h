#pragma once

#include "core/base/numbers.h"

#include <cstdint>
#include <string>
#include <vector>

namespace retune {

/// Rows of text fields, kept in one buffer: a week of hourly traffic has millions of them.
class Table {
public:
    /// Appends a field to the row being built.
    void addField(std::string_view field) {
        text_ += field;
        fieldEnds_.push_back(static_cast<std::uint32_t>(text_.size()));
    }
    /// `line` is where a person finds the row in its file, counting from 1.
    void endRow(int line) { rows_.push_back({sizeOf(fieldEnds_), line}); }

    int rowCount() const { return sizeOf(rows_); }
    int width(int row) const { return rows_[row].endField - firstField(row); }
    int line(int row) const { return rows_[row].line; }
    std::size_t bytes() const { return text_.size() + fieldEnds_.size() * sizeof(std::uint32_t); }

    /// The field as it was written; empty past the end of the row.
    std::string_view raw(int row, int column) const;
    /// The field without white space at its ends.
    std::string_view at(int row, int column) const;
    /// The number of fields that hold something.
    int filled(int row) const;

private:
    struct RowEnd {
        int endField = 0;
        int line = 0;
    };

    int firstField(int row) const { return row > 0 ? rows_[row - 1].endField : 0; }

    std::string text_;
    std::vector<std::uint32_t> fieldEnds_;
    std::vector<RowEnd> rows_;
};

} // namespace retune
