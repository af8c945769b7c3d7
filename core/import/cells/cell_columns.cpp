#include "core/import/cells/cell_columns.h"

#include "core/import/cells/cell_names.h"
#include "core/import/columns/cell_ids.h"
#include "core/import/columns/column_matching.h"
#include "core/import/columns/row_selection.h"
#include "core/vocabulary/heading.h"
#include "core/vocabulary/values.h"

#include <algorithm>
#include <cmath>

namespace retune {
namespace {

/// Settles what a column means where that depends on the other columns.
class ColumnGuess {
public:
    ColumnGuess(const Sheet& sheet, const std::vector<int>& rows, const ImportOptions& options,
                Columns& columns, Account& account)
        : sheet_(sheet), rows_(rows), options_(options), choices_(options.cells.columns), account_(account),
          columns_(columns) {}

    void run() {
        dropLoneHalf(Field::Latitude, Field::Longitude);
        dropLoneHalf(Field::Ncc, Field::Bcc);
        if (has(Field::Latitude) && isGuessed(Field::Position))
            columns_.erase(Field::Position);
        if (!choices_.contains(Field::Id))
            chooseIdColumns(sheet_, rows_, options_, columns_, account_);
        checkSite();
        settleCarrierColumns();
        if (!has(Field::Latitude) && !has(Field::Longitude))
            takePlaneForDegrees();
        if (isGuessed(Field::Latitude) && isGuessed(Field::Longitude))
            swapCoordinatesIfNeeded();
        takeCellIdForCi();
        checkNeighbours();
    }

private:
    bool has(Field field) const { return columns_.contains(field); }
    bool isGuessed(Field field) const { return has(field) && !choices_.contains(field); }
    int column(Field field) const { return firstColumn(columns_, field); }
    ColumnValues values(Field field) const { return {sheet_, rows_, column(field)}; }
    const Heading& heading(Field field) const { return sheet_.heading(column(field)); }

    bool isHeaded(Field field, std::string_view plain) const {
        return isGuessed(field) && heading(field).plain() == plain;
    }

    /// Guessed from the words of a heading that is not one of the field's usual ones.
    bool isUnsure(Field field) const {
        const auto rank = isGuessed(field) ? heading(field).rank(field) : std::nullopt;
        return rank && rank->match != Heading::Match::Whole;
    }

    void reinterpret(Field from, Field to) {
        if (!has(to) && !choices_.contains(to))
            columns_[to] = columns_[from];
        columns_.erase(from);
    }

    void dropLoneHalf(Field one, Field other) {
        if (has(one) != has(other) && isUnsure(has(one) ? one : other))
            columns_.erase(has(one) ? one : other);
    }

    /// A BTS is a site to some vendors and a cell to others. A site has few cells, which stand together.
    void checkSite() {
        constexpr int mostCellsOnAverage = 64;
        if (!isUnsure(Field::Site) ||
            std::ranges::count(columnsOf(columns_, Field::Id), column(Field::Site)) > 0)
            return;
        const ColumnValues names = values(Field::Site);
        const bool isShared = names.distinct() < names.count() || heading(Field::Site).has(Meaning::Site);
        if (!isShared || names.count() > mostCellsOnAverage * names.distinct() ||
            names.variationWithin(groupByPlace(sheet_, rows_, columns_)) > 1.0 / 3)
            columns_.erase(Field::Site);
    }

    /// "TRX" may count carriers or number them, and "Channels" may count channels or list them.
    void settleCarrierColumns() {
        const bool idsRepeat = has(Field::Id) && !tellsRowsApart(sheet_, rows_, columns_[Field::Id]);
        const bool rowPerCarrier = idsRepeat && has(Field::Channel);
        if (idsRepeat && isGuessed(Field::Carriers) &&
            !heading(Field::Carriers).hasAny(termsOf(Meaning::Count, Meaning::Demand)) &&
            (rowPerCarrier ? isHeaded(Field::Carriers, "trx") : numbersCarriers(Field::Carriers)))
            reinterpret(Field::Carriers, Field::CarrierNumber);
        if (!has(Field::Channel) && isHeaded(Field::CarrierNumber, "carrier"))
            columns_.erase(Field::CarrierNumber);
        if (!idsRepeat && isGuessed(Field::CarrierNumber) &&
            heading(Field::CarrierNumber).has(Meaning::Number) && holdsSmallNumbers(Field::CarrierNumber, 1))
            reinterpret(Field::CarrierNumber, Field::Carriers);
        if (rowPerCarrier && isGuessed(Field::Bcch) && values(Field::Bcch).all([](std::string_view text) {
                return parseYesOrNo(text) || text == "0" || text == "1";
            }))
            reinterpret(Field::Bcch, Field::CarrierRole);
        if (!rowPerCarrier && isGuessed(Field::CarrierRole))
            columns_.erase(Field::CarrierRole);
        if (!rowPerCarrier && !has(Field::Carriers) && isHeaded(Field::Channel, "channels") &&
            holdsSmallNumbers(Field::Channel, 0))
            reinterpret(Field::Channel, Field::Carriers);
    }

    bool numbersCarriers(Field field) const {
        std::vector<int> both = columns_.at(Field::Id);
        both.push_back(column(field));
        return isHeaded(field, "trx") && tellsRowsApart(sheet_, rows_, both);
    }

    bool holdsSmallNumbers(Field field, int least) const {
        return values(field).all([&](std::string_view text) {
            const int number = parseInt(text).value_or(-1);
            return number >= least && number <= 16;
        });
    }

