// Total reconfiguration of frequency allocation, from Tzifa et al., "Adaptive Radio Spectrum Allocation",
// section 4: AFA fixes how many carriers each cell gets, and harmonisation then saves retunes.
#include "core/base/phrase.h"
#include "core/methods/exact_settings.h"
#include "core/methods/least_blocking/allocation.h"
#include "core/methods/least_blocking/harmonisation.h"
#include "core/methods/published.h"
#include "core/methods/refusals.h"
#include "core/methods/runs.h"

namespace retune {
namespace {

Draft runTrfa(const Job& job) {
    Draft draft;
    Plan plan = job.settings.choice("allocation") == "afa" ? planByAfa(job, draft) : planByPatterns(job);
    if (const auto& previous = job.request.previous) {
        plan = harmonisedAcrossNetwork(job.network(), plan, *previous, job.deadline);
        if (job.settings.integer("phases") == 2)
            plan = harmonisedCellByCell(job.network(), std::move(plan), *previous, job.deadline);
    }
    return draftOf(job, std::move(plan), std::move(draft));
}

} // namespace

Method trfaMethod() {
    return {.name = "trfa",
            .summary = phrase("Least blocking by AFA, then renames and swaps channels to save retunes"),
            .source = papers::leastBlocking,
            .goals = {Goal::Blocking},
            .settings = {{.key = "allocation",
                          .help = phrase("The method that decides how many carriers each cell gets"),
                          .kind = Setting::Kind::Choice,
                          .defaultValue = "afa",
                          .choices = {"afa", "afa-patterns"}},
                         {.key = "phases",
                          .help = phrase("1 only renames whole channels; 2 also swaps channels cell by cell"),
                          .kind = Setting::Kind::Integer,
                          .defaultValue = "2",
                          .lowest = 1,
                          .highest = 2},
                         solverSetting(),
                         patternsSetting()},
            .defaultSeconds = 10,
            .refusal = refusalUnless({Need::NoCarrierRoles, Need::FiniteBand, Need::InterchangeableChannels}),
            .run = runTrfa,
            .rules = gapRulesOfAnyCount()};
}

} // namespace retune
