#include "core/import/cells/skipped_columns.h"

#include "core/import/cells/cell_names.h"
#include "core/import/columns/column_fit.h"
#include "core/import/columns/column_matching.h"
#include "core/import/columns/radio_values.h"
#include "core/import/sheet/moments.h"
#include "core/io/bytes/text.h"
#include "core/vocabulary/heading.h"
#include "core/vocabulary/values.h"

#include <cmath>

namespace retune {
namespace {

/// A heading with no more than these does not say what its column holds.
constexpr Terms unspecificTerms =
    termsOf(Meaning::Cell, Meaning::Name, Meaning::Number, Meaning::Count, Meaning::List);
constexpr int usualMostCarriers = 16;

std::vector<int> rowsOfCells(const std::vector<CellRow>& cells) {
    std::vector<int> rows;
    for (const CellRow& cell : cells) {
        rows.push_back(cell.row);
        rows.insert(rows.end(), cell.laterRows.begin(), cell.laterRows.end());
    }
    std::ranges::sort(rows);
    return rows;
}

/// Judges a skipped column by its heading where that says something, and else by its values.
class SkippedColumns {
public:
    SkippedColumns(const Sheet& sheet, const Columns& columns, const std::vector<CellRow>& cells,
                   const ImportOptions& options)
        : sheet_(sheet), columns_(columns), options_(options), rows_(rowsOfCells(cells)),
          cellOfRow_(sheet.rowCount()), places_(groupByPlace(sheet, rows_, columns)),
          names_(sheet, rows_, columns) {
        for (const CellRow& cell : cells) {
            cellOfRow_[cell.row] = &cell;
            for (const int row : cell.laterRows)
                cellOfRow_[row] = &cell;
        }
        constexpr int fewColumns = 15;
        int vague = 0;
        for (int column = 0; column < sheet.columnCount(); ++column)
            vague += sheet.heading(column).hasOnly(0) ? 1 : 0;
        isNarrow_ = vague <= fewColumns;
        const auto any = [&](const auto& holds) { return std::ranges::any_of(cells, holds); };
        hasPositions_ = any([](const CellRow& row) { return row.cell.location || row.cell.position; });
        hasAzimuths_ = any([](const CellRow& row) { return row.cell.azimuth.has_value(); });
        hasChannels_ = any([](const CellRow& row) { return !row.onAir.empty(); });
        channelsAreComplete_ = !any([](const CellRow& row) { return row.carriers != sizeOf(row.onAir); });
    }

    /// The field that the column looks like.
    std::optional<Field> resemblance(int column) const {
        const ColumnValues values(sheet_, rows_, column);
        const Heading& heading = sheet_.heading(column);
        if (values.empty())
            return std::nullopt;
        if (!hasPositions_ &&
            !ignores({Field::Latitude, Field::Longitude, Field::East, Field::North, Field::Position}) &&
            isPositions(heading, values))
            return Field::Position;
        if (options_.neighbours.path.empty() && !ignores({Field::Neighbour}) &&
            isNeighbours(heading, values, column))
            return Field::Neighbour;
        if (!hasAzimuths_ && !ignores({Field::Azimuth}) && isAzimuths(heading, values))
            return Field::Azimuth;
        if (plansIdentities(options_))
            return resemblanceAmongIdentities(heading, values);
        if (!ignores({Field::Bcch, Field::Tch, Field::Channel}) && isChannels(heading, values))
            return Field::Channel;
        if (lacks(Field::Carriers) && lacks(Field::Erlangs) && options_.traffic.path.empty() &&
            isCarrierCounts(heading, values))
            return Field::Carriers;
        if (lacks(Field::Site) && isSites(heading, values))
            return Field::Site;
        return std::nullopt;
    }

private:
    bool ignores(std::initializer_list<Field> fields) const {
        return std::ranges::any_of(fields, [&](Field field) {
            return options_.cells.columns.contains(field) && !columns_.contains(field);
        });
    }

    bool lacks(Field field) const { return !columns_.contains(field) && !ignores({field}); }

