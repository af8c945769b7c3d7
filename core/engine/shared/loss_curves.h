// Blocking and outage as a cost of the number of carriers in each cell, which is all that they depend on.
#pragma once

#include "core/engine/shared/workbench.h"
#include "core/model/goal.h"

namespace retune::engine {

/// By zone and group: the blocking or the outage that is left with so many carriers. The values of a
/// day's groups add up to the day's value of the goal.
std::vector<std::vector<LossCurve>> lossCurves(const Workbench& bench, Goal goal);

/// The curves of one plan that serves all zones.
std::vector<LossCurve> summedOverZones(const std::vector<std::vector<LossCurve>>& zones);

} // namespace retune::engine
