#include "core/export/formats.h"
#include "core/export/formula_guard.h"
#include "core/io/bytes/text.h"
#include "core/io/cell_index.h"
#include "core/io/syntax/csv.h"

#include <algorithm>
#include <utility>

namespace retune {
namespace {

/// Such as 3-1, 12/2, 1.2.24, 8:00, MAR1 or 2-Dec.
bool looksLikeDate(std::string_view text) {
    const std::string lower = lowered(text);
    const std::size_t from = lower.find_first_not_of("0123456789-/.: ");
    if (from == std::string::npos) {
        const auto parts = splitAt(lower, "-/.: ");
        const auto isShort = [](std::string_view part) { return part.size() <= 2; };
        return !parseDouble(lower) && parts.size() >= 2 &&
               (lower.find(':') != std::string::npos ||
                (parts.size() <= 3 && std::ranges::any_of(parts, isShort) &&
                 std::ranges::all_of(parts, [](std::string_view part) { return part.size() <= 4; })));
    }
    const std::string word = lower.substr(from, lower.find_last_not_of("0123456789-/.: ") + 1 - from);
    constexpr std::array<std::string_view, 14> names = {
        "january", "february",  "march",   "april",    "may",      "june", "july",
        "august",  "september", "october", "november", "december", "am",   "pm"};
    return word.size() < lower.size() && std::ranges::any_of(names, [&](std::string_view name) {
               return name == word || (word.size() >= 3 && name.starts_with(word));
           });
}

/// A number that comes back as itself, or as another spelling of the same value.
bool survivesAsNumber(std::string_view text) {
    // Spreadsheets show numbers of 12 digits or more, and any with an exponent, rounded.
    const std::size_t exponent = text.find_first_of("eE");
    return text.size() < 12 && (exponent == std::string_view::npos || exponent <= 3);
}

bool needsGuard(std::string_view text, const CellIndex& cells) {
    const std::string_view bare = stripped(text);
    if (bare.empty())
        return false;
    if (startsLikeFormula(bare))
        return true;
    if (parseDouble(bare))
        return !survivesAsNumber(bare) || cells.confusable(bare);
    return looksLikeDate(bare) || bare.find_first_not_of("0123456789.,%$()") == std::string_view::npos;
}

} // namespace

std::string formatSpreadsheetCsv(const Report& report, TableKind kind) {
    const ReportTable table = makeTable(report, kind);
    const CellIndex cells(report.project.cells);
    std::string text;
    const auto addRow = [&](const auto& row) {
        for (const char* separator = ""; const ReportValue& value : row) {
            const std::string field = textOf(value);
            const bool isGuarded = std::holds_alternative<std::string>(value) && needsGuard(field, cells);
            text.append(std::exchange(separator, ",")).append(csvField(isGuarded ? '\'' + field : field));
        }
        text += '\n';
    };
    addRow(std::vector<ReportValue>(table.headings.begin(), table.headings.end()));
    std::ranges::for_each(table.rows, addRow);
    // Excel takes a file without the mark for a legacy code page.
    const bool isAscii = std::ranges::all_of(text, [](unsigned char byte) { return byte < 0x80; });
    return isAscii ? text : "\xEF\xBB\xBF" + text;
}

} // namespace retune
