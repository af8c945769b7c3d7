#include "core/import/cell_table.h"

#include "core/base/limits.h"
#include "core/base/sorting.h"
#include "core/import/bands.h"
#include "core/import/values.h"
#include "core/io/text.h"

#include <fmt/format.h>

#include <algorithm>
#include <set>
#include <unordered_map>

namespace retune {
namespace {

struct ColumnFilter {
    RowFilter filter;
    int column = 0;
    bool isAutomatic = false;
    Examples dropped;

    bool keeps(std::string_view value) const {
        const auto number = parseDouble(value);
        return filter.exclude != std::ranges::any_of(filter.values, [&](const std::string& wanted) {
                   return lowered(wanted) == lowered(value) || (number && number == parseDouble(wanted));
               });
    }
};

std::vector<ColumnFilter> filtersFor(const Sheet& sheet, const Columns& columns,
                                     const ImportOptions& options) {
    std::vector<ColumnFilter> filters;
    filters.reserve(options.filters.size() + 1);
    for (const RowFilter& filter : options.filters)
        filters.push_back({filter, sheet.columnNamed(filter.column)});
    const int radio = firstColumn(columns, Field::Radio);
    if (radio >= 0 && options.band != otherBandName &&
        std::ranges::count(filters, radio, &ColumnFilter::column) == 0)
        filters.push_back(
            {{sheet.headings()[radio], {"UMTS", "WCDMA", "LTE", "NR", "CDMA", "3G", "4G", "5G"}, true},
             radio,
             true});
    return filters;
}

void accountForFilters(const Sheet& sheet, const std::vector<ColumnFilter>& filters, Account& account) {
    for (const auto& [filter, column, isAutomatic, dropped] : filters) {
        if (dropped.empty())
            continue;
        const std::string rows = counted(dropped.count(), "{} row", "{} rows");
        if (isAutomatic)
            account.push_back(
                {Remark::Kind::Skipped,
                 phrase("{}: {} of other radios than GSM: {}", sheet.name(), rows, dropped.text()),
                 ImportSetting::Filter});
        else
            account.push_back(
                {Remark::Kind::Skipped, phrase("{}: {} left out by the filter on \"{}\": {}", sheet.name(),
                                               rows, filter.column, dropped.text())});
    }
}

/// Fills what `kept` lacks from `repeat`. False when they contradict each other.
bool absorb(CellRow& kept, const CellRow& repeat) {
    bool agree = true;
    const auto merge = [&]<typename Value>(Value& ours, const Value& theirs) {
        if (ours == Value())
            ours = theirs;
        agree = agree && (theirs == Value() || ours == theirs);
    };
    merge(kept.cell.site, repeat.cell.site);
    merge(kept.cell.sector, repeat.cell.sector);
    merge(kept.cell.location, repeat.cell.location);
    merge(kept.cell.position, repeat.cell.position);
    merge(kept.cell.azimuth, repeat.cell.azimuth);
    merge(kept.cell.bsic, repeat.cell.bsic);
    merge(kept.cell.blocked, repeat.cell.blocked);
    merge(kept.carriers, repeat.carriers);
    merge(kept.erlangs, repeat.erlangs);
    merge(kept.lac, repeat.lac);
    kept.cell.locked.insert(kept.cell.locked.end(), repeat.cell.locked.begin(), repeat.cell.locked.end());
    kept.onAir.insert(kept.onAir.end(), repeat.onAir.begin(), repeat.onAir.end());
    return agree;
}

std::optional<int> controlChannelOf(const CellRow& row) {
    const auto control = std::ranges::find(row.onAir, false, &CellRow::Carrier::isTraffic);
    return control == row.onAir.end() ? std::nullopt : std::optional(control->channel);
}

/// In a table with a row per carrier, each row gives one channel besides, perhaps, the cell's BCCH.
bool isFurtherCarrier(const CellRow& kept, std::optional<int> keptControl, const CellRow& repeat,
                      const Columns& columns) {
    const bool hasBcchColumn = columns.contains(Field::Bcch);
    if (repeat.onAir.empty() || repeat.onAir.size() > (hasBcchColumn ? 2U : 1U))
        return false;

    const CellRow::Carrier& first = repeat.onAir.front();
    if (!first.isTraffic && keptControl && *keptControl != first.channel)
        return false;
    return columns.contains(Field::CarrierNumber) || kept.onAir.empty() ||
           kept.onAir.back().channel != repeat.onAir.back().channel;
}

std::vector<CellRow> mergeRepeats(std::vector<CellRow> rows, const Sheet& sheet, const Columns& columns,
                                  const ImportOptions& options, Account& account) {
    std::vector<CellRow> cells;
    std::vector<std::optional<int>> controls;
    std::unordered_map<std::string, int> cellWithId;
    Examples repeats;
    Examples contradictions;
    int carrierRows = 0;
    for (CellRow& row : rows) {
        for (const CellRow::Carrier& carrier : row.frozen ? row.onAir : std::vector<CellRow::Carrier>())
            row.cell.locked.push_back(carrier.channel);
        const auto [entry, isNew] = cellWithId.emplace(row.cell.id, sizeOf(cells));
        if (isNew) {
            controls.push_back(controlChannelOf(row));
            cells.push_back(std::move(row));
            continue;
        }
        CellRow& kept = cells[entry->second];
        const auto both = [&] {
            return phrase("\"{}\" (rows {} and {})", excerpt(row.cell.id), kept.line, row.line);
        };
        std::optional<int>& control = controls[entry->second];
        const bool isCarrier = isFurtherCarrier(kept, control, row, columns);
        if (!control)
            control = controlChannelOf(row);
        const bool agrees = absorb(kept, row);
        if (!agrees)
            contradictions.add(both);
        if (isCarrier && agrees)
            ++carrierRows;
        else
            repeats.add(both);
    }
    if (!repeats.empty() && !options.mergeRepeats)
        throw ImportQuestion(phrase("{}: duplicate ids in {}: {}", sheet.name(),
                                    sheet.quotedHeadings(columns.at(Field::Id)), repeats.text()),
                             ImportSetting::MergeRepeats);
    if (carrierRows > 0)
        account.push_back({Remark::Kind::Guessed,
                           phrase("{}: rows with one id are the carriers of one cell", sheet.name())});
    if (!repeats.empty())
        account.push_back(
            {Remark::Kind::Read, phrase("{}: {} merged into earlier ones: {}", sheet.name(),
                                        counted(repeats.count(), "{} row", "{} rows"), repeats.text())});
    if (!contradictions.empty())
        account.push_back(
            {Remark::Kind::Warning, phrase("{}: merged rows disagree, and the first was kept: {}",
                                           sheet.name(), contradictions.text())});
    return cells;
}

void putCarriersInOrder(std::vector<CellRow>& cells, const Sheet& sheet, Account& account) {
    Examples doubled;
    for (CellRow& row : cells) {
        std::ranges::stable_sort(
            row.onAir, {}, [](const auto& carrier) { return std::pair(carrier.isTraffic, carrier.number); });
        std::set<int> seen;
        std::vector<CellRow::Carrier> distinct;
        for (const CellRow::Carrier& carrier : row.onAir)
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

void warnOfTwins(const std::vector<CellRow>& cells, const Sheet& sheet, Account& account) {
    std::set<std::pair<std::string_view, double>> seen;
    Examples twins;
    for (const CellRow& row : cells)
        if (!row.cell.site.empty() && row.cell.azimuth &&
            !seen.emplace(row.cell.site, *row.cell.azimuth).second)
            twins.addValue(row.cell.id, row.line);
    if (!twins.empty())
        account.push_back(
            {Remark::Kind::Warning,
             phrase(
                 "{}: some cells have the site and azimuth of an earlier one; if they are the same sector, "
                 "build the id from those two columns: {}",
                 sheet.name(), twins.text()),
             ImportSetting::MergeRepeats});
}

} // namespace

RowFilter RowFilter::parse(std::string_view text) {
    const std::size_t equals = text.find('=');
    if (equals == std::string_view::npos || equals == 0)
        reject("\"{}\" is not a filter; write COLUMN=VALUE or COLUMN!=VALUE", text);
    RowFilter filter{.exclude = text[equals - 1] == '!'};
    filter.column = stripped(text.substr(0, equals - (filter.exclude ? 1 : 0)));
    // The whole text counts too, for a value that holds a comma.
    filter.values.emplace_back(stripped(text.substr(equals + 1)));
    for (const std::string_view value : splitAt(text.substr(equals + 1), ","))
        filter.values.emplace_back(stripped(value));
    return filter;
}

std::vector<CellRow> readCellTable(const Sheet& sheet, const Columns& columns, const ImportOptions& options,
                                   Account& account) {
    const CellRowReader reader(sheet, columns, options, account);
    std::vector<ColumnFilter> filters = filtersFor(sheet, columns, options);
    std::vector<CellRow> rows;
    // A range such as 1-9999 is short to write and long to hold.
    std::int64_t channelsListed = 0;
    readRows(sheet, options, account, [&](int row) {
        const auto dropping = std::ranges::find_if(
            filters, [&](const ColumnFilter& filter) { return !filter.keeps(sheet.at(row, filter.column)); });
        if (dropping != filters.end()) {
            dropping->dropped.addValue(sheet.at(row, dropping->column), sheet.line(row));
        } else if (sizeOf(rows) <= 8 * limits::cells && channelsListed <= limits::carriers) {
            const CellRow& read = rows.emplace_back(reader.read(row));
            channelsListed += sizeOf(read.onAir) + sizeOf(read.cell.blocked) + sizeOf(read.cell.locked);
        }
    });
    if (channelsListed > limits::carriers)
        reject("{}: by row {} its cells list more than {} channels, the most that a project can hold",
               sheet.name(), rows.back().line, limits::carriers);
    accountForFilters(sheet, filters, account);
    if (rows.empty())
        throw ImportQuestion(phrase("{}: none of its {} is left", sheet.name(),
                                    counted(sheet.rowCount(), "{} row", "{} rows")),
                             ImportSetting::Filter);
    const bool isCutShort = sizeOf(rows) > 8 * limits::cells;
    std::vector<CellRow> cells = mergeRepeats(std::move(rows), sheet, columns, options, account);
    if (isCutShort || sizeOf(cells) > limits::cells)
        throw ImportQuestion(phrase("{} has more than {} cells, the most that a project can hold",
                                    sheet.name(), limits::cells),
                             ImportSetting::Filter);
    putCarriersInOrder(cells, sheet, account);
    warnOfTwins(cells, sheet, account);
    account.push_back({Remark::Kind::Read,
                       phrase("{}: {} from {}", sheet.name(), counted(sizeOf(cells), "{} cell", "{} cells"),
                              counted(sheet.rowCount(), "{} row", "{} rows"))});
    return cells;
}

} // namespace retune
