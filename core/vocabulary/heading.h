#pragma once

#include "core/vocabulary/vocabulary.h"

#include <vector>

namespace retune {

/// What the words of a column's heading say.
class Heading {
public:
    /// How surely a heading names a field, the surest first.
    enum class Match : std::uint8_t {
        /// It is one of the field's usual headings.
        Whole,
        /// Its words name the field, and it has no other words.
        Words,
        /// It is like a usual heading.
        Pattern,
        /// Its words name the field, but it has unknown words as well.
        Hint,
    };

    struct Rank {
        Match match = Match::Whole;
        /// Among the field's headings or wordings.
        int place = 0;

        auto operator<=>(const Rank&) const = default;
    };

    explicit Heading(std::string_view text);

    std::optional<Rank> rank(Field field) const;

    const std::string& plain() const { return whole_; }
    bool has(Meaning term) const { return hasAny(termsOf(term)); }
    bool hasAny(Terms terms) const { return (terms_ & terms) != 0; }
    /// Whether it has no terms but these, fillers, digits and unknown words.
    bool hasOnly(Terms terms) const;
    /// Whether both terms are there, in this order.
    bool hasInOrder(Meaning first, Meaning second) const;
    /// Whether the two differ in their numbers at most, as "TCH 1" and "TCH 2" do.
    bool isSiblingOf(const Heading& other) const;
    /// The last number in it.
    std::optional<int> number() const;

private:
    std::optional<Rank> rankAsWhole(Field field) const;
    std::optional<Rank> rankByWords(Field field) const;
    bool contradicts(Field field) const;

    std::string whole_;
    std::string withoutUnit_;
    std::vector<Meaning> sequence_;
    Terms terms_ = 0;
    /// The terms of each part of a heading such as "BCCH/UARFCN" or "Azimuth (true north)".
    std::vector<Terms> parts_;
};

} // namespace retune
