#pragma once

#include "core/import/import.h"
#include "core/import/traffic/day_profile.h"

namespace retune {

/// Gives the project its zones: from the profile of a traffic table if there is one, else from the Erlangs,
/// the carriers or the channels in the cell table.
void addDemand(const std::vector<CellRow>& rows, std::optional<DayProfile> profile,
               const ImportOptions& options, Import& result);

} // namespace retune
