#pragma once

#include "core/model/network.h"

namespace retune {

struct Violations {
    /// A hopeless plan has millions; only so many are listed, but all are counted.
    static constexpr int mostListed = 100'000;

    std::int64_t count = 0;
    std::vector<Violation> listed;
    /// The parts of `count`.
    std::map<RuleKind, std::int64_t> byRule;
};

Violations findViolations(const Network& network, const Plan& plan);

/// Throws InputError, as findViolations does, when a cell lists one channel too often to be checked,
/// or has several PCIs.
void requireFewRepeats(const Network& network, const Plan& plan);

/// A sentence that names the cells, the channels and the rule.
std::string describe(const Network& network, const Violation& violation);

} // namespace retune
