#pragma once

#include "core/analysis/evaluator.h"
#include "core/io/files.h"

namespace retune {

/// Corrects the violations in the `score` of a plan that was read from a file. Where the file leaves carrier
/// 0 without a channel, the cell's first channel is a traffic carrier and must not be judged as its BCCH.
void rescoreUnassigned(const Network& network, const ZonePlan& plan, Score& score);

/// A sentence for the planner.
std::string describe(const Network& network, const UnassignedCarrier& carrier);

} // namespace retune
