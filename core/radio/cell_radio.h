#pragma once

#include "core/model/project.h"

namespace retune {

/// Where in the spectrum a cell is, whatever channels a plan gives it.
struct CellRadio {
    double megahertz = 0;
    /// Cells of one layer compete for the same ground: those on one EARFCN, or in one GSM band.
    int layer = 0;
    /// Nothing in the project tells its frequency.
    bool isAssumed = false;
};

std::vector<CellRadio> cellRadiosOf(const Project& project);

} // namespace retune
