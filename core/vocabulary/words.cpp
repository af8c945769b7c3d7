#include "core/vocabulary/words.h"

#include "core/base/numbers.h"
#include "core/base/strings.h"

#include <algorithm>
#include <unordered_map>
#include <utility>

namespace retune {
namespace {

enum class Script : std::uint8_t { None, Digit, Lower, Upper, Ideograph };

struct PlainLetter {
    Script script = Script::None;
    char32_t point = 0;
};

/// Takes the first character off UTF-8 text.
char32_t takeCharacter(std::string_view& text) {
    const auto lead = static_cast<unsigned char>(text[0]);
    const std::size_t tail = std::min<std::size_t>(
        text.size() - 1, (lead >= 0xC0 ? 1 : 0) + (lead >= 0xE0 ? 1 : 0) + (lead >= 0xF0 ? 1 : 0));
    char32_t point = tail == 0 ? lead : lead & (0x3F >> tail);
    for (const char byte : text.substr(1, tail))
        point = point << 6 | (byte & 0x3F);
    text.remove_prefix(tail + 1);
    return point;
}

PlainLetter plainLetter(char32_t point) {
    // The base letters of U+00C0 to U+00DF, and of their lower case 32 places on.
    constexpr std::string_view baseLetters = "aaaaaaaceeeeiiiidnooooo ouuuuyts";
    const auto within = [&](char32_t first, char32_t last) { return point >= first && point <= last; };
    if (within(U'！', U'～'))
        point -= U'！' - U'!';
    if (within(U'0', U'9'))
        return {Script::Digit, point};
    if (within(U'A', U'Z') || within(U'А', U'Я'))
        return {Script::Upper, point + 32};
    if (within(U'a', U'z') || within(U'а', U'я'))
        return {Script::Lower, point};
    if (point == U'Ё' || point == U'ё')
        return {Script::Lower, U'е'};
    if (within(0xC0, 0xFF) && baseLetters[point & 31] != ' ')
        return {point < 0xDF ? Script::Upper : Script::Lower, static_cast<char32_t>(baseLetters[point & 31])};
    if (within(0x370, 0x1DFF))
        return {Script::Lower, point};
    return {within(0x3041, 0xD7FF) ? Script::Ideograph : Script::None, point};
}

void appendCharacter(std::string& text, char32_t point) {
    if (point >= 0x800)
        text.append({static_cast<char>(0xE0 | point >> 12), static_cast<char>(0x80 | (point >> 6 & 0x3F))});
    else if (point >= 0x80)
        text += static_cast<char>(0xC0 | point >> 6);
    text += static_cast<char>(point < 0x80 ? point : 0x80 | (point & 0x3F));
}

struct GlossaryEntry {
    Meaning term = Meaning::Unknown;
    bool isStem = false;
};

const std::unordered_map<std::string_view, GlossaryEntry>& glossaryIndex() {
    static const auto index = [] {
        std::unordered_map<std::string_view, GlossaryEntry> entries;
        for (const auto& [term, words] : glossary())
            for (const std::string_view word : splitAt(words, " "))
                entries[word.substr(0, word.find('*'))] = {term, word.ends_with('*')};
        return entries;
    }();
    return index;
}

/// The best way to read the text from some place to its end.
struct TermReading {
    static constexpr int impossible = 1'000'000;

    int cost = impossible;
    Meaning term = Meaning::Unknown;
    int next = 0;
};

} // namespace

PlainWords::PlainWords(std::string_view written) {
    for (Script last = Script::None; !written.empty();) {
        const auto [script, point] = plainLetter(takeCharacter(written));
        const Script before = std::exchange(last, script);
        if (script == Script::None)
            continue;
        if (before == Script::Upper && script == Script::Lower && text.size() > 1 && point < 0x80) {
            // The last capital of "GSMCell" starts a word, but not that of "TRXs".
            const bool goesOn = !written.empty() && written[0] >= 'a' && written[0] <= 'z';
            starts.back() = starts.back() || (goesOn && static_cast<unsigned char>(text.back()) < 0x80);
        }
        starts.push_back(script == Script::Ideograph ||
                         (script != before && (before != Script::Upper || script != Script::Lower)));
        appendCharacter(text, point);
        starts.resize(text.size());
    }
    starts.push_back(true);
}

std::vector<Meaning> termsIn(const PlainWords& words) {
    constexpr int longestWord = 36;
    constexpr int costOfUnknownByte = 100;
    const std::string_view text = words.text;
    const int size = sizeOf(text);
    const auto wordEnd = [&](int at) {
        while (!words.starts[at])
            ++at;
        return at;
    };
    std::vector<TermReading> best(size + 1);
    best[size].cost = 0;
    for (int from = size - 1; from >= 0; --from) {
        const auto consider = [&](Meaning term, int next, int cost) {
            if (cost + best[next].cost < best[from].cost)
                best[from] = {cost + best[next].cost, term, next};
        };
        for (int end = std::min(size, from + longestWord); end > from; --end) {
            const auto found = glossaryIndex().find(text.substr(from, end - from));
            // One or two letters turn up within any word by chance.
            const int edges = (words.starts[from] ? 1 : 0) + (words.starts[end] ? 1 : 0);
            if (found != glossaryIndex().end() && end - from + edges >= 3)
                consider(found->second.term, found->second.isStem ? wordEnd(end) : end, 3 - edges);
        }
        const int end = wordEnd(from + 1);
        if (text[from] >= '0' && text[from] <= '9')
            consider(Meaning::Digits, end, 2);
        else if (words.starts[from])
            consider(Meaning::Unknown, end, costOfUnknownByte * (end - from));
    }
    std::vector<Meaning> terms;
    for (int at = 0; at < size && best[at].cost < TermReading::impossible; at = best[at].next)
        terms.push_back(best[at].term);
    return terms;
}

bool says(std::string_view value, Label label) {
    static const auto lists = [] {
        std::vector<std::vector<std::string_view>> all;
        for (int each = 0; each <= static_cast<int>(Label::Total); ++each)
            all.push_back(splitAt(wordsFor(static_cast<Label>(each)), " "));
        return all;
    }();
    constexpr std::size_t longestLabel = 60;
    if (value.empty() || value.size() > longestLabel)
        return false;
    const std::string plain = plainHeading(value);
    return std::ranges::any_of(lists[static_cast<int>(label)], [&](std::string_view word) {
        return word.ends_with('*') ? plain.starts_with(word.substr(0, word.size() - 1)) : plain == word;
    });
}

bool mentions(std::string_view value, Label label) {
    constexpr std::size_t longestList = 40;
    if (value.size() > longestList)
        return false;
    const std::vector<std::string_view> parts = splitAt(value, " /+&,;_-()");
    return says(value, label) || (parts.size() > 1 && std::ranges::any_of(parts, [&](std::string_view part) {
                                      return says(part, label);
                                  }));
}

bool labelsTotal(std::string_view value) {
    const std::size_t colon = value.find(':');
    const std::string_view label = value.substr(0, std::min(colon, value.find_first_of("0123456789")));
    if (label.size() < value.size() && colon == std::string_view::npos && !label.ends_with(' '))
        return false;
    return says(label, Label::Total) ||
           (colon != std::string_view::npos && says(label.substr(0, label.find(' ')), Label::Total));
}

} // namespace retune
