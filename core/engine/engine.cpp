#include "core/engine/engine.h"

#include "core/base/error.h"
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

/// A later stage may need larger tables than the first, and what was found until then must not be lost.
std::vector<std::string> runStages(engine::Search& search, const engine::Effort& main,
                                   const engine::Effort& rest) {
    try {
        if (search.job.goal == Goal::Span || search.job.goal == Goal::Channels)
            planSpectrum(search, main);
        else
            planQuality(search, main);
        search.reuseChannels(rest);
        return {};
    } catch (const InputError& error) {
        if (search.archive.empty())
            throw;
        return {phrase("The search ended early: {}.", error.what())};
    } catch (const std::bad_alloc&) {
        if (search.archive.empty())
            throw;
        return {phrase(
            "The search ended early for want of memory; use fewer threads, a narrower band or fewer zones.")};
    }
}

Draft runEngine(const Job& job) {
    const engine::Effort effort(job.request, withTimeToScore(job));
    engine::Search search(job, effort);
    const engine::Effort main = effort.share(job.problem.zones.size() > 1 ? 0.96 : 1);
    std::vector<std::string> notes = runStages(search, main, effort);

    Draft draft{.staticPlan = search.staticPlan,
                .notes = std::move(notes),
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
