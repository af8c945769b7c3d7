#pragma once

#include "core/bounds/bounds.h"

namespace retune {

/// Locks that no plan can keep, as the cells involved and a sentence.
std::optional<Bound> contradictoryLocks(const Network& network);

/// BCCHs of the plan on air that no plan for `demand` can keep, in the same form.
std::optional<Bound> contradictoryBcchs(const Network& network, const Demand& demand, const Plan& onAir);

/// Proof that the band cannot serve all demand: the least outage, and the cells that cause it.
/// `goalBound` saves computing again what is known already.
std::optional<Bound> shortageOfBand(const Problem& problem, Goal goal, const std::optional<Bound>& goalBound,
                                    const Deadline& deadline);

} // namespace retune
