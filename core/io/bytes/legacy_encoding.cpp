#include "core/io/bytes/legacy_encoding.h"

#include <uchardet.h>

#include <algorithm>
#include <map>
#include <memory>
#include <set>

namespace retune {
namespace {

bool isBeyondAscii(char byte) {
    return static_cast<unsigned char>(byte) >= 0x80;
}

/// The distinct words that are not plain ASCII. The digits and names round them would only blur the
/// statistics.
std::vector<std::string_view> foreignWords(std::string_view bytes) {
    constexpr std::size_t most = 2000;
    // The second byte of a Big5 or Shift-JIS character may be any from "@" upwards.
    const auto partsWords = [](char byte) { return static_cast<unsigned char>(byte) < '@'; };
    std::set<std::string_view> words;
    for (const auto* at = bytes.begin(); at != bytes.end() && words.size() < most;) {
        const auto* end = std::find_if(at, bytes.end(), partsWords);
        if (std::any_of(at, end, isBeyondAscii))
            words.insert(std::string_view(at, end).substr(0, 200));
        at = std::find_if_not(end, bytes.end(), partsWords);
    }
    return {words.begin(), words.end()};
}

bool hasForeignRun(std::string_view word) {
    return !std::ranges::search_n(word, 3, true, {}, isBeyondAscii).empty();
}

/// In Western text, accented letters and signs stand alone or in pairs among ASCII letters.
bool looksWestern(std::string_view word) {
    const auto foreign = std::ranges::count_if(word, isBeyondAscii);
    const auto isSpace = [](char byte) { return byte == '\xA0'; };
    return foreign - std::ranges::count_if(word, isSpace) < 2 ||
           (!hasForeignRun(word) && 2 * foreign < std::ssize(word));
}

std::string detectedCharset(const std::vector<std::string_view>& words) {
    // The detector gives no answer for a few words, but the right one when it sees them often enough.
    constexpr std::size_t enough = 4096;
    std::string sample;
    while (sample.size() < enough)
        for (const std::string_view word : words)
            sample.append(word).append(" ");
    const std::unique_ptr<uchardet, void (*)(uchardet_t)> detector(uchardet_new(), uchardet_delete);
    uchardet_handle_data(detector.get(), sample.data(), sample.size());
    uchardet_data_end(detector.get());
    return uchardet_get_charset(detector.get());
}

/// Whether the words have no bytes but ASCII and those from `first` to `last`, besides the Ё, ё and № of
/// Windows-1251.
bool liesWithin(const std::vector<std::string_view>& words, int first, int last) {
    return std::ranges::all_of(words, [&](std::string_view word) {
        return std::ranges::all_of(word, [&](unsigned char byte) {
            return byte < 0x80 || (byte >= first && byte <= last) || byte == 0xA8 || byte == 0xB8 ||
                   byte == 0xB9;
        });
    });
}

std::vector<std::string> easternEncodings(const std::vector<std::string_view>& words) {
    // Windows writes supersets of the standard encodings.
    static const std::map<std::string, std::vector<std::string>> asian = {
        {"GB18030", {"GBK", "GB18030"}}, {"BIG5", {"Big5", "Big5-HKSCS"}},
        {"SHIFT_JIS", {"CP932"}},        {"EUC-JP", {"EUC-JP"}},
        {"EUC-KR", {"CP949"}},           {"UHC", {"CP949"}}};
    static const std::map<std::string, std::string> cyrillic = {{"WINDOWS-1251", "Windows-1251"},
                                                                {"MAC-CYRILLIC", "Windows-1251"},
                                                                {"KOI8-R", "KOI8-R"},
                                                                {"IBM866", "CP866"},
                                                                {"ISO-8859-5", "ISO-8859-5"}};
    const std::string charset = detectedCharset(words);
    if (asian.contains(charset))
        return asian.at(charset);
    if (std::ranges::none_of(words, hasForeignRun))
        return {};
    // The detector takes names in capitals for the small letters of KOI8-R.
    if (cyrillic.contains(charset) && !liesWithin(words, 0xC0, 0xDF))
        return {cyrillic.at(charset)};
    if (liesWithin(words, 0xC0, 0xFF))
        return {"Windows-1251"};
    // It knows only the commoner Chinese characters, and names of places have rare ones.
    return {"GBK"};
}

} // namespace

std::vector<std::string> likelyLegacyEncodings(std::string_view bytes) {
    const std::vector<std::string_view> words = foreignWords(bytes);
    std::vector<std::string> names;
    if (2 * std::ranges::count_if(words, looksWestern) < std::ssize(words))
        names = easternEncodings(words);
    names.emplace_back("Windows-1252");
    return names;
}

} // namespace retune
