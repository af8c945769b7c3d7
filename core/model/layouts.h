#pragma once

#include "core/model/project.h"

/// Ready-made networks. Cells are numbered from 1; only Philadelphia comes with a zone.
namespace retune::layouts {

/// A rectangle of hexagons with cluster size 7.
Project hexBlock(int columns, int rows);

/// A centre hexagon and `rings` rings round it, with cluster size 7.
Project hexRings(int rings);

/// Reuse after 3 steps.
Project squareGrid(int columns, int rows);

/// Streets that cross, `block` cells apart, and run one cell past the outer crossings. Reuse after 2 steps.
Project manhattan(int verticalStreets, int horizontalStreets, int block);

/// Problem 1 to 13 of Rouskas, Kazantzakis and Anagnostou, "Minimization of Frequency Assignment Span in
/// Cellular Networks".
Project philadelphia(int problem);

} // namespace retune::layouts
