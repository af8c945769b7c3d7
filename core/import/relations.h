#pragma once

#include "core/import/cell_lookup.h"

namespace retune {

/// Reads a row per pair, or a row per cell with its neighbours, into handovers. A `gap` column makes
/// exceptional pairs.
void readNeighbours(const ImportOptions& options, const CellLookup& cells, Rules& rules, Account& account);

/// Reads the neighbours of a project of identities. Returns the count of handovers for each of
/// `rules.handovers`, or nothing when the table has no counts.
std::vector<double> readCountedNeighbours(const ImportOptions& options, const CellLookup& cells, Rules& rules,
                                          Account& account);

/// Marks the rules' handovers, if there are any, as an estimate, and says so.
void accountForEstimatedNeighbours(Rules& rules, Account& account);

/// Reads a row per pair with co- and adjacent-channel values, or a square matrix of co-channel values whose
/// rows suffer from its columns.
void readInterference(const ImportOptions& options, const CellLookup& cells, Rules& rules, Account& account);

} // namespace retune
