#include "core/import/sheet/sheet.h"

#include "core/base/contains.h"
#include "core/base/limits.h"
#include "core/io/bytes/text.h"
#include "core/vocabulary/heading.h"
#include "core/vocabulary/values.h"
#include "core/vocabulary/words.h"

#include <algorithm>

namespace retune {
namespace {

constexpr int rowsSearchedForHeader = 50;
constexpr int sheetsSearchedForHeader = 12;

constexpr std::array openCellIdHeadings = {"radio",      "mcc",     "net",     "area",         "cell",
                                           "unit",       "lon",     "lat",     "range",        "samples",
                                           "changeable", "created", "updated", "averageSignal"};

bool isOpenCellIdRow(const Table& table, int row) {
    constexpr std::array<std::string_view, 5> radios = {"gsm", "umts", "lte", "cdma", "nr"};
    return table.width(row) >= 13 && table.width(row) <= 14 &&
           std::ranges::count(radios, lowered(table.at(row, 0))) > 0 && parseInt(table.at(row, 1));
}

bool startsLikeNumber(std::string_view text) {
    const std::size_t first = text.find_first_not_of("+-.");
    return first != std::string_view::npos && text[first] >= '0' && text[first] <= '9';
}

bool holdsNothing(const Table& table, int row) {
    for (int column = 0; column < table.width(row); ++column)
        if (!isMissing(table.at(row, column)))
            return false;
    return table.width(row) > 1;
}

bool hasNumber(const Table& table, int row) {
    for (int column = 0; column < table.width(row); ++column)
        if (startsLikeNumber(table.at(row, column)))
            return true;
    return false;
}

/// Vendors number their counters, as in 001000, and leave the first columns of that row blank.
bool holdsCounterNumbers(const Table& table, int row) {
    for (int column = 0; column < table.width(row); ++column) {
        const std::string_view text = table.at(row, column);
        if (!text.empty() && (column == 0 || text.size() < 6 || !parseInt(text)))
            return false;
    }
    return true;
}

std::string_view firstValue(const Table& table, int row) {
    for (int column = 0; column < table.width(row); ++column)
        if (!table.at(row, column).empty())
            return table.at(row, column);
    return {};
}

std::string delimiterName(char delimiter) {
    switch (delimiter) {
    case ',':
        return phrase("commas");
    case ';':
        return phrase("semicolons");
    case '\t':
        return phrase("tabs");
    default:
        return fmt::format("\"{}\"", delimiter);
    }
}

} // namespace

Sheet::Sheet(const TableSource& source, const HeaderScore& score)
    : name_(source.path.filename().string()), file_(readTable(source.path, source.format)) {
    // Our own workbook opens on its summary, whose headings would pass for those of cells.
    if (source.format.sheet.empty() && file_.format.sheet == "Summary" && contains(file_.sheets, "Cells") &&
        contains(file_.sheets, "Plan"))
        file_ = readTable(source.path, {.sheet = "Cells"});
    int best = findHeader(score);
    // A workbook often opens on a cover sheet.
    const std::vector<std::string> sheets(file_.sheets.begin(), source.format.sheet.empty()
                                                                    ? file_.sheets.end() - file_.hiddenSheets
                                                                    : file_.sheets.begin());
    for (int next = 1; best < 2 && next < std::min(sizeOf(sheets), sheetsSearchedForHeader); ++next) {
        TableFile earlier = std::exchange(file_, readTable(source.path, {.sheet = sheets[next]}));
        if (findHeader(score) <= best)
            file_ = std::move(earlier);
        best = findHeader(score);
    }
    if (file_.table.rowCount() == 0)
        reject("{} is empty", name_);
    describeFile(source);
    nameColumns();
    meanings_ = std::make_shared<const std::vector<Heading>>(headings_.begin(), headings_.end());
    collectRows();
    if (rows_.empty())
        reject("{} has a header but no rows", name_);
    if (std::int64_t{rowCount()} * columnCount() > limits::tableFields)
        reject("{} has {} rows and {} columns, and a table may have {} fields; delete the columns that are "
               "not needed",
               name_, rowCount(), columnCount(), limits::tableFields);
}

int Sheet::findHeader(const HeaderScore& score) {
    const Table& table = file_.table;
    header_ = -1;
    int best = 0;
    int widest = 0;
    for (int row = 0; row < std::min(table.rowCount(), rowsSearchedForHeader); ++row) {
        const int points = isOpenCellIdRow(table, row) ? data : score(table, row);
        if (points == data)
            break;
        // A title may hold a known word, but fills fewer columns than the header does.
        const int filled = table.filled(row);
        const bool isWider = filled > widest && (points > 0 || !hasNumber(table, row));
        // So may a row of data, as in "north", but under a header that is as wide as it is.
        if (points == 1 && hasHeader() && filled <= widest && hasNumber(table, row) &&
            !hasNumber(table, header_))
            continue;
        if (points > best || (points == best && isWider && (header_ < 0 || widest < 2))) {
            header_ = row;
            best = points;
            widest = filled;
        }
    }
    return best;
}

void Sheet::describeFile(const TableSource& source) {
    const TableFormat& format = file_.format;
    if (file_.kind == TableFile::Kind::Workbook)
        account_.push_back({Remark::Kind::Read,
                            phrase("{}: the sheet \"{}\" of a workbook", name_, format.sheet),
                            file_.sheets.size() > 1 ? ImportSetting::Sheet : ImportSetting::None});
    else if (file_.kind == TableFile::Kind::GeoJson)
        account_.push_back(
            {Remark::Kind::Read, phrase("{}: GeoJSON, each feature as a row at its centre", name_)});
    else if (file_.kind == TableFile::Kind::OsmoBsc)
        account_.push_back(
            {Remark::Kind::Read, phrase("{}: an OsmoBSC configuration, each BTS as a row", name_)});
    else
        account_.push_back({Remark::Kind::Read, phrase("{}: {} text, separated by {}", name_, format.encoding,
                                                       delimiterName(*format.delimiter))});
    for (const std::string& warning : file_.warnings)
        account_.push_back({Remark::Kind::Warning, fmt::format("{}: {}", name_, warning)});
    if (source.format.encoding.empty() && !format.encoding.empty() && !format.encoding.starts_with("UTF"))
        account_.push_back({Remark::Kind::Guessed,
                            phrase("{}: the text is not Unicode, and was read as {}", name_, format.encoding),
                            ImportSetting::Encoding});
}

void Sheet::nameColumns() {
    const Table& table = file_.table;
    if (!hasHeader() && isOpenCellIdRow(table, 0)) {
        headings_.assign(openCellIdHeadings.begin(), openCellIdHeadings.end());
        account_.push_back(
            {Remark::Kind::Guessed, phrase("{}: no header; the columns are OpenCelliD's", name_)});
        return;
    }
    int width = hasHeader() ? table.width(header_) : 0;
    for (int row = 0; !hasHeader() && row < table.rowCount(); ++row)
        width = std::max(width, table.width(row));
    for (int column = 0; column < width; ++column) {
        const std::string_view heading = hasHeader() ? table.at(header_, column) : "";
        headings_.push_back(heading.empty() ? std::to_string(column + 1) : std::string(heading));
    }
}

bool Sheet::isSecondHeader(int row) const {
    const Table& table = file_.table;
    if (!hasHeader() || row + 1 >= table.rowCount())
        return false;
    if (hasNumber(table, row))
        return holdsCounterNumbers(table, row);
    // Words must stand above every number, or above some with the first column left blank: a row of data
    // with one mistyped number is an error, not a header.
    int words = 0;
    int gaps = 0;
    for (int column = 0; column < columnCount(); ++column)
        if (startsLikeNumber(table.at(row + 1, column)))
            ++(isMissing(table.at(row, column)) || parseDegrees(table.at(row, column)) ? gaps : words);
    return words > 1 || (words == 1 && (table.at(row, 0).empty() || gaps > 0));
}

bool Sheet::isFooter(int row) const {
    const Table& table = file_.table;
    const std::string_view first = firstValue(table, row);
    const std::string word = plainHeading(first.substr(0, first.find_first_of(" :")));
    if (labelsTotal(first) && (table.filled(row) < columnCount() || says(first, Label::Total)))
        return true;
    // A cell named in two words, with every other value left out, is no footer.
    const bool standsApart = table.line(row) > table.line(row - 1) + 1 ||
                             (file_.kind == TableFile::Kind::Text && 2 * table.width(row) <= columnCount());
    const bool isProse = first.find(": ") != std::string_view::npos || word.empty() || word == "end" ||
                         std::ranges::count(first, ' ') >= (standsApart ? 1 : 2);
    return columnCount() > 1 && isProse &&
           (table.filled(row) == 1 || (standsApart && 2 * table.filled(row) <= columnCount()));
}

bool Sheet::repeatsHeader(int row) const {
    for (int column = 0; hasHeader() && column < columnCount(); ++column)
        if (file_.table.at(row, column) != file_.table.at(header_, column))
            return false;
    return hasHeader();
}

void Sheet::collectRows() {
    const Table& table = file_.table;
    Examples titles;
    Examples headers;
    Examples notes;
    const auto setAside = [&](Examples& kind, int row) {
        kind.addValue(firstValue(table, row), table.line(row));
    };
    for (int row = 0; row < header_; ++row)
        setAside(titles, row);
    int end = table.rowCount();
    const bool isFromPeople = file_.kind == TableFile::Kind::Text || file_.kind == TableFile::Kind::Workbook;
    while (isFromPeople && end > header_ + 2 && isFooter(end - 1))
        --end;
    for (int row = header_ + 1; row < table.rowCount(); ++row) {
        if (row >= end || holdsNothing(table, row) ||
            (table.at(row, 0).starts_with('#') && columnCount() > 1 && table.filled(row) == 1))
            setAside(notes, row);
        else if (repeatsHeader(row) || (isFromPeople && row == header_ + 1 && isSecondHeader(row)))
            setAside(headers, row);
        else
            rows_.push_back(row);
    }
    if (!titles.empty())
        account_.push_back(
            {Remark::Kind::Skipped, phrase("{}: titles above the header: {}", name_, titles.text())});
    if (!headers.empty())
        account_.push_back(
            {Remark::Kind::Skipped, phrase("{}: further header rows: {}", name_, headers.text())});
    if (!notes.empty())
        account_.push_back(
            {Remark::Kind::Skipped,
             phrase("{}: footers, comments and rows without a value: {}", name_, notes.text())});
}

void Sheet::requireWithinHeader(int row) const {
    for (int column = columnCount(); column < file_.table.width(rows_[row]); ++column)
        if (!at(row, column).empty())
            reject("it has more values than the header has columns");
}

} // namespace retune
