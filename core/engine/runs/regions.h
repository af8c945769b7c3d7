// Divides a large network into one region for each thread, so that the threads can share one search. This is
// domain decomposition.
#pragma once

#include "core/engine/shared/carrier_model.h"

namespace retune::engine {

/// For each group, the region that holds it and all its neighbours, or `regions` when it lies on a border.
/// Two threads that work inside different regions never touch the same group.
std::vector<int> innerRegionsOf(const CarrierModel& model, int regions);

} // namespace retune::engine
