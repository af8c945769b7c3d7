// Gives each cell a PCI, once its residue is settled. This is list colouring.
#pragma once

#include "core/model/network.h"

namespace retune::engine {

/// For each cell, the PCI that it must have, if any.
using FixedPcis = std::vector<std::optional<int>>;

struct IdentityWishes {
    const FixedPcis& fixed;
    /// Each cell's PCI is to be equal to this number mod k. A cell that has none takes its cheapest residue.
    const Plan& residues;
    /// The PCIs to keep where the residues and the rules allow it.
    const Plan& kept;
};

/// Whether a cell that finds no free PCI may take another cell's, which then looks for a new one.
enum class Eviction { Never, Allowed };

struct ChosenIdentities {
    /// Every cell has a PCI, even if that breaks a rule.
    Plan plan;
    /// Every cell that is not fixed has its residue, and shares its PCI with no cell that it must not.
    bool meetsWishes = true;
};

ChosenIdentities chooseIdentities(const Network& network, const IdentityWishes& wishes, Eviction eviction);

/// The cells whose PCIs are chosen together: each set of `Network::blockMates`, and each other cell alone.
std::vector<std::vector<int>> unitsOf(const Network& network);

} // namespace retune::engine
