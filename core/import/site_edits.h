#pragma once

#include "core/model/project.h"

// What a planner does to sites on the map. The project must have latitudes and longitudes, and positions are
// on its plane. Estimated relations follow each edit. Imported and predicted ones are kept as they are.
namespace retune {

/// Adds a site of three sectors with the demand of the nearest cell, and returns its cells. They get
/// estimated neighbours and interference, because a cell without any would be planned as if it stood alone.
std::vector<int> addSite(Project& project, Point position, std::optional<int> frequency = {});

/// Moves the cells together, so that the first comes to lie at the position.
void moveCells(Project& project, const std::vector<int>& cells, Point position);

/// Turns the cells that have an azimuth clockwise.
void turnCells(Project& project, const std::vector<int>& cells, double degrees);

/// Whether some neighbours or interference do not follow a move or a turn.
bool hasRelationsThatStay(const Rules& rules);

/// The cells on the same mast as this one, on every frequency. The given cell comes first.
std::vector<int> cellsOnMastOf(const Project& project, int cell);

} // namespace retune
