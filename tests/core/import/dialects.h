#pragma once

#include "core/base/random.h"
#include "core/model/project.h"

namespace retune::test {

struct KnownCell {
    std::string name;
    std::string site;
    GeoPoint location;
    int azimuth = 0;
    /// The BCCH first.
    Channels channels;
    int bsic = 0;
    std::vector<int> neighbours;
};

/// Some sites of two or three sectors in GSM 900, and with some seeds in DCS 1800 as well.
std::vector<KnownCell> knownNetwork(Random& random);

/// What a table says about a cell.
enum class Fact { Name, Site, Position, Azimuth, Channels, Count, Bsic, Neighbours, Other };

struct WrittenTable {
    std::string bytes;
    /// The facts that the table gives.
    std::map<Fact, std::vector<std::string>> headings;
    /// Those of its headings that are nonsense.
    std::vector<std::string> unknownHeadings;
};

/// The network in a random choice of language, headings, shapes, order, delimiter and encoding, among columns
/// and rows that do not matter. Each heading is nonsense with the chance `unknown`.
WrittenTable writeInDialect(const std::vector<KnownCell>& cells, Random& random, double unknown);

/// UTF-8 text in another encoding.
std::string encoded(std::string text, const std::string& encoding);

} // namespace retune::test
