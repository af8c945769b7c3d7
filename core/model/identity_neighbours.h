#pragma once

#include "core/model/project.h"

#include <functional>

// Which cells the rules about identities relate. Each function needs a project of identities, and each pair
// comes once, with a < b.
namespace retune {

using PairVisitor = std::function<void(int a, int b)>;

/// For each cell, its neighbours on any frequency, ascending. A relation counts in both directions.
std::vector<std::vector<int>> neighbourListsOf(const Project& project);

/// The cells of each site, frequency by frequency, where there are several.
std::vector<std::vector<int>> sectorsOfSites(const Project& project);

/// The sectors of each site and the listed top neighbours, ascending.
std::vector<CellPair> topPairsOf(const Project& project);

/// The neighbours that share a frequency, top neighbours included.
void forEachNeighbourPair(const Project& project, const PairVisitor& visit);

/// The cells that share a frequency and a neighbour, and are not neighbours themselves.
void forEachSecondPair(const Project& project, const PairVisitor& visit);

} // namespace retune
