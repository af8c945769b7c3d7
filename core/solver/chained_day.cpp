#include "core/solver/chained_day.h"

#include "core/base/error.h"

namespace retune {
namespace {

/// One of the `runsLeft` single-zone jobs that share what is left of the day's time.
Job zoneJob(const Job& day, Demand demand, std::optional<Plan> previous, int runsLeft) {
    Job job = day;
    job.problem.zones = {std::move(demand)};
    job.request.previous = std::move(previous);
    job.request.live.reset();
    job.request.maxRetunes.reset();
    job.request.maxLiveRetunes.reset();
    job.request.target.reset();
    job.aim = aimOf(job.problem, job.request, job.goal);
    job.bound =
        lowerBound(job.problem, job.goal, day.deadline.within(day.deadline.remaining() / runsLeft / 4));
    job.leastUnserved = 0;
    job.leastLiveRetunes = 0;
    job.deadline = day.deadline.within(day.deadline.remaining() / runsLeft);
    job.report = [](double, std::optional<int>) {};
    return job;
}

std::optional<Plan> planPeakDemand(const Method& method, const Job& day) {
    try {
        const Draft draft = method.run(zoneJob(day, peakDemand(day.problem), std::nullopt, 1));
        return draft.plans.empty() ? std::nullopt : std::optional(draft.plans.front());
    } catch (const InputError&) {
        // The peak may be more than the method takes; the day's own plans stand all the same.
        return std::nullopt;
    }
}

} // namespace

Draft chainThroughDay(const Method& method, const Job& day) {
    const int zones = sizeOf(day.problem.zones);
    Draft chain;
    std::optional<Plan> previous = day.request.live;
    for (int zone = 0; zone < zones; ++zone) {
        Draft draft = method.run(zoneJob(day, day.problem.zones[zone], previous, zones - zone + 1));
        chain.iterations += draft.iterations;
        chain.isCutShort |= draft.isCutShort;
        chain.outOfIterations |= draft.outOfIterations;
        for (const std::string& note : draft.notes)
            chain.notes.push_back(fmt::format("{}: {}", day.problem.zones[zone].zone, note));
        if (draft.plans.empty()) {
            chain.plans.clear();
            return chain;
        }
        previous = chain.plans.emplace_back(std::move(draft.plans.front()));
    }
    chain.staticPlan = planPeakDemand(method, day);
    return chain;
}

} // namespace retune
