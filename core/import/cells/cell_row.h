#pragma once

#include "core/import/sheet/sheet.h"

namespace retune {

/// What one row of a cell table says.
struct CellRow {
    struct ListedCarrier {
        /// Carriers are put in order by these two: the BCCH first, then by their numbers.
        bool isTraffic = true;
        int number = 0;
        int channel = 0;
    };
    /// Its name in release 0.2.0.
    using Carrier = ListedCarrier;

    int line = 0;
    Cell cell;
    std::optional<int> carriers;
    std::optional<double> erlangs;
    std::optional<int> lac;
    std::vector<ListedCarrier> onAir;
    /// All its channels on air are locked.
    bool frozen = false;
    /// Its values in the other columns that could have been the id.
    std::vector<std::string> otherNames;
    /// Its place in the sheet.
    int row = 0;
    std::optional<int> ci;
    /// The places of the later rows that were merged into it.
    std::vector<int> laterRows;
};

class CellRowReader {
public:
    /// Throws ImportQuestion when the columns lack an id, or the BSICs can be read in two ways.
    CellRowReader(const Sheet& sheet, const Columns& columns, const ImportOptions& options, Account& account);
    /// The same for a table in which only `gsmRows` hold BSICs.
    CellRowReader(const Sheet& sheet, const Columns& columns, const std::vector<int>& gsmRows,
                  const ImportOptions& options, Account& account);

    /// Throws an InputError that names the column and the value.
    CellRow read(int row) const;

private:
    std::optional<std::string_view> text(int row, Field field) const;
    [[noreturn]] void fail(int row, int column, const std::string& expected) const;
    std::optional<int> whole(int row, Field field, int most) const;
    std::optional<double> degrees(int row, Field field, double limit) const;
    std::optional<double> number(int row, Field field, double low, double high) const;
    std::vector<int> channels(int row, Field field) const;
    void readPlace(int row, Cell& cell) const;
    std::optional<int> readBsic(int row) const;
    void readIdentity(int row, CellRow& result) const;
    void readPci(int row, CellRow& result) const;
    void readCarriers(int row, CellRow& result) const;
    BsicFormat recogniseBsicFormat(const std::vector<int>& rows, Account& account) const;

    const Sheet& sheet_;
    const Columns& columns_;
    std::vector<int> otherNameColumns_;
    char decimalMark_ = '.';
    double scale_ = 1;
    BsicFormat bsicFormat_ = BsicFormat::Decimal;
    bool isGsm_ = true;
    /// For a table of identities.
    std::optional<int> highestPci_;
};

} // namespace retune
