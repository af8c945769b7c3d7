#pragma once

#include "core/vocabulary/vocabulary.h"

#include <vector>

namespace retune {

/// A text as `plainHeading` gives it, with the places where its words start: after punctuation, at a capital
/// within a word, where digits start or end, and at every Chinese or Japanese character.
struct PlainWords {
    explicit PlainWords(std::string_view written);

    std::string text;
    /// One for each byte of `text`, and one for its end.
    std::vector<bool> starts;
};

/// The meanings of the words in their order. Words may be run together, as in "cellname".
std::vector<Meaning> termsIn(const PlainWords& words);

/// Whether the whole value is a word for the label.
bool says(std::string_view value, Label label);

/// Whether the value or one of its parts is, as in "2G/3G" or "GSM900_DCS1800".
bool mentions(std::string_view value, Label label);

/// Whether the value labels a row of totals, as "Grand total", "Total cells: 3" or "Total 3 Records" does.
/// A name that only begins with such a word, as "Total Depot 1", does not.
bool labelsTotal(std::string_view value);

} // namespace retune
