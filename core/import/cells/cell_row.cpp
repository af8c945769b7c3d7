#include "core/import/cells/cell_row.h"

#include "core/base/limits.h"
#include "core/import/columns/cell_ids.h"
#include "core/import/columns/radio_values.h"
#include "core/io/bytes/text.h"
#include "core/model/radio_frequencies.h"
#include "core/vocabulary/heading.h"
#include "core/vocabulary/values.h"

#include <cmath>

namespace retune {
namespace {

[[noreturn]] void askForIdColumn(const Sheet& sheet, const std::vector<int>& rows) {
    if (!sheet.hasHeader()) {
        std::string first;
        for (int column = 0; column < std::min(sheet.columnCount(), 20); ++column)
            first += fmt::format("{}{} = \"{}\"", column > 0 ? ", " : "", column + 1,
                                 excerpt(sheet.at(0, column)));
        throw ImportQuestion(
            phrase("{} has no header row, so add one, or name its columns by their numbers, as in "
                   "id=1 and latitude=2. Its first row has {}",
                   sheet.name(), first),
            ImportSetting::Columns);
    }
    const std::string cause = phrase("{}: no column was recognised as the cell's id; the columns are: {}",
                                     sheet.name(), sheet.quotedHeadings());
    const std::vector<int> unique = columnsTellingApart(sheet, rows, {});
    throw ImportQuestion(
        unique.empty() ? cause
                       : phrase("{}. Each row has its own value in {}", cause, sheet.quotedHeadings(unique)),
        ImportSetting::Columns);
}

} // namespace

CellRowReader::CellRowReader(const Sheet& sheet, const Columns& columns, const ImportOptions& options,
                             Account& account)
    : CellRowReader(sheet, columns, sheet.allRows(), options, account) {}

CellRowReader::CellRowReader(const Sheet& sheet, const Columns& columns, const std::vector<int>& gsmRows,
                             const ImportOptions& options, Account& account)
    : sheet_(sheet), columns_(columns), otherNameColumns_(sheet.candidates(Field::Id)), scale_(options.scale),
      isGsm_(plansGsm(options)) {
    if (plansIdentities(options))
        highestPci_ = highestPci(options.radio == PlannedRadio::Lte ? IdentityRadio::Lte : IdentityRadio::Nr);
    if (!columns.contains(Field::Id))
        askForIdColumn(sheet, gsmRows);
    for (const auto& [one, other] :
         {std::pair(Field::Latitude, Field::Longitude), std::pair(Field::Ncc, Field::Bcc)})
        if (columns.contains(one) != columns.contains(other) &&
            (one == Field::Latitude || !columns.contains(Field::Bsic)))
            throw ImportQuestion(phrase("{}: {} and {} need a column each; the columns are: {}", sheet.name(),
                                        nameOf(one), nameOf(other), sheet.quotedHeadings()),
                                 ImportSetting::Columns);
    std::erase(otherNameColumns_, columns.at(Field::Id).back());
    decimalMark_ = sheet.decimalMark({firstColumn(columns, Field::Erlangs), firstColumn(columns, Field::East),
                                      firstColumn(columns, Field::North)},
                                     options, account);
    if (columns.contains(Field::Bsic) && !(columns.contains(Field::Ncc) && columns.contains(Field::Bcc)))
        bsicFormat_ = options.bsicFormat ? *options.bsicFormat : recogniseBsicFormat(gsmRows, account);
}

BsicFormat CellRowReader::recogniseBsicFormat(const std::vector<int>& rows, Account& account) const {
    const int column = firstColumn(columns_, Field::Bsic);
    const std::string heading = plainHeading(sheet_.headings()[column]);
    bool octal = heading.find("oct") != std::string::npos;
    bool decimal = heading.find("dec") != std::string::npos;
    bool padded = false;
    std::optional<int> doubtful;
    for (const int row : rows) {
        const int value = parseWholeNumber(sheet_.at(row, column)).value_or(0);
        decimal = decimal || (value <= 63 && value % 10 > 7);
        octal = octal || (value > 63 && value <= 77 && value % 10 <= 7);
        padded = padded || (sheet_.at(row, column).size() == 2 && sheet_.at(row, column)[0] == '0');
        if (!doubtful && value > 7 && value <= 77)
            doubtful = row;
    }
    if (!doubtful)
        return BsicFormat::Decimal;
    octal = octal || (padded && !decimal);
    if (octal == decimal)
        throw ImportQuestion(phrase("{}: a BSIC such as {} (row {}) may be two octal digits, NCC and BCC, or "
                                    "a decimal number from 0 to 63",
                                    sheet_.name(), sheet_.at(*doubtful, column), sheet_.line(*doubtful)),
                             ImportSetting::BsicFormat);
    account.push_back({Remark::Kind::Guessed,
                       octal ? phrase("{}: BSICs are two octal digits, NCC and BCC", sheet_.name())
                             : phrase("{}: BSICs are decimal numbers from 0 to 63", sheet_.name()),
                       ImportSetting::BsicFormat});
    return octal ? BsicFormat::Octal : BsicFormat::Decimal;
}

CellRow CellRowReader::read(int row) const {
    CellRow result{.line = sheet_.line(row), .row = row};
    Cell& cell = result.cell;
    if (const int column = firstColumn(columns_, Field::Id); sheet_.at(row, column).empty())
        reject("the id in \"{}\" is empty", excerpt(sheet_.headings()[column]));
    cell.id = sheet_.joined(row, columns_.at(Field::Id));
    for (const int column : otherNameColumns_)
        result.otherNames.emplace_back(sheet_.at(row, column));
    if (text(row, Field::Site))
        cell.site = sheet_.joined(row, columns_.at(Field::Site));
    if (const auto sector = text(row, Field::Sector)) {
        const bool isLetter = sector->size() == 1 && sector->front() >= 'A' && sector->front() <= 'Z';
        cell.sector = isLetter ? sector->front() - 'A' + 1 : parseWholeNumber(*sector);
    }
    readPlace(row, cell);
    cell.bsic = readBsic(row);
    cell.blocked = channels(row, Field::Blocked);
    const auto locks = text(row, Field::Locked);
    auto frozen = locks ? parseYesOrNo(*locks) : false;
    // Beside a column of PCIs, 1 and 0 say whether that PCI is locked.
    if (highestPci_ && (locks == "1" || locks == "0"))
        frozen = locks == "1";
    result.frozen = frozen.value_or(false);
    if (!frozen)
        cell.locked = channels(row, Field::Locked);
    result.carriers = whole(row, Field::Carriers, limits::carriersPerCell);
    if (const auto load = number(row, Field::Erlangs, 0, limits::erlangsPerCell / scale_))
        result.erlangs = *load * scale_;
    readIdentity(row, result);
    if (highestPci_)
        readPci(row, result);
    else
        readCarriers(row, result);
    return result;
}

std::optional<std::string_view> CellRowReader::text(int row, Field field) const {
    const std::string_view value = sheet_.at(row, firstColumn(columns_, field));
    const bool hasFewValues =
        field == Field::Azimuth || field == Field::Bsic || field == Field::Ncc || field == Field::Bcc;
    // 255 is an azimuth like any other.
    const bool isUnset =
        hasFewValues && standsForNone(value) && (field != Field::Azimuth || parseWholeNumber(value) != 255);
    return isMissing(value) || isUnset ? std::nullopt : std::optional(value);
}

void CellRowReader::fail(int row, int column, const std::string& expected) const {
    reject("{} is \"{}\", which is not {}", excerpt(sheet_.headings()[column]),
           excerpt(sheet_.at(row, column)), expected);
}

std::optional<int> CellRowReader::whole(int row, Field field, int most) const {
    const auto written = text(row, field);
    const auto value = written ? parseWholeNumber(*written) : std::nullopt;
    if (written && (!value || *value < 0 || *value > most))
        fail(row, firstColumn(columns_, field), phrase("a whole number from 0 to {}", most));
    return value;
}

std::optional<double> CellRowReader::degrees(int row, Field field, double limit) const {
    const auto written = text(row, field);
    const auto value = written ? parseDegrees(*written) : std::nullopt;
    if (written && (!value || std::abs(*value) > limit))
        fail(row, firstColumn(columns_, field), phrase("an angle from -{0} to {0} degrees", limit));
    return value;
}

std::optional<double> CellRowReader::number(int row, Field field, double low, double high) const {
    const auto written = text(row, field);
    const auto value = written ? parseNumber(*written, decimalMark_) : std::nullopt;
    if (written && (!value || *value < low || *value > high))
        fail(row, firstColumn(columns_, field), phrase("a number from {} to {}", low, high));
    return value;
}

std::vector<int> CellRowReader::channels(int row, Field field) const {
    std::vector<int> all;
    if (!columns_.contains(field))
        return all;
    for (const int column : columns_.at(field)) {
        if (isMissing(sheet_.at(row, column)) || (isGsm_ && standsForNone(sheet_.at(row, column))))
            continue;
        const auto list =
            parseChannelList(sheet_.at(row, column), field == Field::Blocked || field == Field::Locked ||
                                                         field == Field::AllowedPcis);
        if (!list)
            fail(row, column, phrase("a list of channel numbers"));
        all.insert(all.end(), list->begin(), list->end());
    }
    if (isGsm_)
        std::erase(all, 65'535);
    return all;
}

void CellRowReader::readPlace(int row, Cell& cell) const {
    auto latitude = degrees(row, Field::Latitude, 90);
    auto longitude = degrees(row, Field::Longitude, 180);
    if (const auto written = latitude ? std::nullopt : text(row, Field::Position)) {
        const int column = firstColumn(columns_, Field::Position);
        const auto both =
            parsePosition(*written, sheet_.heading(column).hasInOrder(Meaning::Longitude, Meaning::Latitude));
        if (!both)
            fail(row, column, phrase("a latitude and a longitude"));
        latitude = both->latitude;
        longitude = both->longitude;
    }
    if (latitude.has_value() != longitude.has_value())
        reject("it has only one of its two coordinates");
    // Nine places are a tenth of a millimetre, and hide the rounding of minutes and seconds.
    if (latitude)
        cell.location = {std::round(*latitude * 1e9) / 1e9, std::round(*longitude * 1e9) / 1e9};
    if (!columns_.contains(Field::Latitude) && !columns_.contains(Field::Position)) {
        const auto east = number(row, Field::East, -1e9, 1e9);
        const auto north = number(row, Field::North, -1e9, 1e9);
        if (east && north)
            cell.position = {*east, *north};
    }
    if (lowered(text(row, Field::Azimuth).value_or("")).starts_with("omni"))
        return;
    if (const auto azimuth = degrees(row, Field::Azimuth, 360); azimuth)
        cell.azimuth = *azimuth < 0 ? *azimuth + 360 : std::fmod(*azimuth, 360);
}

std::optional<int> CellRowReader::readBsic(int row) const {
    if (columns_.contains(Field::Ncc) && columns_.contains(Field::Bcc)) {
        const auto ncc = whole(row, Field::Ncc, 7);
        const auto bcc = whole(row, Field::Bcc, 7);
        return ncc && bcc ? std::optional(*ncc * 8 + *bcc) : std::nullopt;
    }
    const auto written = text(row, Field::Bsic);
    if (!written)
        return std::nullopt;
    const auto parts = splitAt(*written, "-/: ");
    if (parts.size() != 2 && bsicFormat_ == BsicFormat::Decimal)
        return whole(row, Field::Bsic, 63);
    const int digits = parseWholeNumber(*written).value_or(-1);
    const int ncc = parts.size() == 2 ? parseInt(parts[0]).value_or(-1) : digits / 10;
    const int bcc = parts.size() == 2 ? parseInt(parts[1]).value_or(-1) : digits % 10;
    if (std::min(ncc, bcc) < 0 || std::max(ncc, bcc) > 7)
        fail(row, firstColumn(columns_, Field::Bsic), phrase("two octal digits"));
    return ncc * 8 + bcc;
}

void CellRowReader::readIdentity(int row, CellRow& result) const {
    result.lac = parseIdentityNumber(text(row, Field::Lac).value_or(""));
    if (const auto identity = parseCellIdentity(text(row, Field::Ci).value_or(""))) {
        result.ci = identity->ci;
        result.lac = result.lac ? result.lac : identity->lac;
    }
}

void CellRowReader::readPci(int row, CellRow& result) const {
    const auto firstGiven = [&](Field field, int most, const std::string& expected) -> std::optional<int> {
        for (const int column : columnsOf(columns_, field)) {
            const std::string_view written = sheet_.at(row, column);
            // 255 is a PCI, and 65535 is no EARFCN.
            if (isMissing(written) || written == "-1" || written == "65535" || written == "2147483647")
                continue;
            const auto value = parseWholeNumber(written);
            if (!value || *value < 0 || *value > most)
                fail(row, column, expected);
            return value;
        }
        return std::nullopt;
    };
    if (const auto pci = firstGiven(Field::Pci, *highestPci_, phrase("a PCI from 0 to {}", *highestPci_)))
        result.onAir.push_back({.isTraffic = false, .channel = *pci});
    result.cell.frequency = firstGiven(Field::Earfcn, highestNrArfcn, phrase("an EARFCN or an NR-ARFCN"));
    if (std::vector<int> allowed = channels(row, Field::AllowedPcis); !allowed.empty())
        result.cell.allowed = Band::of(std::move(allowed));
}

void CellRowReader::readCarriers(int row, CellRow& result) const {
    const std::vector<int> control = channels(row, Field::Bcch);
    if (control.size() > 1)
        fail(row, firstColumn(columns_, Field::Bcch), phrase("one channel number"));
    for (const int channel : control)
        result.onAir.push_back({.isTraffic = false, .channel = channel});
    const std::string role = lowered(text(row, Field::CarrierRole).value_or(""));
    const bool namesControl = role.find("bcch") != std::string::npos &&
                              !plainHeading(role).starts_with("no") && !role.starts_with("非");
    const bool isControl = namesControl || role == "1" || parseYesOrNo(role).value_or(false);
    // Carriers may be named rather than numbered, as in TRX-2.
    const std::string_view name = text(row, Field::CarrierNumber).value_or("");
    const int carrier = parseInt(name.substr(name.find_last_not_of("0123456789") + 1)).value_or(0);
    for (const Field field : {Field::Channel, Field::Tch})
        for (const int channel : channels(row, field))
            result.onAir.push_back({!isControl && lowered(name) != "bcch", carrier, channel});
}

} // namespace retune
