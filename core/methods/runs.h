#pragma once

#include "core/base/random.h"
#include "core/job/method.h"
#include "core/methods/plan_builder.h"

namespace retune {

Setting runsSetting(int byDefault);

/// One run of a method with the variant of its settings of that index. None when the deadline ends it.
using Attempt = std::function<std::optional<Plan>(int variant, Random& random)>;

/// The best plan of `runs` attempts at each variant. One attempt is one iteration. It ends early at the
/// bound, the target or the deadline.
Draft bestOfRuns(const Job& job, int variants, const Attempt& attempt);

/// Reports the plan, if there is one, and makes it the draft's.
Draft draftOf(const Job& job, std::optional<Plan> plan, Draft draft = {});

/// The cells that lack most first; equals in random order.
std::vector<int> neediestFirst(const PlanBuilder& builder, Random& random);

/// The job's old plan with each cell's channels ascending; no channels when there is none.
Plan sortedPrevious(const Job& job);

} // namespace retune
