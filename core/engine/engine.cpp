#include "core/engine/engine.h"

#include "core/base/phrase.h"
#include "core/engine/search.h"

namespace retune {
namespace {

/// Scoring a huge day takes a noticeable time, which has to fit before the deadline too.
Deadline withTimeToScore(const Job& job) {
    constexpr double secondsPerCarrier = 1e-6;
    double carriers = 0;
    for (const Demand& zone : job.problem.zones)
        carriers += engine::carriersIn(zone.carriers);
    const double remaining = job.deadline.remaining();
    return job.deadline.within(std::max(remaining / 2, remaining - carriers * secondsPerCarrier));
}

Draft runEngine(const Job& job) {
    const engine::Effort effort(job.request, withTimeToScore(job));
    engine::Search search(job, effort);
    const engine::Effort main = effort.share(job.problem.zones.size() > 1 ? 0.96 : 1);
    if (job.goal == Goal::Span || job.goal == Goal::Channels)
        planSpectrum(search, main);
    else
        planQuality(search, main);
    search.reuseChannels(effort);

    Draft draft{.staticPlan = search.staticPlan,
                .iterations = effort.stepsOnAllThreads(),
                .outOfIterations = main.outOfSteps(),
                .outOfTime = main.deadline().passed()};
    if (!search.archive.empty())
        draft.plans = search.archive.best().plans;
    if (job.request.front)
        for (const engine::Archive::Entry& entry : search.archive.entries())
            draft.front.push_back(entry.plans);
    return draft;
}

} // namespace

Method autoMethod() {
    return {.name = "auto",
            .summary = phrase("Retune's own search, for every goal and rule. It plans a whole day at once."),
            .source = "Retune",
            .goals = {allGoals.begin(), allGoals.end()},
            .plansWholeDay = true,
            .run = runEngine};
}

} // namespace retune
