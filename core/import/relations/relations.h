#pragma once

#include "core/import/cells/cell_lookup.h"

namespace retune {

class Border;

/// Reads a row per pair, or a row per cell with its neighbours, into handovers. A `gap` column makes
/// exceptional pairs. `border` takes the relations to cells that are not in the project.
void readNeighbours(const ImportOptions& options, const CellLookup& cells, Rules& rules, Account& account,
                    Border* border = nullptr);

/// Reads the neighbours of a project of identities. Returns the count of handovers for each of
/// `rules.handovers`, or nothing when the table has no counts.
std::vector<double> readCountedNeighbours(const ImportOptions& options, const CellLookup& cells, Rules& rules,
                                          Account& account, Border* border = nullptr);

/// Marks the rules' handovers, if there are any, as an estimate, and says so.
void accountForEstimatedNeighbours(Rules& rules, Account& account);

/// Warns if a network of several sites has no neighbours, so that nothing between its sites is checked.
void warnIfNoNeighbours(const Project& project, Account& account);

/// Reads a row per pair with co- and adjacent-channel values, or a square matrix of co-channel values whose
/// rows suffer from its columns.
void readInterference(const ImportOptions& options, const CellLookup& cells, Rules& rules, Account& account);

} // namespace retune