    std::optional<Field> resemblanceAmongIdentities(const Heading& heading,
                                                    const ColumnValues& values) const {
        if (lacks(Field::Earfcn) && values.distinct() > 1 && !heading.has(Meaning::Neighbour) &&
            (heading.hasAny(termsOf(Meaning::Channel, Meaning::Band, Meaning::Trx)) ||
             heading.plain().find("arfcn") != std::string::npos))
            return Field::Earfcn;
        return lacks(Field::Site) && isSites(heading, values) ? std::optional(Field::Site) : std::nullopt;
    }

    static bool isPositions(const Heading& heading, const ColumnValues& values) {
        const auto hasDigits = [](std::string_view text) {
            return std::ranges::count_if(text, [](char each) { return each >= '0' && each <= '9'; }) > 1;
        };
        for (const Field field : {Field::Latitude, Field::Longitude, Field::East, Field::North})
            if (heading.rank(field) && values.mostly(hasDigits))
                return true;
        if (!heading.hasOnly(unspecificTerms | termsOf(Meaning::Position, Meaning::Site)))
            return false;
        const auto isFineAngle = [](std::string_view text) {
            const auto angle = parseDegrees(text);
            // Whole numbers parted by spaces are likelier to be channels than degrees and minutes.
            const bool isMarked = text.find_first_not_of("0123456789 :") != std::string_view::npos;
            return angle && std::abs(*angle) <= 180 && *angle != std::floor(*angle) && isMarked &&
                   text.size() >= 4;
        };
        const bool mayBeChannels = values.all(listsGsmChannels) && values.spread() > 5;
        return valuesFit(Field::Position, heading, values, {}) ||
               (values.mostly(isFineAngle) &&
                values.any([](std::string_view text) { return text.size() > 4; }) && values.spread() < 20 &&
                !mayBeChannels);
    }

    bool isNeighbours(const Heading& heading, const ColumnValues& values, int column) const {
        if (const auto rank = heading.rank(Field::Neighbour);
            rank && rank->match <= Heading::Match::Words && lacks(Field::Neighbour))
            return values.any([](std::string_view text) { return parseInt(text).value_or(999) > 64; });
        if (!heading.hasOnly(unspecificTerms | termsOf(Meaning::Id, Meaning::Neighbour)))
            return false;
        // Small numbers of any kind match numbered cells by chance, unless they come as lists.
        const bool isNumbers = values.mostly([](std::string_view text) {
            const bool isDate = text.size() >= 8 && !parseDecimal(text) && parseMoment(text);
            return isDate || parseDecimal(text).value_or(9999) < 1024;
        });
        return !isNumbers && names_.shareNamedIn(column) > 0.6;
    }

    bool isAzimuths(const Heading& heading, const ColumnValues& values) const {
        if (const auto rank = heading.rank(Field::Azimuth); rank && rank->match <= Heading::Match::Words)
            return true;
        const auto isAngle = [](std::string_view text) {
            const double angle = parseDecimal(text).value_or(999);
            return angle >= -1 && angle <= 360;
        };
        const auto isRound = [](std::string_view text) {
            return std::fmod(parseDecimal(text).value_or(1), 5) == 0;
        };
        return heading.hasOnly(unspecificTerms | termsOf(Meaning::Azimuth, Meaning::Sector)) &&
               values.all(isAngle) && !values.countsRows() && values.spread() >= 60 &&
               (values.spread() > 124 || values.mostly(isRound)) &&
               values.variationWithin(places_).value_or(1) >= 0.7;
    }

    /// Whether the column names a channel that its cell does not have already.
    bool addsChannels(const ColumnValues& values) const {
        return std::ranges::any_of(values.list(), [&](const ColumnValues::Value& value) {
            const auto isNew = [&](int channel) {
                return channel != 0 && std::ranges::count(cellOfRow_[value.row]->onAir, channel,
                                                          &CellRow::ListedCarrier::channel) == 0;
            };
            return !standsForNone(value.text) &&
                   std::ranges::any_of(parseChannelList(value.text, true).value_or(std::vector{-1}), isNew);
        });
    }

