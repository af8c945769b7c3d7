#include "core/import/cells/cell_checks.h"

#include "core/base/contains.h"
#include "core/import/columns/column_fit.h"
#include "core/import/columns/radio_values.h"
#include "core/io/bytes/text.h"
#include "core/model/gsm.h"
#include "core/vocabulary/heading.h"
#include "core/vocabulary/values.h"

#include <set>

namespace retune {
namespace {

void warnOfCarrierCounts(const Sheet& sheet, const Columns& columns, const std::vector<CellRow>& cells,
                         Account& account) {
    const int column =
        firstColumn(columns, columns.contains(Field::Carriers) ? Field::Carriers : Field::CarrierNumber);
    // A demand is what the cell should have, and may well differ from what is on air.
    if (column < 0 || sheet.heading(column).has(Meaning::Demand))
        return;
    Examples unequal;
    for (const CellRow& row : cells)
        if (row.carriers && !row.onAir.empty() && *row.carriers != sizeOf(row.onAir))
            unequal.add([&] {
                return phrase("\"{}\" (row {}) has {} and lists {}", excerpt(row.cell.id), row.line,
                              counted(*row.carriers, "{} carrier", "{} carriers"),
                              counted(sizeOf(row.onAir), "{} channel", "{} channels"));
            });
    if (!unequal.empty())
        account.push_back({Remark::Kind::Warning,
                           phrase("{}: the number of carriers in {} disagrees with the channels listed, so "
                                  "the live plan may be "
                                  "incomplete: {}",
                                  sheet.name(), sheet.quotedHeadings({column}), unequal.text()),
                           ImportSetting::Columns});
}

void warnOfMissingControl(const Sheet& sheet, const Columns& columns, const std::vector<CellRow>& cells,
                          Account& account) {
    if (columns.contains(Field::Channel) || !columns.contains(Field::Tch))
        return;
    Examples lacking;
    for (const CellRow& row : cells)
        if (!row.onAir.empty() && row.onAir.front().isTraffic)
            lacking.addValue(row.cell.id, row.line);
    if (!lacking.empty())
        account.push_back({Remark::Kind::Warning,
                           phrase("{}: some cells have traffic channels in {} but no BCCH, so their first "
                                  "traffic channel was taken "
                                  "for it: {}",
                                  sheet.name(), sheet.quotedHeadings(columns.at(Field::Tch)), lacking.text()),
                           ImportSetting::Columns});
}

/// The cells that have such a value in the column.
template <typename Says>
Examples cellsSaying(const Sheet& sheet, const std::vector<CellRow>& cells, int column, Says says) {
    Examples found;
    for (const CellRow& cell : cells) {
        std::vector<int> rows = cell.laterRows;
        rows.insert(rows.begin(), cell.row);
        const auto row = std::ranges::find_if(rows, [&](int each) { return says(sheet.at(each, column)); });
        if (row != rows.end())
            found.add([&] {
                return phrase("\"{}\" (row {}) has \"{}\"", excerpt(cell.cell.id), sheet.line(*row),
                              excerpt(sheet.at(*row, column)));
            });
    }
    return found;
}

void warnOfInactiveCells(const Sheet& sheet, const Columns& columns, const std::vector<CellRow>& cells,
                         Account& account) {
    for (const int column : columnsOf(columns, Field::Status)) {
        const Examples inactive = cellsSaying(sheet, cells, column, [&](std::string_view text) {
            return saysInactive(sheet.heading(column), text);
        });
        if (!inactive.empty())
            account.push_back(
                {Remark::Kind::Warning,
                 phrase("{}: the column {} marks {} as inactive, but Retune audits and plans every cell as "
                        "if it were on air: {}",
                        sheet.name(), sheet.quotedHeadings({column}),
                        counted(inactive.count(), "{} cell", "{} cells"), inactive.text()),
                 2 * inactive.count() > sizeOf(cells) ? ImportSetting::None : ImportSetting::Filter});
    }
}

void warnOfHopping(const Sheet& sheet, const Columns& columns, const std::vector<CellRow>& cells,
                   Account& account) {
    // Cells keep their hopping sequences when hopping is switched off, so these count only without a mode.
    std::vector<int> shown = columnsOf(columns, Field::Hopping);
    const auto isSequence = [&](int column) { return sheet.heading(column).has(Meaning::HoppingSequence); };
    if (!std::ranges::all_of(shown, isSequence))
        std::erase_if(shown, isSequence);
    for (const int column : shown) {
        const Examples hopping = cellsSaying(sheet, cells, column, saysHopping);
        if (hopping.empty())
            continue;
        account.push_back(
            {Remark::Kind::Warning, phrase("{}: the column {} shows frequency hopping in {}. Retune does not "
                                           "model hopping, and treats each "
                                           "channel as a fixed carrier: {}",
                                           sheet.name(), sheet.quotedHeadings({column}),
                                           counted(hopping.count(), "{} cell", "{} cells"), hopping.text())});
        return;
    }
}

void warnOfTwins(const Sheet& sheet, const Columns& columns, const std::vector<CellRow>& cells,
                 Account& account) {
    std::set<std::tuple<std::string_view, double, bool, std::string_view, std::optional<int>>> seen;
    Examples twins;
    for (const CellRow& row : cells) {
        // A sector often has a cell in each band.
        const bool isHigh = !columns.contains(Field::Pci) && !row.onAir.empty() &&
                            gsmBandMegahertzOf(row.onAir[0].channel) == 1800;
        const std::string_view band = sheet.at(row.row, firstColumn(columns, Field::Band));
        if (!row.cell.site.empty() && row.cell.azimuth &&
            !seen.emplace(row.cell.site, *row.cell.azimuth, isHigh, band, row.cell.frequency).second)
            twins.addValue(row.cell.id, row.line);
    }
    if (!twins.empty())
        account.push_back(
            {Remark::Kind::Warning,
             phrase("{}: some cells have the site of an earlier one and the same azimuth in {}; if they are "
                    "the same sector, "
                    "build the id from those two columns: {}",
                    sheet.name(), sheet.quotedHeadings(columnsOf(columns, Field::Azimuth)), twins.text()),
             2 * twins.count() > sizeOf(cells) ? ImportSetting::Columns : ImportSetting::MergeRepeats});
}

/// They only name the cell in an export, so a bad one is no reason to refuse its row.
void warnOfUnreadIdentities(const Sheet& sheet, const Columns& columns, const std::vector<CellRow>& cells,
                            Account& account) {
    for (const auto& [field, read] : {std::pair(Field::Lac, &CellRow::lac), {Field::Ci, &CellRow::ci}}) {
        const int column = firstColumn(columns, field);
        if (columns.contains(Field::Pci) || contains(columnsOf(columns, Field::Id), column))
            continue;
        Examples unread;
        for (const CellRow& row : cells)
            if (!(row.*read) && !isMissing(sheet.at(row.row, column)))
                unread.addValue(sheet.at(row.row, column), row.line);
        if (!unread.empty())
            account.push_back(
                {Remark::Kind::Warning,
                 phrase("{}: values in {} were left out, because they are not numbers from 0 to 65535: {}",
                        sheet.name(), sheet.quotedHeadings({column}), unread.text()),
                 ImportSetting::Columns});
    }
}

} // namespace

void checkCells(const Sheet& sheet, const Columns& columns, const std::vector<CellRow>& cells,
                Account& account) {
    warnOfCarrierCounts(sheet, columns, cells, account);
    warnOfMissingControl(sheet, columns, cells, account);
    warnOfInactiveCells(sheet, columns, cells, account);
    warnOfHopping(sheet, columns, cells, account);
    warnOfTwins(sheet, columns, cells, account);
    warnOfUnreadIdentities(sheet, columns, cells, account);
}

void warnOfSkippedRows(const Sheet& sheet, const std::vector<int>& wanted, const std::vector<CellRow>& read,
                       Account& account) {
    Examples skipped;
    for (const int row : wanted)
        if (!std::ranges::binary_search(read, row, {}, &CellRow::row))
            skipped.addLine(sheet.line(row));
    account.push_back(
        {Remark::Kind::Warning, phrase("{}: the network lacks the cells of the rows that cannot be used: {}",
                                       sheet.name(), skipped.text())});
}

} // namespace retune
