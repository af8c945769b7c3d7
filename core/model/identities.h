#pragma once

#include <map>
#include <optional>
#include <string>
#include <vector>

namespace retune {

enum class IdentityRadio { Lte, Nr };

constexpr int highestPci(IdentityRadio radio) {
    return radio == IdentityRadio::Lte ? 503 : 1007;
}

/// A PCI is 3 × its group + its place in the group.
constexpr int pcisInGroup = 3;

struct CellPair {
    int a = 0;
    int b = 0;

    auto operator<=>(const CellPair&) const = default;
};

/// Makes a project one of physical cell identities (PCIs). Each cell then has one carrier, whose channel is
/// its PCI, and the project's handovers are its neighbours. The rules hold between cells on one frequency.
struct IdentityRules {
    IdentityRadio radio = IdentityRadio::Lte;
    /// Two neighbours clash when their PCIs leave the same remainder on division by this.
    int modulus = 3;
    /// Neighbours that must not clash. The sectors of a site are such neighbours without being listed.
    std::vector<CellPair> topNeighbours;
    /// The pairs that would cause a confusion. Without the list, those are all that have a common neighbour.
    std::optional<std::vector<CellPair>> secondNeighbours;
    /// The sectors of a site take their PCIs from one group, unless there are more than a group holds.
    bool oneGroupPerSite = false;
    /// See `UnknownKeys`.
    std::map<std::string, std::string> unknown;

    bool operator==(const IdentityRules&) const = default;
};

} // namespace retune