    bool isChannels(const Heading& heading, const ColumnValues& values) const {
        if (!addsChannels(values))
            return false;
        const bool fit = valuesFit(Field::Tch, heading, values, options_);
        for (const Field field : {Field::Bcch, Field::Tch, Field::Channel}) {
            const auto rank = heading.rank(field);
            const bool isSure = rank && rank->match <= Heading::Match::Words && field != Field::Channel;
            if (isSure || (rank && fit && (values.distinct() > 1 || values.count() == 1)))
                return true;
        }
        if (!fit || !plansGsm(options_) || channelsAreComplete_ ||
            !heading.hasOnly(unspecificTerms | termsOf(Meaning::Trx)))
            return false;
        // "12,5" is a list of two channels, unless the column holds nothing but such small fractions.
        const auto isFraction = [](std::string_view text) {
            return parseDecimal(text) && (parseInt(text) || text.find(',') + 2 == text.size());
        };
        if (values.all([](std::string_view text) { return parseWholeNumber(text).has_value(); }))
            return variesLikeChannels(values);
        return values.count() < 8 || !values.all(isFraction);
    }

    /// Channels differ from cell to cell, most of all within a site, and keep to the band of their cell.
    bool variesLikeChannels(const ColumnValues& values) const {
        const auto isSet = [](std::string_view text) { return text != "0" && !standsForNone(text); };
        const auto isLarge = [&](std::string_view text) {
            return isSet(text) && parseWholeNumber(text) > usualMostCarriers;
        };
        const auto inOtherBand = std::ranges::count_if(values.list(), [&](const ColumnValues::Value& value) {
            const auto& onAir = cellOfRow_[value.row]->onAir;
            return isSet(value.text) && !onAir.empty() &&
                   (parseWholeNumber(value.text) >= 512) != (onAir[0].channel >= 512);
        });
        const int set = values.countOf(isSet);
        const bool hasGaps =
            set < values.count() || values.count() < std::min(sizeOf(rows_), ColumnValues::most);
        // Once the traffic channels are read, a parameter is the likelier meaning of a column that every cell
        // fills.
        const bool isLikelyParameter =
            columns_.contains(Field::Bcch) && columns_.contains(Field::Tch) && !hasGaps;
        const bool isVaried = isLikelyParameter ? values.distinct() >= 40
                                                : values.distinct() >= 12 || 2 * values.distinct() > set;
        return isVaried && 2 * inOtherBand <= set && (values.distinct() > 1 || set == 1) &&
               !values.countsRows() &&
               (hasGaps || (values.any(isLarge) && values.variationWithin(places_).value_or(1) >= 0.7));
    }

    bool isCarrierCounts(const Heading& heading, const ColumnValues& values) const {
        const auto isCount = [](std::string_view text) {
            const int count = parseWholeNumber(text).value_or(-1);
            return count >= 1 && count <= usualMostCarriers;
        };
        if (!values.all(isCount) ||
            !heading.hasOnly(unspecificTerms | termsOf(Meaning::Trx, Meaning::Demand, Meaning::Channel)))
            return false;
        int equal = 0;
        int fewer = 0;
        for (const auto& [row, text] : values.list()) {
            const int read = hasChannels_ ? sizeOf(cellOfRow_[row]->onAir) : options_.defaultCarriers;
            equal += parseWholeNumber(text) == read ? 1 : 0;
            fewer += hasChannels_ && parseWholeNumber(text) < read ? 1 : 0;
        }
        if (equal == values.count() || heading.hasAny(termsOf(Meaning::Trx, Meaning::Demand)))
            return equal < values.count();
        // A code that every row has is likelier than a network in which every cell is large.
        constexpr int usualCarriers = 4;
        if (values.distinct() == 1 && parseWholeNumber(values.list().front().text) > usualCarriers)
            return false;
        // Among many parameters, some are small numbers by chance.
        return fewer == 0 && !numbersSectors(values) &&
               (hasChannels_ && columns_.contains(Field::Tch) ? 2 * equal > values.count() : isNarrow_);
    }

    /// Whether each value is 1, or one more than that of the row before.
    static bool numbersSectors(const ColumnValues& values) {
        int last = 0;
        return values.distinct() > 1 && values.all([&](std::string_view text) {
            const int before = std::exchange(last, parseWholeNumber(text).value_or(0));
            return last == 1 || last == before + 1;
        });
    }

