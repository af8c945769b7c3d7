#include "core/import/row_selection.h"

#include "core/import/radio_values.h"
#include "core/io/text.h"
#include "core/model/gsm_bands.h"
#include "core/vocabulary/heading.h"
#include "core/vocabulary/values.h"

#include <fmt/format.h>

#include <algorithm>
#include <unordered_map>

namespace retune {
namespace {

struct ColumnFilter {
    RowFilter filter;
    int column = 0;
    Examples dropped;

    bool keeps(std::string_view value) const {
        const auto number = parseDouble(value);
        return filter.exclude != std::ranges::any_of(filter.values, [&](const std::string& wanted) {
                   return lowered(wanted) == lowered(value) || (number && number == parseDouble(wanted));
               });
    }
};

/// Tells each row's radio by the column that names it, or else by the parameters that the row has.
class RadioOfRow {
public:
    RadioOfRow(const Sheet& sheet, const Columns& columns) : sheet_(sheet), columns_(columns) {
        for (const int column : columnsOf(columns, Field::OtherRadio)) {
            int zeros = 0;
            for (int row = 0; row < sheet.rowCount(); ++row)
                zeros += sheet.at(row, column) == "0" ? 1 : 0;
            markers_.push_back({column, zeros > 1 && 5 * zeros > sheet.rowCount()});
        }
    }

    Label operator()(int row) {
        const std::string_view name = sheet_.at(row, firstColumn(columns_, Field::Radio));
        const auto [entry, isNew] = named_.try_emplace(name);
        if (isNew)
            entry->second = radioNamed(name);
        return entry->second ? *entry->second : byParameters(row);
    }

    /// The column that shows the row's radio.
    int evidence(int row) const {
        const int radio = firstColumn(columns_, Field::Radio);
        const auto marker =
            std::ranges::find_if(markers_, [&](const Marker& each) { return marks(each, row); });
        return radioNamed(sheet_.at(row, radio)) || marker == markers_.end() ? radio : marker->column;
    }

private:
    struct Marker {
        int column = 0;
        /// The GSM rows have 0 in it.
        bool isPadded = false;
    };

    bool marks(const Marker& marker, int row) const {
        const std::string_view text = sheet_.at(row, marker.column);
        return !isMissing(text) && text != "-1" && text != "65535" && !(marker.isPadded && text == "0");
    }

    bool hasGsmParameter(int row) const {
        return std::ranges::any_of(std::array{Field::Bcch, Field::Bsic, Field::Ncc}, [&](Field field) {
            const int column = firstColumn(columns_, field);
            const std::string_view text = sheet_.at(row, column);
            // A column such as "BCCH/EARFCN" serves every radio.
            return !isMissing(text) && text != "0" && !standsForNone(text) && listsGsmChannels(text) &&
                   !sheet_.heading(column).hasAny(termsOf(Meaning::LteParameter, Meaning::UmtsParameter));
        });
    }

    Label byParameters(int row) const {
        // LTE's channel numbers end here, and NR's go on.
        constexpr int highestEarfcn = 70'705;
        Label radio = Label::Gsm;
        for (const Marker& marker : markers_) {
            if (!marks(marker, row))
                continue;
            const Heading& heading = sheet_.heading(marker.column);
            const auto isHigh = [&](int column) {
                return parseWholeNumber(sheet_.at(row, column)) > highestEarfcn;
            };
            const bool isNr = heading.hasAny(termsOf(Meaning::NrParameter, Meaning::Nr)) ||
                              isHigh(marker.column) || isHigh(firstColumn(columns_, Field::Channel));
            const Label shown = heading.has(Meaning::UmtsParameter) ? Label::Umts : Label::Lte;
            radio = std::max(radio, isNr ? Label::Nr : shown);
        }
        return radio != Label::Gsm && hasGsmParameter(row) ? Label::Gsm : radio;
    }

    const Sheet& sheet_;
    const Columns& columns_;
    std::vector<Marker> markers_;
    std::unordered_map<std::string_view, std::optional<Label>> named_;
};

struct OtherRadioRows {
    std::map<Label, int> counts;
    Examples examples;
    int column = -1;

    /// Such as "12 LTE, 3 NR".
    std::string kinds() const {
        static const std::map<Label, std::string_view> names = {
            {Label::Umts, "UMTS"}, {Label::Lte, "LTE"}, {Label::Nr, "NR"}, {Label::Cdma, "CDMA"}};
        std::vector<std::string> parts;
        parts.reserve(counts.size());
        for (const auto& [radio, count] : counts)
            parts.push_back(fmt::format("{} {}", count, names.at(radio)));
        return fmt::to_string(fmt::join(parts, ", "));
    }
};

void accountForOtherRadios(const Sheet& sheet, const OtherRadioRows& others, bool areKept, bool noneIsLeft,
                           Account& account) {
    if (others.examples.empty())
        return;
    const std::string rows = counted(others.examples.count(), "{} row", "{} rows");
    const std::string heading = sheet.quotedHeadings({others.column});
    if (noneIsLeft)
        reject("{} has no GSM cell to import. The column {} shows that its rows are cells of other radios "
               "({}): {}. Export the GSM cells, and import that table",
               sheet.name(), heading, others.kinds(), others.examples.text());
    if (areKept)
        account.push_back({Remark::Kind::Warning,
                           phrase("{}: the filter on {} keeps cells of other radios ({}), which are planned "
                                  "as if they were GSM cells: {}",
                                  sheet.name(), heading, others.kinds(), others.examples.text()),
                           ImportSetting::Band});
    else
        account.push_back({Remark::Kind::Skipped,
                           phrase("{}: {} of other radios than GSM ({}), going by the column {}: {}",
                                  sheet.name(), rows, others.kinds(), heading, others.examples.text())});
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

RowSelection selectRows(const Sheet& sheet, const Columns& columns, const ImportOptions& options,
                        Account& account) {
    std::vector<ColumnFilter> filters;
    filters.reserve(options.filters.size());
    for (const RowFilter& filter : options.filters)
        filters.push_back({filter, sheet.columnNamed(filter.column)});
    const bool asksForRadios = std::ranges::any_of(filters, [&](const ColumnFilter& each) {
        return each.column == firstColumn(columns, Field::Radio) && !each.filter.exclude;
    });
    RadioOfRow radioOf(sheet, columns);
    RowSelection selection;
    OtherRadioRows others;
    for (int row = 0; row < sheet.rowCount(); ++row) {
        const Label radio = plansGsm(options) ? radioOf(row) : Label::Gsm;
        const bool isPlanned = radio == Label::Gsm || asksForRadios;
        if (isPlanned)
            selection.ofGsm.push_back(row);
        const auto dropping = std::ranges::find_if(
            filters, [&](const ColumnFilter& filter) { return !filter.keeps(sheet.at(row, filter.column)); });
        if (dropping != filters.end()) {
            dropping->dropped.addValue(sheet.at(row, dropping->column), sheet.line(row));
            continue;
        }
        if (isPlanned)
            selection.kept.push_back(row);
        if (radio == Label::Gsm)
            continue;
        if (others.examples.empty())
            others.column = radioOf.evidence(row);
        ++others.counts[radio];
        others.examples.addValue(sheet.at(row, radioOf.evidence(row)), sheet.line(row));
    }
    for (const auto& [filter, column, dropped] : filters)
        if (!dropped.empty())
            account.push_back(
                {Remark::Kind::Skipped,
                 phrase("{}: {} left out by the filter on \"{}\": {}", sheet.name(),
                        counted(dropped.count(), "{} row", "{} rows"), filter.column, dropped.text())});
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
