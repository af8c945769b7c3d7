#pragma once

#include "core/import/cells/cell_row.h"
#include "core/model/gsm_bands.h"

#include <set>

namespace retune {

/// The narrowest band, single or combined, that holds the channels and the single bands in `named`. Throws
/// ImportQuestion when there are two or none.
GsmBand likelyGsmBand(const std::vector<int>& channels, const std::set<std::string_view>& named,
                      Account& account);

/// Gives the project its spectrum. In a combined band, each cell's own band is that of its BCCH or else the
/// one that its row names. The other bands are blocked for it, except for its carriers there, which are
/// locked.
void chooseBands(const std::vector<CellRow>& rows, const Sheet& sheet, const Columns& columns,
                 const ImportOptions& options, Project& project, Account& account);

} // namespace retune
