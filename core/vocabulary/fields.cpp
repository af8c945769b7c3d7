#include "core/vocabulary/fields.h"

#include "core/base/error.h"
#include "core/base/strings.h"
#include "core/vocabulary/heading.h"
#include "core/vocabulary/words.h"

#include <array>

namespace retune {

std::span<const Field> cellFields() {
    using enum Field;
    // Of two fields that one heading fits equally well, the earlier takes it.
    static constexpr std::array fields = {
        Id,       Site,     Sector,  Latitude,       Longitude,     East,
        North,    Position, Azimuth, Carriers,       CarrierNumber, CarrierRole,
        Bcch,     Tch,      Channel, Erlangs,        Ncc,           Bcc,
        Bsic,     Blocked,  Locked,  Radio,          Band,          Country,
        Operator, Lac,      Ci,      Neighbour,      NeighbourLac,  Status,
        Hopping,  Pci,      Earfcn,  AllowedPcis,    OtherRadio,    Height,
        Power,    Gain,     Tilt,    ElectricalTilt, BeamWidth,     Pattern};
    return fields;
}

std::span<const Field> trafficFields() {
    static constexpr std::array fields = {Field::Id, Field::Date, Field::Time, Field::Erlangs};
    return fields;
}

bool takesSeveralColumns(Field field) {
    using enum Field;
    return field == Tch || field == Channel || field == Neighbour || field == NeighbourLac ||
           field == Status || field == Hopping || field == OtherRadio || field == Pci || field == Earfcn;
}

std::string_view nameOf(Field field) {
    return namesOf(field).name;
}

Field fieldNamed(std::string_view name, std::span<const Field> among) {
    std::string known;
    for (const Field field : among) {
        if (nameOf(field) == lowered(name))
            return field;
        known += fmt::format("{}{}", known.empty() ? "" : ", ", nameOf(field));
    }
    for (const Field field : among)
        if (headingRank(name, field))
            return field;
    reject("there is no field \"{}\"; the fields are: {}", name, known);
}

std::string plainHeading(std::string_view heading) {
    return PlainWords(heading).text;
}

std::optional<int> headingRank(std::string_view heading, Field field) {
    constexpr int placesInMatch = 100;
    const auto rank = Heading(heading).rank(field);
    if (!rank || rank->match == Heading::Match::Hint)
        return std::nullopt;
    return placesInMatch * static_cast<int>(rank->match) + rank->place;
}

} // namespace retune
