#pragma once

#include "core/simulation/offered_load.h"

namespace retune {

/// Blocking while load moves in a straight line from one zone's to the next's, under the plan of each.
/// After Tzifa et al., figures 9 and 13. Moments are shares of the way, from 0 to 1.
struct TransitionStudy {
    struct Stage {
        double share = 0;
        double oldBlocking = 0;
        double newBlocking = 0;
    };
    /// Its name in release 0.2.0.
    using Moment = Stage;

    std::vector<Stage> moments;
    /// When to switch so that the fewest calls are lost. Of equally good moments, the nearest the middle.
    double bestMoment = 0;
    /// Over the whole way: with the switch at the best moment, at the start, and at the end.
    double blockingAtBest = 0;
    double blockingIfEarly = 0;
    double blockingIfLate = 0;
};

/// By Erlang B at `steps` + 1 moments, which holds when the load changes slowly beside the length of a call.
TransitionStudy studyTransition(const Spectrum& spectrum, const Load& oldLoad, const Plan& oldPlan,
                                const Load& newLoad, const Plan& newPlan, int steps = 40);

/// The transition into each zone of a day from the one before. There is a plan for each zone, or none.
std::vector<TransitionStudy> studyTransitions(const Problem& day, const std::vector<Plan>& plans);

} // namespace retune
