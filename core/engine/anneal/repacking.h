// Hands a zone that the annealer cannot make valid to the packer: a repair operator.
#pragma once

#include "core/engine/anneal/day_state.h"
#include "core/engine/shared/effort.h"

namespace retune::engine {

/// Rids the day of its clashes, in bands too tight for the annealer. Each zone that has one goes to the
/// packer, or is taken from `valid` if that fails. Returns those zones.
std::vector<int> repackClashingZones(const DayProblem& problem, DayState& state, const Day& valid,
                                     Runner& runner);

} // namespace retune::engine
