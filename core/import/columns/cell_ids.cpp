#include "core/import/columns/cell_ids.h"

#include "core/import/columns/column_matching.h"
#include "core/import/sheet/column_values.h"
#include "core/vocabulary/heading.h"
#include "core/vocabulary/values.h"

#include <unordered_set>

namespace retune {
namespace {

class IdChoice {
public:
    IdChoice(const Sheet& sheet, const std::vector<int>& rows, const ImportOptions& options, Columns& columns)
        : sheet_(sheet), rows_(rows), options_(options), columns_(columns) {
        std::vector<std::pair<Heading::Rank, int>> ranked;
        for (int column = 0; column < sheet.columnCount(); ++column)
            if (const auto rank = sheet.heading(column).rank(Field::Id); rank && isMostlyFilled(column))
                ranked.emplace_back(*rank, column);
        std::ranges::sort(ranked);
        constexpr std::size_t most = 12;
        for (const auto& [rank, column] : std::span(ranked).first(std::min(most, ranked.size())))
            if (rank.match != Heading::Match::Hint || tellsRowsApart(sheet, rows, {column}))
                candidates_.push_back(column);
    }

    void run(Account& account) {
        if (!has(Field::Id)) {
            buildFromOtherColumns();
            return;
        }
        addLocationArea();
        const std::vector<int> first = columns_[Field::Id];
        const RowGroups groups = groupRows(sheet_, rows_, first);
        const int cells = groupCount(groups);
        if (cells == sizeOf(rows_) || !joinsDifferentCells(groups, true))
            return;
        for (const std::vector<int>& other : alternatives(first)) {
            const RowGroups otherGroups = groupRows(sheet_, rows_, other);
            const bool isFarBetter = 4 * cells <= 3 * groupCount(otherGroups);
            // A few repeats may be faults of the table, which a column of row numbers would only hide.
            const bool isBetter =
                groupCount(otherGroups) > cells && !options_.mergeRepeats && isOfCells(other[0]);
            if ((!isFarBetter && !isBetter) || joinsDifferentCells(otherGroups, false))
                continue;
            account.push_back(
                {Remark::Kind::Guessed,
                 phrase("{}: different cells have the same value in {}, so the id is {}", sheet_.name(),
                        sheet_.quotedHeadings(first), sheet_.quotedHeadings(other)),
                 ImportSetting::Id});
            columns_[Field::Id] = other;
            if (std::ranges::count(other, first.back()) == 0 ||
                sheet_.heading(first.back()).rank(Field::Site))
                offerAsSite(first.back());
            return;
        }
    }

private:
    bool has(Field field) const { return columns_.contains(field); }
    int column(Field field) const { return firstColumn(columns_, field); }

    bool isMostlyFilled(int column) const {
        return 2 * std::ranges::count_if(rows_, [&](int row) { return !sheet_.at(row, column).empty(); }) >
               sizeOf(rows_);
    }

    /// Headed as a name or number of the cell, and not merely as "id".
    bool isOfCells(int column) const {
        return sheet_.heading(column).hasAny(termsOf(Meaning::Cell, Meaning::Ci, Meaning::Cgi));
    }

    bool isNumbered(int column) const {
        return ColumnValues(sheet_, sheet_.allRows(), column).all([](std::string_view text) {
            return parseInt(text).has_value();
        });
    }

    void buildFromOtherColumns() {
        const bool hasPart = has(Field::Sector) || has(Field::Azimuth);
        if (has(Field::Site) && hasPart)
            columns_[Field::Id] =
                withColumn(columns_[Field::Site], has(Field::Sector) ? Field::Sector : Field::Azimuth);
        else if (has(Field::Site))
            columns_[Field::Id] = columns_[Field::Site];
        if (has(Field::Id) && tellsRowsApart(sheet_, rows_, columns_[Field::Id]))
            return;
        if (!candidates_.empty())
            columns_[Field::Id] = {candidates_.front()};
        else if (has(Field::Ci))
            columns_[Field::Id] = columns_[Field::Ci];
    }

    std::vector<int> withColumn(std::vector<int> columns, Field field) const {
        columns.push_back(column(field));
        return columns;
    }

    /// A cell identity is only unique within its location area, and that within its network. The whole table
    /// decides, so that a cell has the same id with any filter.
    void addLocationArea() {
        std::vector<int>& id = columns_[Field::Id];
        if (!has(Field::Lac) || !isNumbered(id[0]))
            return;
        const std::vector<int> all = sheet_.allRows();
        if (has(Field::Country) && has(Field::Operator))
            id = {column(Field::Country), column(Field::Operator), column(Field::Lac), id[0]};
        else if (!tellsRowsApart(sheet_, all, id) && tellsRowsApart(sheet_, all, {column(Field::Lac), id[0]}))
            id = {column(Field::Lac), id[0]};
    }

