#include "core/vocabulary/heading.h"

#include "core/base/numbers.h"
#include "core/base/strings.h"
#include "core/vocabulary/words.h"

#include <algorithm>

namespace retune {
namespace {

constexpr Terms vagueTerms = termsOf(Meaning::Filler, Meaning::Unknown, Meaning::Digits);

bool fitsPattern(std::string_view heading, std::string_view pattern) {
    if (pattern.ends_with('#')) {
        pattern.remove_suffix(1);
        return heading.size() > pattern.size() && heading.starts_with(pattern) &&
               heading.find_first_not_of("0123456789", pattern.size()) == std::string_view::npos;
    }
    const bool anyStart = pattern.starts_with('*');
    const bool anyEnd = pattern.ends_with('*');
    pattern = pattern.substr(anyStart ? 1 : 0, pattern.size() - (anyStart ? 1 : 0) - (anyEnd ? 1 : 0));
    if (anyStart)
        return anyEnd ? heading.find(pattern) != std::string_view::npos : heading.ends_with(pattern);
    return anyEnd ? heading.starts_with(pattern) : heading == pattern;
}

Terms setOfTerms(const std::vector<Meaning>& sequence) {
    Terms terms = 0;
    for (const Meaning term : sequence)
        terms |= termsOf(term);
    return terms;
}

bool fitsWording(Terms terms, const Wording& wording, Terms ignored) {
    return (terms & wording.needs) == wording.needs &&
           (terms & ~(wording.needs | wording.may | ignored)) == 0;
}

} // namespace

Heading::Heading(std::string_view text) {
    // Anything longer is a sentence.
    constexpr std::size_t longest = 200;
    if (text.size() > longest)
        return;
    const PlainWords words(text);
    const std::string_view start = text.substr(0, std::min(text.find_first_of("(["), text.find("（")));
    whole_ = words.text;
    withoutUnit_ = plainHeading(start);
    sequence_ = termsIn(words);
    // "No. of" and "#" count, where "No" alone numbers.
    if (text.starts_with('#') && text.size() > 1)
        sequence_.push_back(Meaning::Count);
    terms_ = setOfTerms(sequence_);
    for (const std::string_view part : splitAt(start, "/"))
        if (part.size() < text.size())
            parts_.push_back(setOfTerms(termsIn(PlainWords(part))));
}

std::optional<Heading::Rank> Heading::rank(Field field) const {
    const auto whole = rankAsWhole(field);
    const auto byWords = rankByWords(field);
    return whole && byWords ? std::min(whole, byWords) : (whole ? whole : byWords);
}

std::optional<Heading::Rank> Heading::rankAsWhole(Field field) const {
    static const auto patterns = [] {
        std::vector<std::vector<std::string_view>> lists(fieldCount());
        for (int each = 0; each < fieldCount(); ++each)
            lists[each] = splitAt(namesOf(static_cast<Field>(each)).headings, " ");
        return lists;
    }();
    std::optional<Rank> loose;
    for (int place = 0; std::string_view pattern : patterns[static_cast<int>(field)]) {
        const bool isLoose = pattern.starts_with('?') || pattern.starts_with('*') || pattern.ends_with('*');
        pattern.remove_prefix(pattern.starts_with('?') ? 1 : 0);
        if (fitsPattern(whole_, pattern) || fitsPattern(withoutUnit_, pattern)) {
            if (!isLoose)
                return Rank{Match::Whole, place};
            if (!loose && !contradicts(field))
                loose = {Match::Pattern, place};
        }
        ++place;
    }
    return loose;
}

/// "BCCH power" and "Neighbour BCCH" are like "BCCH", and yet mean something else.
bool Heading::contradicts(Field field) const {
    using enum Meaning;
    switch (field) {
    case Field::Bcch:
        return hasAny(termsOf(Unrelated, Neighbour, Count, Tch, Type, Band));
    case Field::Tch:
    case Field::Bsic:
    case Field::Azimuth:
    case Field::Latitude:
    case Field::Longitude:
        return hasAny(termsOf(Unrelated, Neighbour, Count));
    default:
        return false;
    }
}

std::optional<Heading::Rank> Heading::rankByWords(Field field) const {
    std::optional<Rank> hint;
    for (int place = 0; const Wording& wording : wordings()) {
        if (wording.field != field)
            continue;
        if (fitsWording(terms_, wording, termsOf(Meaning::Filler)))
            return Rank{Match::Words, place};
        const auto partFits = [&](Terms part) {
            return fitsWording(part, wording, termsOf(Meaning::Filler));
        };
        if (!hint && (fitsWording(terms_, wording, vagueTerms) || std::ranges::any_of(parts_, partFits)))
            hint = {Match::Hint, place};
        ++place;
    }
    return hint;
}

bool Heading::hasOnly(Terms terms) const {
    return !hasAny(~(terms | vagueTerms));
}

bool Heading::hasInOrder(Meaning first, Meaning second) const {
    return has(second) && std::ranges::find(sequence_, first) < std::ranges::find(sequence_, second);
}

bool Heading::isSiblingOf(const Heading& other) const {
    const auto letters = [](std::string text) {
        std::erase_if(text, [](char letter) { return letter >= '0' && letter <= '9'; });
        return text;
    };
    return letters(whole_) == letters(other.whole_);
}

std::optional<int> Heading::number() const {
    const std::size_t end = whole_.find_last_of("0123456789") + 1;
    const std::string_view start = std::string_view(whole_).substr(0, end);
    return parseInt(start.substr(start.find_last_not_of("0123456789") + 1));
}

} // namespace retune
