#pragma once

#include <algorithm>
#include <array>
#include <cstdint>
#include <optional>
#include <string_view>
#include <vector>

namespace retune {

/// A rule's place in the table of rules. A rule needs a name here only if other code refers to it.
enum class RuleKind {
    OutsideBand,
    Blocked,
    CarrierList,
    LockMissing,
    CoCell,
    Separation,
    Handover,
    Ci,
    /// Two cells with one BCCH and BSIC. A BSIC is not part of a plan, so only an audit reports this.
    Bsic,
    // The rules about physical cell identities.
    PciRange,
    Collision,
    Confusion,
    TopClash,
    PciGroup,
    // The rules about the equipment and the surroundings of a real network.
    InstalledTrxs,
    OwnBand,
    OutsideNeighbour,
    LockedBcch,
};

/// The name in JSON.
std::string_view nameOf(RuleKind rule);

struct CarrierOnAir {
    int cell = 0;
    /// 0 is the control carrier.
    int carrier = 0;
    int channel = 0;
};

/// What two channels must keep between them.
struct Spacing {
    /// The least distance.
    int gap = 0;
    /// Unless it is 0, the two must also leave different remainders when divided by this.
    int modulus = 0;

    constexpr bool isBrokenBy(int distance) const {
        return distance < gap || (modulus > 0 && distance % modulus == 0);
    }
};

/// A spacing that one rule sets between a cell's carriers and those of another cell, or of the cell itself.
/// Both cells list it. A large network has millions, so the fields are small.
struct Tie {
    /// The other cell.
    int cell = 0;
    /// Ours to theirs: control to control, control to traffic, traffic to control, traffic to traffic.
    std::array<std::uint16_t, 4> gaps = {};
    std::uint16_t modulus = 0;
    std::uint8_t ruleIndex = 0;
    /// The rule named our cell first. Of the two listings, this is the one to count.
    bool startsHere = false;

    RuleKind rule() const { return static_cast<RuleKind>(ruleIndex); }
    Spacing between(int ourCarrier, int theirCarrier) const {
        return {gaps[(ourCarrier > 0 ? 2 : 0) + (theirCarrier > 0 ? 1 : 0)], modulus};
    }
    int widestGap() const { return std::max({gaps[0], gaps[1], gaps[2], gaps[3]}); }
    /// The gap that holds whichever carriers meet. Different remainders imply different channels.
    int leastGap() const {
        return std::max<int>(std::min({gaps[0], gaps[1], gaps[2], gaps[3]}), modulus > 0 ? 1 : 0);
    }
};

struct Violation {
    RuleKind rule = RuleKind::OutsideBand;
    int cell = 0;
    int channel = 0;
    // The other carrier and the gap needed, for the rules about two carriers.
    std::optional<int> otherCell;
    int otherChannel = 0;
    int gap = 0;
    /// For a BSIC clash: the code.
    int bsic = 0;
    /// The cell that has both as neighbours, for the rules about such cells.
    std::optional<int> cellBetween;
    /// For the rules about remainders.
    int modulus = 0;
    /// Where the other side is not in the project: its place among the outside neighbours of `cellBetween`,
    /// or else of `cell`.
    std::optional<int> outsideNeighbour;
};

} // namespace retune
