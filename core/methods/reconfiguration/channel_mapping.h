#pragma once

#include "core/base/deadline.h"
#include "core/model/plan.h"

namespace retune {

/// The distinct channels of a plan, ascending.
std::vector<int> channelsUsedBy(const Plan& plan);

/// Renames the plan's channels, one to one, to those of `targets`, so that cells keep as many of their
/// previous channels as any renaming allows. `targets` is ascending and holds the plan's own channels. When
/// the deadline passes first, the plan comes back as it is.
Plan mappedOnto(Plan plan, const Plan& previous, const std::vector<int>& targets, const Deadline& deadline);

} // namespace retune
