#pragma once

#include "core/import/cell_lookup.h"

namespace retune {

/// Reads a row per pair, or a row per cell with its neighbours, into handovers. A `gap` column makes
/// exceptional pairs.
void readNeighbours(const ImportOptions& options, const CellLookup& cells, Rules& rules, Account& account);

/// Reads a row per pair with co- and adjacent-channel values, or a square matrix of co-channel values whose
/// rows suffer from its columns.
void readInterference(const ImportOptions& options, const CellLookup& cells, Rules& rules, Account& account);

} // namespace retune
