#include "core/vocabulary/values.h"

#include "core/base/limits.h"
#include "core/base/numbers.h"
#include "core/base/strings.h"
#include "core/vocabulary/words.h"

#include <algorithm>
#include <array>
#include <cmath>

namespace retune {
namespace {

void replaceEvery(std::string& text, std::string_view old, std::string_view replacement) {
    std::string replaced;
    std::size_t from = 0;
    for (std::size_t at = 0; (at = text.find(old, from)) != std::string::npos; from = at + old.size())
        replaced.append(text, from, at - from).append(replacement);
    text = replaced.append(text, from);
}

/// With an ASCII minus and ASCII spaces, and without the apostrophe that keeps a spreadsheet's cell as text.
std::string withPlainSigns(std::string_view text) {
    std::string plain(text.substr(text.starts_with('\'') ? 1 : 0));
    if (std::ranges::all_of(plain, [](unsigned char byte) { return byte < 0x80; }))
        return plain;
    for (const std::string_view minus : {"\u2212", "\u2013"})
        replaceEvery(plain, minus, "-");
    for (const std::string_view space : {"\u00A0", "\u202F", "\u2009"})
        replaceEvery(plain, space, " ");
    for (const std::string_view separator : {"，", "；", "、"})
        replaceEvery(plain, separator, ";");
    return plain;
}

/// Removes the marks between groups of three digits. False when one stands anywhere else.
bool removeGroupMarks(std::string& text, char decimalMark) {
    std::string digits;
    for (std::size_t at = 0; at < text.size(); ++at) {
        if (text[at] == decimalMark || std::string_view(",. '").find(text[at]) == std::string_view::npos) {
            digits += text[at] == decimalMark ? '.' : text[at];
            continue;
        }
        const std::size_t groupEnd = std::min(text.find_first_not_of("0123456789", at + 1), text.size());
        if (at == 0 || groupEnd != at + 4 || digits.find('.') != std::string::npos)
            return false;
    }
    text = digits;
    return true;
}

/// The numbers between the marks for degrees, minutes and seconds.
std::vector<std::string> sexagesimalParts(std::string text) {
    for (const std::string_view mark : {"°", "º", "˚", "′", "″", "’", "”", "´"})
        replaceEvery(text, mark, " ");
    std::ranges::replace(text, ',', '.');
    const auto parts = splitAt(text, " :'\"dm");
    return {parts.begin(), parts.end()};
}

} // namespace

bool isMissing(std::string_view text) {
    static constexpr std::array<std::string_view, 16> words = {
        "nil",    "/0",  "n/a",  "na",   "n.a.", "-",       "--", "\u2013",
        "\u2014", "nan", "null", "none", "#n/a", "#div/0!", "?",  "\\n"};
    if (text.empty())
        return true;
    return (text[0] < '0' || text[0] > '9') && text.size() < 8 &&
           std::ranges::count(words, lowered(text)) > 0;
}

std::optional<char> provenDecimalMark(std::string_view text) {
    const std::size_t last = text.find_last_of(".,");
    if (last == std::string_view::npos)
        return std::nullopt;
    const char mark = text[last];
    if (const std::size_t first = text.find_first_of(".,"); first != last)
        return text[first] != mark ? mark : (mark == '.' ? ',' : '.');
    const std::string_view whole = text.substr(0, last).substr(text[0] == '-' ? 1 : 0);
    const bool couldGroup = text.size() == last + 4 && !whole.empty() && whole.size() <= 3 && whole[0] != '0';
    return couldGroup ? std::nullopt : std::optional(mark);
}

std::optional<double> parseNumber(std::string_view text, char decimalMark) {
    if (decimalMark == '.')
        if (const auto number = parseDouble(text))
            return number;
    const bool isPercent = text.ends_with('%');
    std::string plain = withPlainSigns(stripped(text.substr(0, text.size() - (isPercent ? 1 : 0))));
    if (!removeGroupMarks(plain, provenDecimalMark(plain).value_or(decimalMark)))
        return std::nullopt;
    const auto number = parseDouble(plain);
    return number && isPercent ? *number / 100 : number;
}

std::optional<int> parseWholeNumber(std::string_view text) {
    const auto number = parseDecimal(withPlainSigns(text));
    if (!number || *number != std::floor(*number) || std::abs(*number) > 2e9)
        return std::nullopt;
    return static_cast<int>(*number);
}

std::optional<double> parseDegrees(std::string_view text) {
    if (const auto degrees = parseDouble(text))
        return degrees;
    std::string plain = lowered(withPlainSigns(text));
    bool negative = plain.starts_with('-');
    if (negative || plain.starts_with('+'))
        plain.erase(0, 1);
    if (const std::size_t at = plain.find_first_of("nsew"); at != std::string::npos) {
        negative = negative || plain[at] == 's' || plain[at] == 'w';
        // Licence registers write 21S151580 for 21° 15' 15.80" south.
        const bool isPacked = at > 0 && plain.size() >= at + 5 &&
                              plain.find_first_not_of("0123456789", at + 1) == std::string::npos;
        if (isPacked)
            plain.insert(at + 5, ".").insert(at + 3, " ");
        plain[at] = ' ';
    }
    const std::vector<std::string> parts = sexagesimalParts(plain);
    if (parts.empty() || parts.size() > 3)
        return std::nullopt;
    double degrees = 0;
    for (int place = 0; place < sizeOf(parts); ++place) {
        const auto part = parseDouble(parts[place]);
        const bool isLast = place + 1 == sizeOf(parts);
        if (!part || *part < 0 || (place > 0 && *part > 60) || (!isLast && *part != std::floor(*part)))
            return std::nullopt;
        degrees += *part / std::pow(60, place);
    }
    return negative ? -degrees : degrees;
}

std::optional<std::vector<int>> parseChannelList(std::string_view text, bool ranges) {
    std::vector<int> channels;
    const std::string plain = withPlainSigns(text);
    for (const std::string_view part : splitAt(plain, ";,|/& \t\r\n[]{}()")) {
        const std::size_t dash = ranges ? part.find('-') : std::string_view::npos;
        const auto first = parseWholeNumber(part.substr(0, dash));
        const auto last = dash == std::string_view::npos ? first : parseWholeNumber(part.substr(dash + 1));
        if (!first || !last || *first < 0 || *last < *first || *last > limits::channelNumber ||
            sizeOf(channels) + *last - *first >= limits::carriersPerCell)
            return std::nullopt;
        for (int channel = *first; channel <= *last; ++channel)
            channels.push_back(channel);
    }
    return channels;
}

std::optional<bool> parseYesOrNo(std::string_view text) {
    if (says(text, Label::Yes))
        return true;
    if (says(text, Label::No))
        return false;
    return std::nullopt;
}

} // namespace retune
