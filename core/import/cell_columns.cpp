#include "core/import/cell_columns.h"

#include "core/import/values.h"

#include <algorithm>
#include <cmath>
#include <unordered_set>

namespace retune {
namespace {

/// Whether the column has a value, and all its values fit.
template <typename Fits>
bool allValues(const Sheet& sheet, int column, Fits fits) {
    bool any = false;
    for (int row = 0; row < sheet.rowCount(); ++row) {
        if (isMissing(sheet.at(row, column)))
            continue;
        if (!fits(sheet.at(row, column)))
            return false;
        any = true;
    }
    return any;
}

bool tellsRowsApart(const Sheet& sheet, const std::vector<int>& columns) {
    std::unordered_set<std::string> seen;
    for (int row = 0; row < sheet.rowCount(); ++row)
        if (!seen.insert(sheet.joined(row, columns)).second)
            return false;
    return true;
}

class ColumnGuess {
public:
    ColumnGuess(const Sheet& sheet, const ColumnChoices& choices, Account& account)
        : sheet_(sheet), choices_(choices), account_(account), columns_(sheet.match(cellFields(), choices)) {}

    Columns run() {
        if (!choices_.contains(Field::Id))
            guessId();
        settleCarrierColumns();
        if (!has(Field::Latitude) && !has(Field::Longitude))
            takePlaneForDegrees();
        if (isGuessed(Field::Latitude) && isGuessed(Field::Longitude))
            swapCoordinatesIfNeeded();
        return columns_;
    }

private:
    bool has(Field field) const { return columns_.contains(field); }
    bool isGuessed(Field field) const { return has(field) && !choices_.contains(field); }
    int column(Field field) const { return firstColumn(columns_, field); }

    void reinterpret(Field from, Field to) {
        if (!has(to) && !choices_.contains(to))
            columns_[to] = columns_[from];
        columns_.erase(from);
    }

    void guessId() {
        if (!has(Field::Id)) {
            if (has(Field::Site))
                columns_[Field::Id] = columns_[Field::Site];
            if (has(Field::Site) && (has(Field::Sector) || has(Field::Azimuth)))
                columns_[Field::Id].push_back(column(has(Field::Sector) ? Field::Sector : Field::Azimuth));
            return;
        }
        std::vector<int>& id = columns_[Field::Id];
        const bool isNumbered =
            allValues(sheet_, id[0], [](std::string_view text) { return parseInt(text).has_value(); });
        // A cell identity is only unique within its location area, and that within its network.
        if (isNumbered && has(Field::Lac) && has(Field::Country) && has(Field::Operator)) {
            id = {column(Field::Country), column(Field::Operator), column(Field::Lac), id[0]};
        } else if (isNumbered && has(Field::Lac) && !tellsRowsApart(sheet_, id) &&
                   tellsRowsApart(sheet_, {column(Field::Lac), id[0]})) {
            id = {column(Field::Lac), id[0]};
        }
    }

    /// "TRX" may count carriers or number them, and "Channels" may count channels or list them.
    void settleCarrierColumns() {
        const bool rowPerCarrier =
            has(Field::Channel) && has(Field::Id) && !tellsRowsApart(sheet_, columns_[Field::Id]);
        const auto isHeaded = [&](Field field, std::string_view heading) {
            return isGuessed(field) && plainHeading(sheet_.headings()[column(field)]) == heading;
        };
        if (rowPerCarrier && isHeaded(Field::Carriers, "trx"))
            reinterpret(Field::Carriers, Field::CarrierNumber);
        if (!has(Field::Channel) && isHeaded(Field::CarrierNumber, "carrier"))
            columns_.erase(Field::CarrierNumber);
        if (rowPerCarrier && isGuessed(Field::Bcch) &&
            allValues(sheet_, column(Field::Bcch),
                      [](std::string_view text) { return parseYesOrNo(text) || text == "0" || text == "1"; }))
            reinterpret(Field::Bcch, Field::CarrierRole);
        if (!rowPerCarrier && isGuessed(Field::CarrierRole))
            columns_.erase(Field::CarrierRole);
        if (!rowPerCarrier && !has(Field::Carriers) && isHeaded(Field::Channel, "channels") &&
            allValues(sheet_, column(Field::Channel),
                      [](std::string_view text) { return parseInt(text).value_or(99) <= 16; }))
            reinterpret(Field::Channel, Field::Carriers);
    }

    /// GIS programs call longitude and latitude X and Y. Metres would not all lie this close together.
    void takePlaneForDegrees() {
        const auto looksLikeDegrees = [&](Field field, double limit) {
            std::optional<double> first;
            return isGuessed(field) &&
                   allValues(sheet_, column(field),
                             [&](std::string_view text) {
                                 const auto value = parseDegrees(text);
                                 first = first ? first : value;
                                 return value && std::abs(*value) <= limit && std::abs(*value - *first) < 20;
                             }) &&
                   !allValues(sheet_, column(field), [](std::string_view text) { return text.size() < 6; });
        };
        if (looksLikeDegrees(Field::East, 180) && looksLikeDegrees(Field::North, 90)) {
            reinterpret(Field::East, Field::Longitude);
            reinterpret(Field::North, Field::Latitude);
        }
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
        if (sheet_.rowCount() < 2 || !allValues(sheet_, column(Field::Latitude), isLongitude) ||
            !allValues(sheet_, column(Field::Longitude), isLatitude))
            return;
        account_.push_back({Remark::Kind::Guessed,
                            phrase("{}: {} can only hold longitudes, so latitude and longitude were swapped",
                                   sheet_.name(), sheet_.quotedHeadings(columns_[Field::Latitude])),
                            ImportSetting::Columns});
        std::swap(columns_[Field::Latitude], columns_[Field::Longitude]);
    }

    const Sheet& sheet_;
    const ColumnChoices& choices_;
    Account& account_;
    Columns columns_;
};

} // namespace

Sheet openCellSheet(const TableSource& source) {
    return {source, Sheet::headingsAmong(cellFields(), source.columns)};
}

Columns guessCellColumns(const Sheet& sheet, const ColumnChoices& choices, Account& account) {
    return ColumnGuess(sheet, choices, account).run();
}

} // namespace retune
