// Lowers the retunes of a transition by solving parts of it exactly. A part is all the carriers on a few
// channels. This is large neighbourhood search with an integer programme.
#pragma once

#include "core/engine/shared/day_problem.h"
#include "core/engine/shared/effort.h"

namespace retune::engine {

/// Whether the problem is a small transition under plain gaps, in which all carriers count alike.
bool suitsExactParts(const DayProblem& problem);

/// `start` breaks no rule. Returns each thread's best plan, and stops at `enough` retunes.
std::vector<Day> reoptimiseParts(const DayProblem& problem, const Assignment& start, int enough,
                                 const Effort& effort);

} // namespace retune::engine
