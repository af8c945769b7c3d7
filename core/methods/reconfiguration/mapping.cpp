// Optimal frequency mapping, from Rouskas et al., "Reconfiguration of carrier assignment", section 3.2: plan
// the new zone by plain RES, then rename its channels. The new span is kept, so old channels above it are
// lost, and channels above the old span match anything at no gain.
#include "core/base/phrase.h"
#include "core/methods/published.h"
#include "core/methods/reconfiguration/channel_mapping.h"
#include "core/methods/reconfiguration/window.h"
#include "core/methods/refusals.h"
#include "core/methods/runs.h"

namespace retune {
namespace {

Draft runMapping(const Job& job) {
    const Plan previous = sortedPrevious(job);
    return bestOfRuns(job, 1, [&](int, Random& random) {
        std::optional<Plan> plan = planByCres(job, previous, 0, random);
        if (plan && job.request.previous)
            plan = mappedOnto(*plan, previous, channelsUsedBy(*plan), job.deadline);
        return plan;
    });
}

} // namespace

Method mappingMethod() {
    return {.name = "mapping",
            .summary = phrase("Plans afresh, then renames the channels to match the old plan best"),
            .source = papers::reconfiguration,
            .goals = {Goal::Span},
            .settings = {runsSetting(20)},
            .refusal = refusalUnless({Need::NoCarrierRoles, Need::InterchangeableChannels}),
            .run = runMapping,
            .rules = gapAndCiRules()};
}

} // namespace retune
