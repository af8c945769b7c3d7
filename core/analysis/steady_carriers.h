#pragma once

#include "core/analysis/carrier_rules.h"

namespace retune {

/// Reorders each cell's channels through the plans, so that its BCCH moves only when it must and kept
/// channels stay on their carriers. No cell gains or loses a channel, and no rule is newly broken.
/// Plans that form a `cycle` lead from the last back to the first. `live` comes before the first.
void steadyCarriers(const CarrierRules& rules, const std::optional<Plan>& live, std::vector<Plan>& plans,
                    bool cycle);

} // namespace retune