    bool isSites(const Heading& heading, const ColumnValues& values) const {
        constexpr int mostCellsOnAverage = 9;
        if (!heading.hasOnly(termsOf(Meaning::Name, Meaning::Id, Meaning::Number, Meaning::Site, Meaning::Bts,
                                     Meaning::Position)) ||
            values.distinct() == values.count() || values.count() > mostCellsOnAverage * values.distinct())
            return false;
        const auto named = std::ranges::count_if(values.list(), [&](const ColumnValues::Value& value) {
            return value.text.size() > 1 &&
                   lowered(cellOfRow_[value.row]->cell.id).find(lowered(value.text)) != std::string::npos;
        });
        const bool namesCells = 2 * named > values.count() || heading.hasAny(termsOf(Meaning::Site));
        // Cells at one position share a site anyway.
        if (hasPositions_)
            return namesCells && values.variationWithin(places_).value_or(0) == 0 &&
                   !followsPositions(values);
        const auto isShort = [](std::string_view text) { return text.size() < 3 || parseYesOrNo(text); };
        return namesCells || (values.distinct() > 1 && 3 * values.distinct() <= 2 * values.count() &&
                              !values.mostly(isShort));
    }

    bool followsPositions(const ColumnValues& values) const {
        std::map<std::string_view, int> placeOf;
        return std::ranges::all_of(values.list(), [&](const ColumnValues::Value& value) {
            return placeOf.try_emplace(value.text, places_[value.row]).first->second == places_[value.row];
        });
    }

    const Sheet& sheet_;
    const Columns& columns_;
    const ImportOptions& options_;
    std::vector<int> rows_;
    std::vector<const CellRow*> cellOfRow_;
    RowGroups places_;
    CellNames names_;
    /// Few of its headings are unknown.
    bool isNarrow_ = false;
    bool hasPositions_ = false;
    bool hasAzimuths_ = false;
    bool hasChannels_ = false;
    /// The table counts its carriers, and each of them has a channel.
    bool channelsAreComplete_ = false;
};

std::string skippedColumnWarning(Field field, const std::string& file, const std::string& headings) {
    switch (field) {
    case Field::Position:
        return phrase(
            "{}: what looks like positions in {} was not read, so no interference is estimated from them",
            file, headings);
    case Field::Neighbour:
        return phrase("{}: what looks like neighbours in {} was not read, so their rules may be missing",
                      file, headings);
    case Field::Azimuth:
        return phrase("{}: what looks like azimuths in {} was not read, so every cell is omnidirectional",
                      file, headings);
    case Field::Channel:
        return phrase("{}: what looks like channels in {} was not read, so the live plan may lack carriers",
                      file, headings);
    case Field::Earfcn:
        return phrase(
            "{}: what looks like frequencies in {} was not read, so all cells are taken to share one", file,
            headings);
    case Field::Carriers:
        return phrase(
            "{}: what looks like a count of carriers in {} was not read, so the demand may be wrong", file,
            headings);
    default:
        return phrase("{}: what looks like sites in {} was not read, so the gap on a site may not be checked",
                      file, headings);
    }
}

} // namespace

void warnOfSkippedColumns(const Sheet& sheet, const Columns& columns, const std::vector<CellRow>& cells,
                          const ImportOptions& options, Account& account) {
    const SkippedColumns skipped(sheet, columns, cells, options);
    std::vector<bool> isRead(sheet.columnCount());
    for (const auto& [field, list] : columns)
        for (const int column : list)
            isRead[column] = true;
    for (const RowFilter& filter : options.filters)
        isRead[sheet.columnNamed(filter.column)] = true;
    for (const PciRange& range : options.ranges)
        isRead[sheet.columnNamed(range.rows.column)] = true;
    Columns suspects;
    for (int column = 0; column < sheet.columnCount(); ++column)
        if (const auto field = isRead[column] ? std::nullopt : skipped.resemblance(column))
            suspects[*field].push_back(column);
    for (const auto& [field, list] : suspects)
        account.push_back({Remark::Kind::Warning,
                           skippedColumnWarning(field, sheet.name(), sheet.quotedHeadings(list)),
                           ImportSetting::Columns});
}

} // namespace retune
