#pragma once

#include "core/import/sheet/sheet.h"

#include <algorithm>

namespace retune {

/// For each row of a sheet, the number of its group, or -1 for none.
using RowGroups = std::vector<int>;

/// Groups the rows that have the same values in the columns.
RowGroups groupRows(const Sheet& sheet, const std::vector<int>& rows, const std::vector<int>& columns);

int groupCount(const RowGroups& groups);

/// The first values that a column has in some rows, to judge what it holds. Missing values are left out.
class ColumnValues {
public:
    static constexpr int most = 1000;

    struct Value {
        int row = 0;
        std::string_view text;
    };

    ColumnValues(const Sheet& sheet, const std::vector<int>& rows, int column);

    const std::vector<Value>& list() const { return values_; }
    bool empty() const { return values_.empty(); }
    int count() const { return sizeOf(values_); }
    int distinct() const;

    template <typename Fits>
    int countOf(Fits fits) const {
        return static_cast<int>(std::ranges::count_if(values_, fits, &Value::text));
    }
    template <typename Fits>
    bool any(Fits fits) const {
        return std::ranges::any_of(values_, fits, &Value::text);
    }
    /// These two are false for a column without values.
    template <typename Fits>
    bool all(Fits fits) const {
        return !empty() && std::ranges::all_of(values_, fits, &Value::text);
    }
    template <typename Fits>
    bool mostly(Fits fits) const {
        return 2 * countOf(fits) > count();
    }

    /// The greatest number less the least.
    double spread() const;
    /// Whether each value is one more than the last, as in a column of row numbers.
    bool countsRows() const;
    /// Of the groups with several values, the share in which they differ. None without such groups.
    std::optional<double> variationWithin(const RowGroups& groups) const;

private:
    std::vector<Value> values_;
};

} // namespace retune
