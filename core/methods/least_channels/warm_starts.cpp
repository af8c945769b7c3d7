#include "core/methods/least_channels/warm_starts.h"

#include "core/methods/least_channels/sequential.h"
#include "core/methods/reconfiguration/channel_mapping.h"
#include "core/methods/runs.h"

#include <algorithm>
#include <numeric>

namespace retune {
namespace {

/// SA in the project's order, and on a grid also class by class of the patterns that repeat every few cells.
std::optional<Plan> startAfresh(const Job& job) {
    const Network& network = job.network();
    const int longestPeriod = network.layout() == LayoutKind::Free ? 1 : 6;
    std::optional<Plan> best;
    for (int period = 1; period <= longestPeriod; ++period) {
        PlanBuilder builder(network, job.demand().carriers);
        std::vector<int> cells = builder.waitingCells();

        std::ranges::stable_sort(cells, {}, [&](int cell) {
            return GridPoint{residue(network.at(cell).x, period), residue(network.at(cell).y, period)};
        });
        if (assignRoundRobin(builder, cells, job.deadline) &&
            (!best || shortfallAndChannels(job, builder.plan()) < shortfallAndChannels(job, *best)))
            best = builder.plan();
    }
    return best;
}

/// Keeps what it can of the old plan, cells with steady demand first, and lets SA add the rest.
std::optional<Plan> startFrom(const Job& job, const Plan& previous) {
    PlanBuilder builder(job.network(), job.demand().carriers);
    for (const bool steady : {true, false})
        for (int cell = 0; cell < sizeOf(previous) && !job.deadline.passed(); ++cell)
            if (steady == (sizeOf(previous[cell]) == job.demand().carriers[cell]))
                for (const int channel : previous[cell])
                    builder.offer(cell, channel);
    return assignRoundRobin(builder, builder.waitingCells(), job.deadline) ? std::optional(builder.plan())
                                                                           : std::nullopt;
}

} // namespace

std::pair<int, int> shortfallAndChannels(const Job& job, const Plan& plan) {
    int unserved = 0;
    for (int cell = 0; cell < sizeOf(plan); ++cell)
        unserved += job.demand().carriers[cell] - sizeOf(plan[cell]);
    return {unserved, sizeOf(channelsUsedBy(plan))};
}

std::optional<Plan> firstStart(const Job& job) {
    return job.request.previous ? startFrom(job, *job.request.previous) : startAfresh(job);
}

Plan improvedStart(const Job& job, Plan plan, const std::vector<bool>& free, const Deadline& deadline) {
    const std::vector<int>& carriers = job.demand().carriers;
    PlanBuilder fixed(job.network(), carriers);
    for (int cell = 0; cell < sizeOf(plan) && !deadline.passed(); ++cell)
        for (const int channel : free[cell] ? Channels() : plan[cell])
            fixed.offer(cell, channel);
    const int attempts = std::clamp(20'000 / std::accumulate(carriers.begin(), carriers.end(), 1), 1, 200);
    Random random(job.request.seed);
    auto standing = shortfallAndChannels(job, plan);
    for (int attempt = 0; attempt < attempts; ++attempt) {
        PlanBuilder builder = fixed;
        if (!assignRoundRobin(builder, neediestFirst(builder, random), deadline))
            break;
        if (const auto other = shortfallAndChannels(job, builder.plan()); other < standing) {
            standing = other;
            plan = builder.plan();
        }
    }
    return plan;
}

} // namespace retune
