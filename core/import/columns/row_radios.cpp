#include "core/import/columns/row_radios.h"

#include "core/import/columns/column_matching.h"
#include "core/import/columns/radio_values.h"
#include "core/model/radio_frequencies.h"
#include "core/vocabulary/heading.h"
#include "core/vocabulary/values.h"

#include <algorithm>

namespace retune {

RadioOfRow::RadioOfRow(const Sheet& sheet, Columns columns) : sheet_(sheet), columns_(std::move(columns)) {
    for (const Field field : {Field::OtherRadio, Field::Pci, Field::Earfcn}) {
        for (const int column : columnsOf(columns_, field)) {
            int zeros = 0;
            for (int row = 0; row < sheet.rowCount(); ++row)
                zeros += sheet.at(row, column) == "0" ? 1 : 0;
            markers_.push_back({column, zeros > 1 && 5 * zeros > sheet.rowCount()});
        }
    }
}

RadioOfRow RadioOfRow::in(const Sheet& sheet, ImportOptions options) {
    options.radio = PlannedRadio::Gsm;
    return {sheet, matchCellColumns(sheet, sheet.allRows(), options)};
}

std::optional<Label> RadioOfRow::named(int row) {
    const std::string_view name = sheet_.at(row, firstColumn(columns_, Field::Radio));
    const auto [entry, isNew] = named_.try_emplace(name);
    if (isNew)
        entry->second = radioNamed(name);
    return entry->second;
}

Label RadioOfRow::likely(int row) {
    const bool isMarked = std::ranges::any_of(markers_, [&](const Marker& each) { return marks(each, row); });
    if (!isMarked)
        return named(row).value_or(Label::Gsm);
    return proven(row).value_or(Label::Lte);
}

std::optional<Label> RadioOfRow::proven(int row) {
    if (const auto radio = named(row))
        return radio;
    if (hasGsmParameter(row))
        return Label::Gsm;
    std::optional<Label> radio;
    for (const Marker& marker : markers_)
        if (marks(marker, row))
            radio = std::max(radio, provenBy(marker, row));
    return radio;
}

int RadioOfRow::evidence(int row) const {
    const int radio = firstColumn(columns_, Field::Radio);
    const auto marker = std::ranges::find_if(markers_, [&](const Marker& each) { return marks(each, row); });
    return radioNamed(sheet_.at(row, radio)) || marker == markers_.end() ? radio : marker->column;
}

bool RadioOfRow::marks(const Marker& marker, int row) const {
    const std::string_view text = sheet_.at(row, marker.column);
    return !isMissing(text) && text != "-1" && text != "65535" && !(marker.isPadded && text == "0");
}

bool RadioOfRow::hasGsmParameter(int row) const {
    return std::ranges::any_of(std::array{Field::Bcch, Field::Bsic, Field::Ncc}, [&](Field field) {
        const int column = firstColumn(columns_, field);
        const std::string_view text = sheet_.at(row, column);
        // A column such as "BCCH/EARFCN" serves every radio.
        return !isMissing(text) && text != "0" && !standsForNone(text) && listsGsmChannels(text) &&
               !sheet_.heading(column).hasAny(termsOf(Meaning::LteParameter, Meaning::UmtsParameter));
    });
}

std::optional<Label> RadioOfRow::provenBy(const Marker& marker, int row) const {
    const Heading& heading = sheet_.heading(marker.column);
    if (heading.has(Meaning::UmtsParameter))
        return Label::Umts;
    const bool isFrequency = heading.rank(Field::Earfcn).has_value();
    const auto frequency =
        parseWholeNumber(sheet_.at(row, isFrequency ? marker.column : firstColumn(columns_, Field::Channel)));
    // A column such as "EARFCN/NR-ARFCN" serves both radios.
    const bool isOfNr = heading.has(Meaning::Nr) ||
                        (heading.has(Meaning::NrParameter) && !heading.has(Meaning::LteParameter));
    if (isOfNr || frequency > highestEarfcn)
        return Label::Nr;
    return frequency || heading.has(Meaning::Lte) ? std::optional(Label::Lte) : std::nullopt;
}

} // namespace retune
