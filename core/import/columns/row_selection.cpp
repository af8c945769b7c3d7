#include "core/import/columns/row_selection.h"

#include "core/import/columns/row_radios.h"
#include "core/io/bytes/text.h"

#include <fmt/format.h>

#include <algorithm>

namespace retune {
namespace {

struct ColumnFilter {
    RowFilter filter;
    int column = 0;
    Examples dropped;
};

struct OtherRadioRows {
    std::map<Label, int> counts;
    Examples examples;
    int column = -1;

    /// Such as "12 LTE, 3 NR".
    std::string kinds() const {
        static const std::map<Label, std::string_view> names = {{Label::Gsm, "GSM"},
                                                                {Label::Umts, "UMTS"},
                                                                {Label::Lte, "LTE"},
                                                                {Label::Nr, "NR"},
                                                                {Label::Cdma, "CDMA"}};
        std::vector<std::string> parts;
        parts.reserve(counts.size());
        for (const auto& [radio, count] : counts)
            parts.push_back(fmt::format("{} {}", count, names.at(radio)));
        return fmt::to_string(fmt::join(parts, ", "));
    }
};

/// The row's radio, if that is not the one to import.
std::optional<Label> otherRadioOf(int row, RadioOfRow& radioOf, const ImportOptions& options) {
    if (!plansIdentities(options)) {
        const Label radio = plansGsm(options) ? radioOf.likely(row) : Label::Gsm;
        return radio == Label::Gsm ? std::nullopt : std::optional(radio);
    }
    const auto radio = radioOf.proven(row);
    const bool isWanted = (radio == Label::Lte && options.radio != PlannedRadio::Nr) ||
                          (radio == Label::Nr && options.radio != PlannedRadio::Lte);
    return isWanted ? std::nullopt : radio;
}

void accountForRadiosBesideIdentities(const Sheet& sheet, const OtherRadioRows& others, bool noneIsLeft,
                                      Account& account) {
    if (others.examples.empty())
        return;
    if (noneIsLeft)
        throw ImportQuestion(
            phrase("{} has no cell of the chosen radio. Its rows are cells of other radios ({})",
                   sheet.name(), others.kinds()),
            ImportSetting::Radio);
    account.push_back({Remark::Kind::Skipped,
                       phrase("{}: {} of other radios ({})", sheet.name(),
                              counted(others.examples.count(), "{} row", "{} rows"), others.kinds()),
                       ImportSetting::Radio});
}

void accountForOtherRadios(const Sheet& sheet, const OtherRadioRows& others, bool areKept, bool noneIsLeft,
                           Account& account) {
    if (others.examples.empty())
        return;
    const std::string rows = counted(others.examples.count(), "{} row", "{} rows");
    const std::string heading = sheet.quotedHeadings({others.column});
    const bool hasIdentities = others.counts.contains(Label::Lte) || others.counts.contains(Label::Nr);
    if (noneIsLeft) {
        const std::string cause = phrase("{} has no GSM cell to import. The column {} shows that its rows "
                                         "are cells of other radios ({}): {}",
                                         sheet.name(), heading, others.kinds(), others.examples.text());
        if (hasIdentities)
            throw ImportQuestion(cause, ImportSetting::Radio);
        reject("{}. Export the GSM cells, and import that table", cause);
    }
    if (areKept)
        account.push_back({Remark::Kind::Warning,
                           phrase("{}: the filter on {} keeps cells of other radios ({}), which are planned "
                                  "as if they were GSM cells: {}",
                                  sheet.name(), heading, others.kinds(), others.examples.text()),
                           ImportSetting::Band});
    else
        account.push_back({Remark::Kind::Skipped,
                           phrase("{}: {} of other radios than GSM ({}), going by the column {}: {}",
                                  sheet.name(), rows, others.kinds(), heading, others.examples.text()),
                           hasIdentities ? ImportSetting::Radio : ImportSetting::None});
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

std::string RowFilter::text() const {
    const auto written = [&](const auto& list) {
        return fmt::format("{}{}={}", column, exclude ? "!" : "", fmt::join(list, ","));
    };
    const std::string first = written(std::span(values).first(values.empty() ? 0 : 1));
    return !column.empty() && parse(first) == *this ? first : written(values);
}

bool keepsValue(const RowFilter& filter, std::string_view value) {
    const auto number = parseDouble(value);
    return filter.exclude != std::ranges::any_of(filter.values, [&](const std::string& wanted) {
               return lowered(wanted) == lowered(value) || (number && number == parseDouble(wanted));
           });
}

std::vector<int> filteredRows(const Sheet& sheet, const std::vector<RowFilter>& filters) {
    std::vector<int> rows = sheet.allRows();
    for (const RowFilter& filter : filters)
        std::erase_if(rows, [&, column = sheet.columnNamed(filter.column)](int row) {
            return !keepsValue(filter, sheet.at(row, column));
        });
    return rows;
}

RowSelection selectRows(const Sheet& sheet, const Columns& columns, const ImportOptions& options,
                        Account& account) {
    std::vector<ColumnFilter> filters;
    filters.reserve(options.filters.size());
    for (const RowFilter& filter : options.filters)
        filters.push_back({filter, sheet.columnNamed(filter.column)});
    const bool asksForRadios =
        !plansIdentities(options) && std::ranges::any_of(filters, [&](const ColumnFilter& each) {
            return each.column == firstColumn(columns, Field::Radio) && !each.filter.exclude;
        });
    RadioOfRow radioOf =
        plansIdentities(options) ? RadioOfRow::in(sheet, options) : RadioOfRow(sheet, columns);
    RowSelection selection;
    OtherRadioRows others;
    for (int row = 0; row < sheet.rowCount(); ++row) {
        const std::optional<Label> radio = otherRadioOf(row, radioOf, options);
        const bool isPlanned = !radio || asksForRadios;
        if (isPlanned)
            selection.ofGsm.push_back(row);
        const auto dropping = std::ranges::find_if(filters, [&](const ColumnFilter& filter) {
            return !keepsValue(filter.filter, sheet.at(row, filter.column));
        });
        if (dropping != filters.end()) {
            dropping->dropped.addValue(sheet.at(row, dropping->column), sheet.line(row));
            continue;
        }
        if (isPlanned)
            selection.kept.push_back(row);
        if (!radio)
            continue;
        if (others.examples.empty())
            others.column = radioOf.evidence(row);
        ++others.counts[*radio];
        others.examples.addValue(sheet.at(row, radioOf.evidence(row)), sheet.line(row));
    }
    for (const auto& [filter, column, dropped] : filters)
        if (!dropped.empty())
            account.push_back(
                {Remark::Kind::Skipped,
                 phrase("{}: {} left out by the filter on \"{}\": {}", sheet.name(),
                        counted(dropped.count(), "{} row", "{} rows"), filter.column, dropped.text())});
    if (plansIdentities(options))
        accountForRadiosBesideIdentities(sheet, others, selection.kept.empty(), account);
    else
        accountForOtherRadios(sheet, others, asksForRadios, selection.kept.empty(), account);
    if (selection.kept.empty())
        throw ImportQuestion(
            phrase(
                "{}: the filter keeps none of its {}. They have values such as {}", sheet.name(),
                counted(sheet.rowCount(), "{} row", "{} rows"),
                std::ranges::max(filters, {}, [](const ColumnFilter& each) { return each.dropped.count(); })
                    .dropped.text()),
            ImportSetting::Filter);
    return selection;
}

} // namespace retune
