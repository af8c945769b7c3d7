#pragma once

#include "core/bounds/bounds.h"

// What can be proved of a network of identities before any search.
namespace retune {

/// Sets of cells that are all top neighbours of each other, and outnumber the residues. No cell is in two.
std::vector<std::vector<int>> crowdedSets(const Network& network);

/// The top clashes that those sets make unavoidable, or none.
std::optional<Bound> unavoidableTopClashes(const Network& network);

/// The cell's PCI in the plan, if it has one that its range and all locks would let it keep.
std::optional<int> keepablePci(const Network& network, const Plan& plan, int cell);

/// The PCIs that must change on the way from `previous` to a plan that keeps every rule that can be kept.
Bound identityChangesBound(const Network& network, const Plan& previous);

} // namespace retune
