#pragma once

#include "core/simulation/calls/call_request.h"
#include "core/simulation/study_run.h"

namespace retune {

/// The plans that a study of calls runs on.
struct StudyPlans {
    /// For the policies that switch plans: one for each zone, or none.
    std::vector<Plan> byZone;
    /// For the other policies.
    std::optional<Plan> fixed;

    /// Empty when the plans that the policy needs are missing.
    std::vector<Plan> forPolicy(CallPolicy policy) const;
};

/// The plans that a project holds for one zone, or for the whole day. The fixed plan is the zone's own or
/// else the live plan.
StudyPlans studyPlansOf(const Project& project, std::optional<int> zone);

/// Lets `auto` make whichever plans the policies need and `plans` lacks; the fixed plan of a day is the
/// best static one. Returns whether it made any. Throws InputError when it finds none that keeps the rules,
/// unless it was stopped.
bool completePlans(const Problem& problem, std::span<const CallPolicy> policies, const StudyRun& run,
                   StudyPlans& plans);

} // namespace retune
