#pragma once

#include "core/base/deadline.h"
#include "core/methods/plan_builder.h"

namespace retune {

/// Goes round the cells in this order, giving each the lowest channel that fits, until none lacks one or none
/// fits. False when the deadline ends it.
bool assignRoundRobin(PlanBuilder& builder, std::vector<int> cells, const Deadline& deadline);

} // namespace retune