    /// Whether rows of one group differ in something that a cell has only once.
    bool joinsDifferentCells(const RowGroups& groups, bool byOtherIds) const {
        std::vector<int> evidence;
        for (const Field field : {Field::Site, Field::Latitude, Field::Position, Field::East, Field::Azimuth,
                                  Field::Sector, Field::Earfcn})
            evidence.push_back(column(field));
        const ColumnValues control(sheet_, rows_, column(Field::Bcch));
        if (control.distinct() > 2 || !has(Field::Channel))
            evidence.push_back(column(Field::Bcch));
        for (const int other : candidates_)
            if (byOtherIds && isOfCells(other))
                evidence.push_back(other);
        std::vector<std::string_view> first;
        return std::ranges::any_of(evidence, [&](int shown) {
            first.assign(groupCount(groups), {});
            return std::ranges::any_of(rows_, [&](int row) {
                const std::string_view text = sheet_.at(row, shown);
                if (groups[row] < 0 || isMissing(text))
                    return false;
                const std::string_view earlier = std::exchange(first[groups[row]], text);
                return !earlier.empty() && earlier != text;
            });
        });
    }

    std::vector<std::vector<int>> alternatives(const std::vector<int>& first) const {
        std::vector<std::vector<int>> all;
        // Names before numbers, since the other tables are likelier to use them.
        for (const bool numbered : {false, true})
            for (const int candidate : candidates_)
                if (isNumbered(candidate) == numbered && (isOfCells(candidate) || !has(Field::CarrierNumber)))
                    all.push_back({candidate});
        const bool countsWithinSite =
            ColumnValues(sheet_, rows_, first.back()).all([](std::string_view text) {
                return text.size() == 1 || parseInt(text).value_or(999) < 256;
            });
        if (has(Field::Site) && countsWithinSite &&
            sheet_.heading(first.back()).hasAny(termsOf(Meaning::Cell, Meaning::Sector)))
            all.push_back({column(Field::Site), first.back()});
        if (sheet_.heading(first.back()).rank(Field::Site) && has(Field::Sector))
            all.push_back(withColumn(first, Field::Sector));
        // A sector has a cell on each of its frequencies.
        if (has(Field::Earfcn))
            all.push_back(withColumn(first, Field::Earfcn));
        return all;
    }

    void offerAsSite(int freed) {
        const bool namesPlaces = plansIdentities(options_) && has(Field::Latitude) &&
                                 ColumnValues(sheet_, rows_, freed)
                                         .variationWithin(groupByPlace(sheet_, rows_, columns_))
                                         .value_or(1) < 0.05 &&
                                 3 * groupCount(groupRows(sheet_, rows_, {freed})) >
                                     2 * groupCount(groupByPlace(sheet_, rows_, columns_));
        if (!has(Field::Site) && !options_.cells.columns.contains(Field::Site) &&
            (sheet_.heading(freed).rank(Field::Site) || namesPlaces))
            columns_[Field::Site] = {freed};
    }

    const Sheet& sheet_;
    const std::vector<int>& rows_;
    const ImportOptions& options_;
    Columns& columns_;
    /// The columns that are headed like an id, the likeliest first.
    std::vector<int> candidates_;
};

} // namespace

void chooseIdColumns(const Sheet& sheet, const std::vector<int>& rows, const ImportOptions& options,
                     Columns& columns, Account& account) {
    IdChoice(sheet, rows, options, columns).run(account);
}

std::vector<int> columnsTellingApart(const Sheet& sheet, const std::vector<int>& rows,
                                     const std::vector<int>& id) {
    constexpr Terms identifying =
        termsOf(Meaning::Cell, Meaning::Name, Meaning::Id, Meaning::Number, Meaning::Site, Meaning::Bts,
                Meaning::Sector, Meaning::Ci, Meaning::Cgi);
    for (const bool alone : {true, false}) {
        for (int column = 0; column < std::min(sheet.columnCount(), 200); ++column) {
            std::vector<int> columns = alone ? std::vector<int>() : id;
            columns.push_back(column);
            const Terms allowed =
                alone ? identifying : identifying | termsOf(Meaning::Lac, Meaning::Azimuth, Meaning::Band);
            const auto isEmpty = [&](int row) { return sheet.at(row, column).empty(); };
            if (sheet.heading(column).hasOnly(allowed) && tellsRowsApart(sheet, rows, columns) &&
                std::ranges::none_of(rows, isEmpty))
                return columns;
        }
    }
    return {};
}

bool tellsRowsApart(const Sheet& sheet, const std::vector<int>& rows, const std::vector<int>& columns) {
    std::unordered_set<std::string> seen;
    return std::ranges::all_of(rows, [&](int row) { return seen.insert(sheet.joined(row, columns)).second; });
}

} // namespace retune
