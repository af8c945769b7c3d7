#include "core/base/error.h"
#include "core/io/bytes/text.h"
#include "core/io/bytes/zip_archive.h"
#include "core/io/table_file.h"

#include <fmt/format.h>
#include <pugixml.hpp>

#include <algorithm>
#include <array>
#include <charconv>
#include <chrono>
#include <cmath>
#include <cstring>
#include <map>

namespace retune {
namespace {

/// `find` stops at every "<", and a sheet has millions of them.
std::size_t findText(std::string_view xml, std::string_view text, std::size_t from) {
    const void* found = memmem(&xml[from], xml.size() - from, text.data(), text.size());
    return found == nullptr ? std::string_view::npos : static_cast<const char*>(found) - xml.data();
}

/// Calls `visit` for each element of that name, parsed alone: a whole sheet's tree would be ten times the
/// size of its text. Such elements must not nest.
template <typename Visit>
void forEachElement(std::string_view xml, std::string_view name, Visit visit) {
    pugi::xml_document document;
    for (std::size_t at = xml.find('<'); at != std::string_view::npos; at = xml.find('<', at + 1)) {
        const std::string_view tag = xml.substr(at + 1, xml.find_first_of(" \t\r\n/><", at + 1) - at - 1);
        if (tag.substr(tag.find(':') + 1) != name)
            continue;
        std::size_t end = xml.find('>', at);
        if (end != std::string_view::npos && xml[end - 1] != '/')
            end = xml.find('>', findText(xml, fmt::format("</{}>", tag), end));
        if (end == std::string_view::npos ||
            !document.load_buffer(&xml[at], end + 1 - at, pugi::parse_default | pugi::parse_ws_pcdata_single,
                                  pugi::encoding_utf8))
            rejectDamagedWorkbook();
        visit(document.first_child());
        at = end;
    }
}

/// Without its namespace prefix.
std::string_view localName(std::string_view name) {
    return name.substr(name.find(':') + 1);
}

/// XLSX writes a character that XML cannot hold as _x000D_.
std::string withoutEscapes(std::string_view text) {
    std::string plain;
    for (std::size_t at = 0; at < text.size(); ++at) {
        unsigned code = 0;
        const bool isEscape = text.substr(at).starts_with("_x00") && at + 6 < text.size() &&
                              text[at + 6] == '_' &&
                              std::from_chars(&text[at + 4], &text[at + 6], code, 16).ptr == &text[at + 6] &&
                              code > 0 && code < 0x80;
        plain += isEscape ? static_cast<char>(code) : text[at];
        at += isEscape ? 6 : 0;
    }
    return plain;
}

std::string richText(pugi::xml_node node) {
    std::string text;
    for (const pugi::xml_node child : node) {
        if (localName(child.name()) == "t")
            text += child.child_value();
        if (localName(child.name()) == "r")
            for (const pugi::xml_node part : child)
                text += localName(part.name()) == "t" ? part.child_value() : "";
    }
    return withoutEscapes(text);
}

struct NumberFormat {
    bool isDate = false;
    /// Of a format such as 00000, which shows 123 as 00123.
    int paddedWidth = 0;
};

/// The built-in formats of dates and times in ECMA-376, 18.8.30: those of all languages, the Chinese,
/// Japanese and Korean ones, and the Thai ones.
bool isBuiltInDate(int id) {
    constexpr std::array<std::pair<int, int>, 5> ranges = {
        {{14, 22}, {45, 47}, {27, 36}, {50, 58}, {71, 81}}};
    return std::ranges::any_of(ranges, [&](auto range) { return id >= range.first && id <= range.second; });
}

NumberFormat numberFormatOf(int id, const std::string& code) {
    if (code.empty())
        return {.isDate = isBuiltInDate(id)};
    if (code.find_first_not_of('0') == std::string::npos)
        return {.paddedWidth = std::min(sizeOf(code), 30)};
    for (std::size_t at = 0; at < code.size(); ++at) {
        if (code[at] == '"' || code[at] == '[')
            at = std::min(code.find(code[at] == '"' ? '"' : ']', at + 1), code.size());
        else if (code[at] == '\\' || code[at] == '_' || code[at] == '*')
            ++at;
        else if (std::string_view("dmyhDMYH").find(code[at]) != std::string_view::npos)
            return {.isDate = true};
    }
    return {};
}

class WorkbookReader {
public:
    explicit WorkbookReader(std::string_view bytes) : archive_(bytes) {
        std::map<std::string, std::string> targets;
        forEachElement(archive_.read("xl/_rels/workbook.xml.rels"), "Relationship", [&](pugi::xml_node link) {
            const std::string target = link.attribute("Target").value();
            targets[link.attribute("Id").value()] =
                target.starts_with('/') ? target.substr(1) : "xl/" + target;
        });
        const std::string workbook = archive_.read("xl/workbook.xml");
        std::vector<std::string> hidden;
        forEachElement(workbook, "sheet", [&](pugi::xml_node sheet) {
            const bool isVisible =
                std::string_view(sheet.attribute("state").as_string("visible")) == "visible";
            const std::string& name =
                (isVisible ? names_ : hidden).emplace_back(sheet.attribute("name").value());
            for (const pugi::xml_attribute attribute : sheet.attributes())
                if (localName(attribute.name()) == "id")
                    parts_[name] = targets[attribute.value()];
        });
        names_.insert(names_.end(), hidden.begin(), hidden.end());
        hiddenSheets_ = sizeOf(hidden);
        forEachElement(workbook, "calcPr", [&](pugi::xml_node facts) {
            awaitsCalculation_ = facts.attribute("fullCalcOnLoad").as_bool();
        });
        forEachElement(workbook, "workbookPr",
                       [&](pugi::xml_node facts) { from1904_ = facts.attribute("date1904").as_bool(); });
        if (names_.empty())
            rejectDamagedWorkbook();
        forEachElement(archive_.read("xl/sharedStrings.xml"), "si",
                       [&](pugi::xml_node item) { strings_.push_back(richText(item)); });
        readStyles();
    }

