#pragma once

#include "core/job/method.h"

namespace retune {

/// The plan in frequency steps, as methods see it.
Plan inSteps(Plan plan, Numbering numbering);

/// Moves the draft's plans into the result: in the user's channel numbers, in the carrier order that changes
/// least, and scored by the evaluator. `posed` and `request` are in the user's numbers too.
void adoptDraft(const Problem& posed, const Request& request, Draft& draft, Result& result);

/// A day of one zone is planned as a move from the live plan. This books that move as the step from the live
/// plan, and leaves the day itself without changes.
void bookAsStepFromLive(Result& result);

} // namespace retune
