#pragma once

#include "core/import/choices/options.h"
#include "core/model/value_ranges.h"

#include <algorithm>

// What each choice of an import may be, on the command line and in a file of choices.
namespace retune {

template <typename Value>
struct ChoiceWord {
    std::string_view word;
    Value meaning;
};

template <typename Value, std::size_t Count>
using ChoiceWords = std::array<ChoiceWord<Value>, Count>;

inline constexpr ChoiceWords<char, 5> delimiterWords = {
    {{"comma", ','}, {"semicolon", ';'}, {"tab", '\t'}, {"bar", '|'}, {"space", ' '}}};
inline constexpr ChoiceWords<char, 2> decimalMarkWords = {{{"point", '.'}, {"comma", ','}}};
inline constexpr ChoiceWords<BsicFormat, 2> bsicFormatWords = {
    {{"octal", BsicFormat::Octal}, {"decimal", BsicFormat::Decimal}}};
inline constexpr ChoiceWords<DateOrder, 2> dateOrderWords = {
    {{"dmy", DateOrder::DayFirst}, {"mdy", DateOrder::MonthFirst}}};
inline constexpr ChoiceWords<DaysUsed, 3> daysUsedWords = {
    {{"all", DaysUsed::All}, {"weekdays", DaysUsed::Weekdays}, {"weekends", DaysUsed::Weekends}}};
inline constexpr ChoiceWords<DailyLoad, 2> dailyLoadWords = {
    {{"mean", DailyLoad::Mean}, {"peak", DailyLoad::Peak}}};
inline constexpr ChoiceWords<PlannedRadio, 4> radioWords = {{{"gsm", PlannedRadio::Gsm},
                                                             {"lte", PlannedRadio::Lte},
                                                             {"nr", PlannedRadio::Nr},
                                                             {"lte+nr", PlannedRadio::LteAndNr}}};
inline constexpr ChoiceWords<TopNeighbours, 2> topNeighbourWords = {
    {{"sites", TopNeighbours::Sites}, {"strongest", TopNeighbours::Strongest}}};

inline constexpr ValueRange trafficScaleRange{1e-18, 1e9};
inline constexpr ValueRange firstMegahertzRange{0.001, 1e6};
inline constexpr ValueRange spacingMegahertzRange{1e-6, 1e4};
inline constexpr ValueRange pathLossExponentRange{1, 10};

/// Empty when no word has that meaning.
template <typename Value, std::size_t Count, typename Meaning>
std::string_view wordFor(const ChoiceWords<Value, Count>& words, const Meaning& meaning) {
    const auto found =
        std::ranges::find_if(words, [&](const auto& entry) { return entry.meaning == meaning; });
    return found == words.end() ? std::string_view() : found->word;
}

/// Null for an unknown word.
template <typename Value, std::size_t Count>
const ChoiceWord<Value>* entryFor(const ChoiceWords<Value, Count>& words, std::string_view word) {
    const auto found = std::ranges::find(words, word, &ChoiceWord<Value>::word);
    return found == words.end() ? nullptr : &*found;
}

template <typename Value, std::size_t Count>
std::vector<std::string> allWordsOf(const ChoiceWords<Value, Count>& words) {
    std::vector<std::string> all(Count);
    std::ranges::transform(words, all.begin(), &ChoiceWord<Value>::word);
    return all;
}

} // namespace retune
