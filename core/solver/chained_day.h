#pragma once

#include "core/job/method.h"

namespace retune {

/// Plans a day with a method that knows one zone: each zone starts from the plan of the one before, and
/// the first from the live plan.
/// The static plan is the same method's plan for the peak demand.
Draft chainThroughDay(const Method& method, const Job& day);

} // namespace retune