    TableFile read(const std::string& wanted) {
        const auto name =
            std::ranges::find(names_, lowered(wanted.empty() ? names_.front() : wanted), lowered);
        if (name == names_.end())
            reject("there is no sheet \"{}\"; the sheets are: {}", wanted,
                   fmt::to_string(fmt::join(names_, ", ")));
        TableFile file{.kind = TableFile::Kind::Workbook,
                       .format = {.sheet = *name},
                       .sheets = names_,
                       .hiddenSheets = hiddenSheets_};
        if (names_.end() - name <= hiddenSheets_)
            file.warnings.push_back(phrase("the sheet \"{}\" is hidden, so it may be out of date", *name));
        int line = 0;
        forEachElement(archive_.read(parts_[*name]), "row", [&](pugi::xml_node row) {
            line = std::clamp(row.attribute("r").as_int(line + 1), 1, 1'000'000'000);
            readRow(row, line, file.table);
        });
        if (uncalculated_ > 0)
            file.warnings.push_back(phrase("the sheet \"{}\" has {} with no saved value, first in {}; open "
                                           "the workbook in a spreadsheet program and save it again",
                                           *name, counted(uncalculated_, "{} formula", "{} formulas"),
                                           firstUncalculated_));
        if (doubtfulZeros_ > 0)
            file.warnings.push_back(
                phrase("the sheet \"{}\" has {} saved as 0 by a program that does not calculate; open the "
                       "workbook in a spreadsheet program and save it again",
                       *name, counted(doubtfulZeros_, "{} formula", "{} formulas")));
        return file;
    }

private:
    void readStyles() {
        const std::string styles = archive_.read("xl/styles.xml");
        std::map<int, std::string> codes;
        forEachElement(styles, "numFmt", [&](pugi::xml_node format) {
            codes.try_emplace(format.attribute("numFmtId").as_int(), format.attribute("formatCode").value());
        });
        forEachElement(styles, "cellXfs", [&](pugi::xml_node list) {
            for (const pugi::xml_node style : list) {
                const int id = style.attribute("numFmtId").as_int();
                formats_.push_back(numberFormatOf(id, codes[id]));
            }
        });
    }

    void readRow(pugi::xml_node row, int line, Table& table) {
        int written = 0;
        int column = -1;
        for (const pugi::xml_node cell : row) {
            column = columnOf(cell.attribute("r").value(), column + 1);
            const std::string value = valueOf(cell);
            // Blank values count too: a long one costs as much to look at.
            archive_.requireAffordable(valueBytes_ += value.size());
            if (stripped(value).empty())
                continue;
            for (; written < column; ++written)
                table.addField("");
            table.addField(value);
            ++written;
            archive_.requireAffordable(table.bytes());
        }
        if (written > 0)
            table.endRow(line);
    }

    static int columnOf(std::string_view reference, int byDefault) {
        int number = 0;
        for (const char letter : reference.substr(0, 3))
            if (letter >= 'A' && letter <= 'Z')
                number = number * 26 + letter - 'A' + 1;
        return number > 0 ? number - 1 : byDefault;
    }

    /// The text is no number and no missing value, so a column that is used cannot take it for either.
    std::string uncalculatedFormula(pugi::xml_node cell, pugi::xml_node formula) {
        if (uncalculated_++ == 0)
            firstUncalculated_ = excerpt(cell.attribute("r").as_string("?"));
        return phrase("a formula with no saved value: ={}", formula.child_value());
    }

    std::string valueOf(pugi::xml_node cell) {
        std::string_view value;
        pugi::xml_node formula;
        for (const pugi::xml_node child : cell) {
            const std::string_view name = localName(child.name());
            if (name == "is")
                return richText(child);
            if (name == "v")
                value = child.child_value();
            if (name == "f")
                formula = child;
        }
        const std::string_view type = cell.attribute("t").as_string("n");
        // A formula of text may give the empty text.
        if (formula && value.empty() && (type != "str" || !formula.next_sibling()))
            return uncalculatedFormula(cell, formula);
        doubtfulZeros_ += formula && awaitsCalculation_ && value == "0" ? 1 : 0;
        if (type == "s" && !value.empty()) {
            const int index = parseInt(value).value_or(-1);
            if (index < 0 || index >= sizeOf(strings_))
                rejectDamagedWorkbook();
            return strings_[index];
        }
        if (type == "b")
            return value == "1" ? "TRUE" : "FALSE";
        const auto number = type == "n" ? parseDouble(value) : std::nullopt;
        if (!number)
            return withoutEscapes(value);
        const unsigned style = cell.attribute("s").as_uint();
        const NumberFormat format = style < formats_.size() ? formats_[style] : NumberFormat();
        if (format.isDate && *number >= 0 && *number < 1e6)
            return dateText(*number);
        // Spreadsheets show 15 digits; the rest is noise from their arithmetic.
        if (format.paddedWidth > 1)
            return fmt::format("{:0{}.15g}", *number, format.paddedWidth);
        // These give the same text several times faster, which counts over millions of fields.
        if (value.size() <= 15 && value[0] != '0' &&
            value.find_first_not_of("0123456789") == std::string_view::npos)
            return std::string(value);
        std::array<char, 32> text{};
        return {text.data(),
                std::to_chars(text.data(), text.data() + text.size(), *number, std::chars_format::general, 15)
                    .ptr};
    }

    std::string dateText(double days) const {
        namespace chrono = std::chrono;
        const std::int64_t seconds = std::llround(days * 86400);
        std::string time =
            fmt::format("{:02}:{:02}:{:02}", seconds / 3600 % 24, seconds / 60 % 60, seconds % 60);
        if (days <= 1)
            return time;
        const chrono::sys_days epoch = from1904_ ? chrono::year(1904) / 1 / 1 : chrono::year(1899) / 12 / 30;
        const chrono::year_month_day date(epoch + chrono::days(seconds / 86400));
        return fmt::format("{}-{:02}-{:02} {}", int(date.year()), unsigned(date.month()),
                           unsigned(date.day()), time);
    }

    ZipArchive archive_;
    std::vector<std::string> names_;
    std::map<std::string, std::string> parts_;
    std::vector<std::string> strings_;
    std::vector<NumberFormat> formats_;
    int hiddenSheets_ = 0;
    bool from1904_ = false;
    bool awaitsCalculation_ = false;
    int uncalculated_ = 0;
    std::string firstUncalculated_;
    int doubtfulZeros_ = 0;
    std::uint64_t valueBytes_ = 0;
};

} // namespace

TableFile parseWorkbook(std::string_view bytes, const std::string& sheet) {
    return WorkbookReader(bytes).read(sheet);
}

} // namespace retune
