#include "core/import/cells/cell_table.h"

#include "core/base/limits.h"
#include "core/base/sorting.h"
#include "core/import/cells/cell_checks.h"
#include "core/import/cells/repeated_rows.h"
#include "core/import/cells/skipped_columns.h"
#include "core/import/cells/unset_channels.h"
#include "core/import/columns/row_selection.h"

#include <algorithm>
#include <set>

namespace retune {
namespace {

void putCarriersInOrder(std::vector<CellRow>& cells, const Sheet& sheet, Account& account) {
    Examples doubled;
    for (CellRow& row : cells) {
        std::ranges::stable_sort(
            row.onAir, {}, [](const auto& carrier) { return std::pair(carrier.isTraffic, carrier.number); });
        std::set<int> seen;
        std::vector<CellRow::ListedCarrier> distinct;
        for (const CellRow::ListedCarrier& carrier : row.onAir)
            if (seen.insert(carrier.channel).second)
                distinct.push_back(carrier);
        if (distinct.size() < row.onAir.size())
            doubled.addValue(row.cell.id, row.line);
        row.onAir = std::move(distinct);
        sortWithoutRepeats(row.cell.locked);
    }
    if (!doubled.empty())
        account.push_back(
            {Remark::Kind::Guessed, phrase("{}: a channel listed twice for a cell is one carrier: {}",
                                           sheet.name(), doubled.text())});
}

} // namespace

std::vector<CellRow> readCellTable(const Sheet& sheet, const Columns& columns, const ImportOptions& options,
                                   Account& account) {
    const RowSelection selection = selectRows(sheet, columns, options, account);
    const CellRowReader reader(sheet, columns, selection.ofGsm, options, account);
    std::vector<CellRow> rows;
    // A range such as 1-9999 is short to write and long to hold.
    std::int64_t channelsListed = 0;
    const int skipped =
        readRows(sheet, selection.kept, ImportSetting::Columns, options, account, [&](int row) {
            if (sizeOf(rows) <= 8 * limits::cells && channelsListed <= limits::carriers) {
                const CellRow& read = rows.emplace_back(reader.read(row));
                channelsListed += sizeOf(read.onAir) + sizeOf(read.cell.blocked) + sizeOf(read.cell.locked);
            }
        });
    if (channelsListed > limits::carriers)
        reject("{}: by row {} its cells list more than {} channels, the most that a project can hold",
               sheet.name(), rows.back().line, limits::carriers);
    if (skipped > 0)
        warnOfSkippedRows(sheet, selection.kept, rows, account);
    if (plansGsm(options))
        settleUnsetChannels(rows, sheet, columns, options, account);
    const bool isCutShort = sizeOf(rows) > 8 * limits::cells;
    std::vector<CellRow> cells = mergeRepeatedRows(std::move(rows), sheet, columns, options, account);
    if (isCutShort || sizeOf(cells) > limits::cells)
        throw ImportQuestion(phrase("{} has more than {} cells, the most that a project can hold",
                                    sheet.name(), limits::cells),
                             ImportSetting::Filter);
    putCarriersInOrder(cells, sheet, account);
    account.push_back({Remark::Kind::Read,
                       phrase("{}: {} from {}", sheet.name(), counted(sizeOf(cells), "{} cell", "{} cells"),
                              counted(sheet.rowCount(), "{} row", "{} rows"))});
    warnOfSkippedColumns(sheet, columns, cells, options, account);
    checkCells(sheet, columns, cells, account);
    return cells;
}

} // namespace retune
