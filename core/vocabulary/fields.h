#pragma once

#include <optional>
#include <span>
#include <string>
#include <string_view>

namespace retune {

/// What a column of a planner's table can mean.
enum class Field {
    Id,
    Site,
    Sector,
    Latitude,
    Longitude,
    East,
    North,
    Azimuth,
    Carriers,
    Erlangs,
    Bcch,
    Tch,
    /// All of a cell's channels with the BCCH first, or one of them in a table with a row per carrier.
    Channel,
    CarrierNumber,
    CarrierRole,
    Bsic,
    Ncc,
    Bcc,
    Blocked,
    Locked,
    Radio,
    Country,
    Operator,
    Lac,
    Date,
    Time,
    Neighbour,
    Gap,
    CoChannel,
    AdjacentChannel,
    /// Latitude and longitude in one column.
    Position,
    Band,
    /// The cell identity, alone or at the end of a CGI.
    Ci,
    Status,
    Hopping,
    /// The location area of a neighbour that is given by its cell identity.
    NeighbourLac,
    /// A parameter that no GSM cell has, such as a PCI.
    OtherRadio,
    // For identities.
    Pci,
    /// The EARFCN or the NR-ARFCN.
    Earfcn,
    AllowedPcis,
    /// In a table of neighbours: how often calls were handed over.
    Handovers,
    // For antennas.
    Height,
    Power,
    Gain,
    Tilt,
    ElectricalTilt,
    BeamWidth,
    Pattern,
};

/// The fields of a cell table, and of a traffic table.
std::span<const Field> cellFields();
std::span<const Field> trafficFields();

/// Whether a table may spread the field over several columns, as in TCH1, TCH2 and so on.
bool takesSeveralColumns(Field field);

/// The name on the command line.
std::string_view nameOf(Field field);
/// Throws an InputError that lists the fields.
Field fieldNamed(std::string_view name, std::span<const Field> among);

/// A heading in lower case, without accents, spaces or punctuation.
std::string plainHeading(std::string_view heading);

/// How well a heading names the field: 0 for its most usual name, more for rarer ones.
std::optional<int> headingRank(std::string_view heading, Field field);

} // namespace retune
