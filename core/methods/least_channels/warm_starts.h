#pragma once

#include "core/job/method.h"

// Plans from sequential assignment that the models of `neighbourhood-ip` start from.
namespace retune {

/// The channels unserved, then those used: the less, the better.
std::pair<int, int> shortfallAndChannels(const Job& job, const Plan& plan);

/// What can be kept of the job's old plan, completed by SA. Without an old plan, the best of SA in the
/// project's order and in the order of each regular reuse pattern. None when the deadline comes first.
std::optional<Plan> firstStart(const Job& job);

/// The plan, or a better one in which the free cells were assigned anew in some random order, busiest first.
Plan improvedStart(const Job& job, Plan plan, const std::vector<bool>& free, const Deadline& deadline);

} // namespace retune
