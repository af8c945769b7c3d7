#include "core/import/traffic/traffic_table.h"
#include "core/vocabulary/heading.h"
#include "core/vocabulary/values.h"

#include <algorithm>

namespace retune {
namespace {

bool isTimeHeading(std::string_view heading) {
    const auto moment = parseMoment(heading);
    return moment && moment->second;
}

template <typename Fits>
std::vector<int> columnsWhere(const Sheet& sheet, const Columns& taken, Fits fits) {
    std::vector<int> columns;
    for (int column = 0; column < sheet.columnCount(); ++column)
        if (std::ranges::none_of(
                taken, [&](const auto& entry) { return std::ranges::count(entry.second, column) > 0; }) &&
            fits(column))
            columns.push_back(column);
    return columns;
}

/// Of the columns that could hold the cell's id, those that name the most cells.
std::vector<int> likeliestIdColumns(const Sheet& sheet, const CellLookup& cells, bool tryFirstColumn) {
    std::vector<std::vector<int>> choices;
    if (std::vector<int> same = cells.idColumnsIn(sheet); !same.empty())
        choices.push_back(std::move(same));
    for (const int column : sheet.candidates(Field::Id))
        choices.push_back({column});
    const bool noneFits = std::ranges::none_of(
        choices, [&](const auto& columns) { return cells.cellsNamedIn(sheet, columns) > 0; });
    for (int column = 0; noneFits && tryFirstColumn && column < std::min(sheet.columnCount(), 8); ++column)
        // Under a heading that names something else, a number matches an id by chance.
        if (cells.cellsNamedIn(sheet, {column}) > 0 &&
            (choices.empty() || !parseDecimal(sheet.at(0, column))))
            choices.push_back({column});
    const auto best = std::ranges::max_element(
        choices, {}, [&](const auto& columns) { return cells.cellsNamedIn(sheet, columns); });
    return best == choices.end() ? std::vector<int>() : *best;
}

bool holdsNumbers(const Sheet& sheet, int column) {
    for (int row = 0; row < sheet.rowCount(); ++row)
        if (!isMissing(sheet.at(row, column)))
            return parseNumber(sheet.at(row, column), '.').has_value();
    return false;
}

/// A column is taken for the traffic when it alone is in Erlangs, is plainly named, or holds numbers.
std::vector<int> loneTrafficColumn(const Sheet& sheet, Columns columns) {
    columns.erase(Field::Erlangs);
    const auto numeric =
        columnsWhere(sheet, columns, [&](int column) { return holdsNumbers(sheet, column); });
    const auto inErlangs = columnsWhere(sheet, columns, [&](int column) {
        const std::string heading = plainHeading(sheet.headings()[column]);
        return heading.ends_with("erl") || heading.find("erlang") != std::string::npos;
    });
    const auto plainlyNamed = columnsWhere(sheet, columns, [&](int column) {
        const auto rank = sheet.heading(column).rank(Field::Erlangs);
        return rank && (rank->match == Heading::Match::Whole ||
                        sheet.heading(column).plain().find("tchtraffic") != std::string::npos);
    });
    // Vendors' reports also have the Erlangs of signalling channels, of half-rate calls and the like.
    const auto namedBy = [&](Terms needed) {
        return columnsWhere(sheet, columns, [&](int column) {
            const Heading& heading = sheet.heading(column);
            return heading.has(Meaning::Traffic) && heading.hasAny(needed) &&
                   heading.hasOnly(termsOf(Meaning::Traffic, Meaning::Tch, Meaning::Erlang, Meaning::Cell));
        });
    };
    for (const std::vector<int>& choice : {inErlangs, plainlyNamed, numeric, namedBy(termsOf(Meaning::Tch)),
                                           namedBy(termsOf(Meaning::Traffic))})
        if (choice.size() == 1)
            return choice;
    throw ImportQuestion(numeric.empty()
                             ? phrase("{}: no column was recognised as the traffic; the columns are: {}",
                                      sheet.name(), sheet.quotedHeadings())
                             : phrase("{}: the traffic could be in any of the columns {}", sheet.name(),
                                      sheet.quotedHeadings(numeric)),
                         ImportSetting::TrafficColumns);
}

} // namespace

Sheet openTrafficSheet(const TableSource& source) {
    const Sheet::HeaderScore words = Sheet::headingsAmong(trafficFields(), source.columns);
    return {source, [&](const Table& table, int row) {
                // A header of hours counts them off in order, which loads seldom do.
                int rising = 0;
                std::optional<int> last;
                for (int column = 0; column < std::min(table.width(row), 30); ++column) {
                    const auto second = parseMoment(table.at(row, column)).value_or(Moment()).second;
                    rising += second && last && *second == *last + 3600 ? 1 : 0;
                    last = second;
                }
                return words(table, row) + (rising >= 11 ? 2 : 0);
            }};
}

TrafficShape guessTrafficShape(const Sheet& sheet, const ColumnChoices& choices, const CellLookup& cells) {
    TrafficShape shape{.columns = sheet.match(trafficFields(), choices)};
    Columns& columns = shape.columns;
    const bool hasTimes = columns.contains(Field::Time) || columns.contains(Field::Date);
    if (!choices.contains(Field::Id)) {
        columns.erase(Field::Id);
        const auto ofCells =
            columnsWhere(sheet, columns, [&](int column) { return cells.find(sheet.headings()[column]); });
        const bool couldBeWide = hasTimes && sheet.hasHeader() && !ofCells.empty();
        if (std::vector<int> id = likeliestIdColumns(sheet, cells, !couldBeWide); !id.empty()) {
            columns[Field::Id] = std::move(id);
        } else if (couldBeWide) {
            columns.erase(Field::Erlangs);
            std::vector<int> others = columnsWhere(sheet, columns, [](int) { return true; });
            columns[Field::Erlangs] = std::move(others);
            return {TrafficShape::Kind::ColumnPerCell, columns};
        }
    }
    if (!columns.contains(Field::Id))
        throw ImportQuestion(phrase("{}: no column was recognised as the cell's id; the columns are: {}",
                                    sheet.name(), sheet.quotedHeadings()),
                             ImportSetting::TrafficColumns);
    if (choices.contains(Field::Erlangs) && columns.contains(Field::Erlangs)) {
        if (columns[Field::Erlangs].size() > 1)
            reject("{}: the traffic must come from one column", sheet.name());
        return shape;
    }
    columns.erase(Field::Erlangs);
    auto ofTimes = columnsWhere(sheet, columns, [&](int column) {
        return sheet.isHeaded(column) && isTimeHeading(sheet.headings()[column]);
    });
    if (ofTimes.size() > 1) {
        // Beside columns of hours, a time can only tell the day.
        if (auto time = columns.extract(Field::Time))
            columns.try_emplace(Field::Date, time.mapped());
        columns[Field::Erlangs] = std::move(ofTimes);
        return {TrafficShape::Kind::ColumnPerTime, columns};
    }
    std::vector<int> traffic = loneTrafficColumn(sheet, columns);
    columns[Field::Erlangs] = std::move(traffic);
    return shape;
}

} // namespace retune
