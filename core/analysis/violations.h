#pragma once

#include "core/model/network.h"

namespace retune {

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
};

/// The name in JSON.
std::string_view nameOf(RuleKind rule);

struct Violation {
    RuleKind rule = RuleKind::OutsideBand;
    int cell = 0;
    int channel = 0;
    // The other carrier and the gap needed, for the rules about two carriers.
    std::optional<int> otherCell;
    int otherChannel = 0;
    int gap = 0;
    /// For a BSIC clash: the code, and the cell that has both as neighbours, unless they are neighbours.
    int bsic = 0;
    std::optional<int> cellBetween;
};

struct Violations {
    /// A hopeless plan has millions; only so many are listed, but all are counted.
    static constexpr int mostListed = 100'000;

    std::int64_t count = 0;
    std::vector<Violation> listed;
};

Violations findViolations(const Network& network, const Plan& plan);

/// Throws InputError, as findViolations does, when a cell lists one channel too often to be checked.
void requireFewRepeats(const Network& network, const Plan& plan);

/// A sentence that names the cells, the channels and the rule.
std::string describe(const Network& network, const Violation& violation);

} // namespace retune
