#pragma once

#include <optional>
#include <set>
#include <string>
#include <vector>

/// What an OsmoBSC configuration says about frequencies.
namespace retune::osmo {

constexpr int mostCarriers = 64;

struct Trx {
    int line = 0;
    std::optional<int> arfcn;
    bool locked = false;
    bool hops = false;
};

/// A neighbour is named by its BTS number, or by its LAC with or without its CI.
struct NeighbourName {
    std::optional<int> bts;
    std::optional<int> lac;
    std::optional<int> ci;
    /// Given for a cell of another BSC.
    std::optional<int> arfcn;
    std::optional<int> bsic;

    bool namesSameCellAs(const NeighbourName& other) const {
        return bts == other.bts && lac == other.lac && ci == other.ci;
    }
};

struct Bts {
    int line = 0;
    /// Counts the configurations of a file in which Retune's parts were joined.
    int part = 0;
    int number = 0;
    std::string description;
    /// From Retune's own comments.
    std::string exactName;
    std::string site;
    /// The first number of `ipa unit-id`, which the base stations of one site share.
    std::optional<int> siteNumber;
    /// The band, as 850, 900, 1800 or 1900.
    std::optional<int> megahertz;
    std::optional<int> lac;
    std::optional<int> ci;
    std::optional<int> bsic;
    std::vector<Trx> trxs;
    std::vector<NeighbourName> neighbours;
    /// With `neighbor-list mode manual`, handsets measure only the listed channels.
    bool listsChannels = false;
    std::set<int> listedChannels;
};

struct Configuration {
    std::vector<Bts> stations;
    int partsRead = 0;
    /// How many parts Retune wrote for this network.
    int partsWritten = 0;
};

// Retune's own comments start with these words. OsmoBSC ignores them.
constexpr std::string_view partComment = "! Retune part ";
constexpr std::string_view nameComment = "! Retune cell ";
constexpr std::string_view siteComment = "! Retune site ";

bool looksLikeConfiguration(std::string_view text);

/// Throws an InputError that names `origin` and the line.
Configuration parseConfiguration(std::string_view text, const std::string& origin);

/// A name as a `description` can hold it: on one line, and without what the command parser acts on.
std::string descriptionOf(std::string_view name);

} // namespace retune::osmo
