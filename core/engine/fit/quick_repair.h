// The first thing that a run does with a plan on air: keep every carrier that can stay, and find channels for
// the others. It is a min-conflicts repair.
#pragma once

#include "core/engine/shared/effort.h"
#include "core/engine/shared/workbench.h"

namespace retune::engine {

/// A day in these channels that breaks no rule, has at most `needs` carriers, and stays close to `onAir`. Its
/// work is bounded by the faults, so it takes no notice of the time that is left. None after Stop.
std::optional<Day> quickRepair(const Workbench& bench, const Plan& onAir, const std::vector<Needs>& needs,
                               const std::vector<int>& channels, const Effort& effort);

} // namespace retune::engine
