#pragma once

#include "core/import/cells/cell_lookup.h"
#include "core/import/sheet/moments.h"

namespace retune {

Sheet openTrafficSheet(const TableSource& source);

/// Where a traffic table keeps what.
struct TrafficShape {
    enum class Kind { RowPerValue, ColumnPerTime, ColumnPerCell };

    Kind kind = Kind::RowPerValue;
    /// In the wide shapes, `Field::Erlangs` has a column for each time or cell.
    Columns columns;
};

/// Throws ImportQuestion when the cell or the traffic could be in several columns, or in none.
TrafficShape guessTrafficShape(const Sheet& sheet, const ColumnChoices& choices, const CellLookup& cells);

struct TrafficSample {
    int cell = 0;
    /// An index into `Traffic::times`.
    int time = 0;
    double erlangs = 0;
};

struct Traffic {
    struct Time {
        Moment moment;
        /// Where it was first seen, as written.
        std::string text;
        int line = 0;
    };

    std::vector<Time> times;
    std::vector<TrafficSample> samples;
};

/// Missing values and unknown cells are left out and accounted for.
Traffic readTraffic(const Sheet& sheet, const TrafficShape& shape, const CellLookup& cells,
                    const ImportOptions& options, Account& account);

} // namespace retune