    /// GIS programs call longitude and latitude X and Y. Metres would not all lie this close together, unless
    /// they are the small numbers of a drawing that starts at its origin.
    void takePlaneForDegrees() {
        if (!isGuessed(Field::East) || !isGuessed(Field::North))
            return;
        const ColumnValues east = values(Field::East);
        const ColumnValues north = values(Field::North);
        const auto lieWithin = [](const ColumnValues& all, double least, double most) {
            return all.all([&](std::string_view text) {
                const double size = std::abs(parseDegrees(text).value_or(999));
                return size >= least && size <= most;
            });
        };
        const auto isPrecise = [](std::string_view text) { return text.size() >= 6; };
        const auto hasFraction = [](std::string_view text) {
            return text.find_first_of(".,") != std::string_view::npos;
        };
        const double spread = std::max(east.spread(), north.spread());
        const bool avoidsOrigin = lieWithin(east, 2 * spread, 180) || lieWithin(north, 2 * spread, 180);
        const bool looksLikeDegrees = (east.any(isPrecise) && north.any(isPrecise)) ||
                                      (avoidsOrigin && east.any(hasFraction) && north.any(hasFraction));
        if (looksLikeDegrees && spread < 20 && lieWithin(east, 0, 180) && lieWithin(north, 0, 180) &&
            (lieWithin(north, 0, 90) || lieWithin(east, 0, 90))) {
            account_.push_back(
                {Remark::Kind::Guessed,
                 phrase("{}: {} hold degrees of longitude and latitude, not metres", sheet_.name(),
                        sheet_.quotedHeadings({column(Field::East), column(Field::North)})),
                 ImportSetting::Columns});
            reinterpret(Field::East, Field::Longitude);
            reinterpret(Field::North, Field::Latitude);
        }
    }

    /// Beside a location area, "Cell ID" is the cell identity, unless it counts the cells of each site.
    void takeCellIdForCi() {
        if (has(Field::Ci) || choices_.contains(Field::Ci) || !has(Field::Lac))
            return;
        const auto isIdentity = [](std::string_view text) {
            return parseInt(text).value_or(99'999) <= 65'535;
        };
        for (const int candidate : sheet_.candidates(Field::Id))
            if (sheet_.heading(candidate).plain() == "cellid" &&
                ColumnValues(sheet_, rows_, candidate).all(isIdentity) &&
                groupCount(groupRows(sheet_, rows_, {column(Field::Lac), candidate})) >=
                    groupCount(groupRows(sheet_, rows_, columnsOf(columns_, Field::Id))))
                columns_[Field::Ci] = {candidate};
    }

    /// A column of neighbours names cells of this table, and so does one of its siblings at least.
    void checkNeighbours() {
        if (isGuessed(Field::Neighbour)) {
            const CellNames names(sheet_, rows_, columns_);
            std::vector<int>& columns = columns_[Field::Neighbour];
            std::vector<int> sure = columns;
            std::erase_if(sure, [&](int each) { return names.shareNamedIn(each) == 0; });
            std::erase_if(columns, [&](int each) {
                return std::ranges::none_of(
                    sure, [&](int other) { return sheet_.heading(each).isSiblingOf(sheet_.heading(other)); });
            });
            if (columns.empty())
                columns_.erase(Field::Neighbour);
        }
        if (!has(Field::Neighbour) && isGuessed(Field::NeighbourLac))
            columns_.erase(Field::NeighbourLac);
    }

    void swapCoordinatesIfNeeded() {
        const auto isLongitude = [](std::string_view text) {
            const double degrees = std::abs(parseDegrees(text).value_or(999));
            const bool saysEastOrWest =
                !parseDouble(text) && text.find_first_of("EW") != std::string_view::npos;
            return degrees <= 180 && (degrees > 90 || saysEastOrWest);
        };
        const auto isLatitude = [&](std::string_view text) {
            return parseDegrees(text) && !isLongitude(text);
        };
        if (sheet_.rowCount() < 2 || !values(Field::Latitude).all(isLongitude) ||
            !values(Field::Longitude).all(isLatitude))
            return;
        account_.push_back({Remark::Kind::Guessed,
                            phrase("{}: {} can only hold longitudes, so latitude and longitude were swapped",
                                   sheet_.name(), sheet_.quotedHeadings(columns_[Field::Latitude])),
                            ImportSetting::Columns});
        std::swap(columns_[Field::Latitude], columns_[Field::Longitude]);
    }

    const Sheet& sheet_;
    const std::vector<int>& rows_;
    const ImportOptions& options_;
    const ColumnChoices& choices_;
    Account& account_;
    Columns& columns_;
};

} // namespace

Sheet openCellSheet(const TableSource& source) {
    return {source, Sheet::headingsAmong(cellFields(), source.columns)};
}

Columns guessCellColumns(const Sheet& sheet, const ColumnChoices& choices, Account& account) {
    Columns columns;
    guessCellColumns(sheet, {.cells = {.columns = choices}}, columns, account);
    return columns;
}

void guessCellColumns(const Sheet& sheet, const ImportOptions& options, Columns& columns, Account& account) {
    // The first match finds the rows of other radios, whose values would mislead the second.
    columns = matchCellColumns(sheet, sheet.allRows(), options);
    Account toldLater;
    const std::vector<int> rows = selectRows(sheet, columns, options, toldLater).kept;
    if (sizeOf(rows) < sheet.rowCount()) {
        Columns first = std::exchange(columns, matchCellColumns(sheet, rows, options));
        for (const Field field : {Field::Radio, Field::OtherRadio}) {
            columns.erase(field);
            columns.insert(first.extract(field));
        }
    }
    ColumnGuess(sheet, rows, options, columns, account).run();
}

} // namespace retune
