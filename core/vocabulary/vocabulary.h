#pragma once

#include "core/vocabulary/fields.h"

#include <cstdint>

// Every word that the import knows, as data. Lists are parted by spaces, and written as `plainHeading` gives
// them.
namespace retune {

/// What a word within a heading means.
enum class Meaning : std::uint8_t {
    Unknown,
    /// Says nothing about the column, as "of" or "GSM".
    Filler,
    Digits,
    /// Something that Retune does not use, as power or tilt.
    Unrelated,
    Cell,
    Name,
    Id,
    Number,
    Count,
    List,
    Type,
    Is,
    Site,
    Bts,
    Sector,
    Latitude,
    Longitude,
    East,
    North,
    Position,
    Azimuth,
    Trx,
    Demand,
    Traffic,
    Erlang,
    Bcch,
    Tch,
    Channel,
    Bsic,
    Ncc,
    Bcc,
    Blocked,
    Radio,
    Band,
    Mcc,
    Mnc,
    Lac,
    Ci,
    Cgi,
    Date,
    Time,
    Source,
    Neighbour,
    Status,
    Active,
    Hopping,
    HoppingSequence,
    Umts,
    Lte,
    Nr,
    /// A parameter that only cells of that radio have.
    UmtsParameter,
    LteParameter,
    NrParameter,
};

/// A set of terms.
using Terms = std::uint64_t;

template <typename... Each>
constexpr Terms termsOf(Each... terms) {
    return ((Terms{1} << static_cast<int>(terms)) | ... | Terms{0});
}

/// Whole headings.
struct FieldNames {
    /// On the command line.
    std::string_view name;
    /// The likeliest first. `#` stands for any number, and `*` for any text. Headings with `*`, and those
    /// after `?`, count only when the column's values agree.
    std::string_view headings;
};

const FieldNames& namesOf(Field field);
int fieldCount();

struct TermWords {
    Meaning term;
    /// A word that ends in `*` is a stem, and takes any ending.
    std::string_view words;
};

std::span<const TermWords> glossary();

/// A heading names the field when it has all the terms of `needs`, and no others but those of `may`.
struct Wording {
    Field field;
    Terms needs = 0;
    Terms may = 0;
};

/// For each field, the likeliest first.
std::span<const Wording> wordings();

/// What a value in a column of technologies, bands, states or hopping modes can say.
enum class Label : std::uint8_t {
    Gsm,
    Umts,
    Lte,
    Nr,
    Cdma,
    Band850,
    Band900,
    Band1800,
    Band1900,
    Active,
    Inactive,
    NoHopping,
    Yes,
    No,
    Total,
};

/// A word that ends in `*` is a stem.
std::string_view wordsFor(Label label);

} // namespace retune
