#pragma once

#include "core/bounds/cliques.h"

namespace retune {

/// Hasselbach's lemma 2: denies channels to the cells that lie in most overloaded groups, until no group asks
/// for more than `channels`. What it denies is an estimate of the least outage, and can exceed it.
std::vector<int> modifiedDemand(const std::vector<Clique>& groups, std::vector<int> demand, int channels);

} // namespace retune
