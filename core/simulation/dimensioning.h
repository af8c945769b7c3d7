#pragma once

#include "core/analysis/retunes.h"
#include "core/simulation/study_run.h"

namespace retune {

/// The fewest channels in which plans were found that meet the target.
struct BandNeed {
    int channels = 0;
    /// One for each zone.
    std::vector<Plan> plans;
    /// That of the worst zone.
    double blocking = 0;
};

struct Dimensioning {
    /// No plans meet the target in every zone with fewer channels.
    int bound = 0;
    /// A plan for each zone, and what changes between them round the cycle.
    std::optional<BandNeed> reconfigured;
    Changes changes;
    /// One plan that meets the target in every zone.
    std::optional<BandNeed> fixed;
    /// One plan that meets it with every cell at its peak at once, as Tzifa et al. dimension a static plan.
    std::optional<BandNeed> worstCase;
    bool stopped = false;
};

/// The least band in which each zone's blocking is `target` or less. A need is missing when the study was
/// stopped or no band sufficed. Throws InputError unless every zone is in Erlangs.
Dimensioning dimension(const Problem& problem, double target, const StudyRun& run);

} // namespace retune
