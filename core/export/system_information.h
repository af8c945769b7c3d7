#pragma once

#include <set>
#include <vector>

namespace retune {

// A GSM cell broadcasts lists of ARFCNs in 16 bytes each (3GPP TS 44.018, 10.5.2.1b). The wider apart the
// channels are, the fewer of them fit.

/// Whether System Information 1 can list a cell's own channels, which are of one band.
bool fitsCellAllocation(const std::vector<int>& channels);

/// Whether a cell on this BCCH can tell handsets to measure all these channels.
bool fitsNeighbourLists(int bcch, const std::set<int>& channels);

/// Whether these neighbours lie too far apart for a bit map. osmo-bsc 1.9 gets the other formats wrong: it
/// adds a channel, and may shift the rest.
bool needsRangeFormat(int bcch, const std::set<int>& channels);

} // namespace retune
