#pragma once

#include "core/import/sheet/sheet.h"
#include "core/vocabulary/vocabulary.h"

#include <unordered_map>

namespace retune {

/// Tells each row's radio by the column that names it, or else by the parameters that the row has.
class RadioOfRow {
public:
    /// `columns` are those of the table as a GSM table.
    RadioOfRow(const Sheet& sheet, Columns columns);
    /// Matches the columns by itself.
    static RadioOfRow in(const Sheet& sheet, ImportOptions options);

    /// A row that shows nothing is GSM, and one that has only a PCI is LTE.
    Label likely(int row);
    /// None for those two kinds of row.
    std::optional<Label> proven(int row);
    /// The column that shows the row's radio.
    int evidence(int row) const;
    const Columns& columns() const { return columns_; }

private:
    struct Marker {
        int column = 0;
        /// The GSM rows have 0 in it.
        bool isPadded = false;
    };

    std::optional<Label> named(int row);
    bool marks(const Marker& marker, int row) const;
    bool hasGsmParameter(int row) const;
    std::optional<Label> provenBy(const Marker& marker, int row) const;

    const Sheet& sheet_;
    Columns columns_;
    std::vector<Marker> markers_;
    std::unordered_map<std::string_view, std::optional<Label>> named_;
};

} // namespace retune
