#pragma once

#include "core/model/project.h"

// How much a project knows of the relations between its sites. On a grid, the places of the cells say it all.
namespace retune {

/// It has several sites, and no rule between any two of them.
bool knowsNoNeighbours(const Project& project);

/// In a network that has handovers and several sites: the cells that have no neighbour on another site.
std::vector<int> cellsWithoutNeighbours(const Project& project);

} // namespace retune
