#pragma once

#include "core/base/random.h"
#include "core/model/project.h"

namespace retune::test {

/// An invented GSM 900 network of 19 hexagonal cells, with handovers and interference between near cells.
/// Its zones "night", "day" and "evening" demand one to three carriers a cell, and the first cell none at
/// night. Its live plan is valid, and has three carriers in every cell.
Project gsmTown(int channels = 36);

/// Puts so many carriers of the live plan, each in another cell, on a channel of a neighbour.
void plantFaults(Project& project, int faults, bool onBcchs, Random& random);

} // namespace retune::test
