#include "core/methods/reconfiguration/window.h"

#include "core/base/phrase.h"
#include "core/methods/published.h"
#include "core/methods/refusals.h"
#include "core/methods/runs.h"

#include <cmath>

namespace retune {

int windowSize(double window, int candidates) {
    return std::max(1, static_cast<int>(std::lround(window * candidates)));
}

Method windowedMethod(std::string name, std::string summary, WindowedRun run) {
    return {.name = std::move(name),
            .summary = std::move(summary),
            .source = papers::reconfiguration,
            .goals = {Goal::Span},
            .settings = {{.key = "window",
                          .help = phrase(
                              "The share of candidates searched for one that saves a retune: 0 for the "
                              "least span, 1 for the fewest retunes"),
                          .defaultValue = "0.4",
                          .highest = 1},
                         runsSetting(20)},
            .refusal = refusalUnless({Need::NoCarrierRoles}),
            .run =
                [run](const Job& job) {
                    const Plan previous = sortedPrevious(job);
                    return bestOfRuns(job, 1, [&](int, Random& random) {
                        return run(job, previous, *job.settings.number("window"), random);
                    });
                },
            .rules = gapAndCiRules()};
}

} // namespace retune
