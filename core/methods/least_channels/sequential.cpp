// The sequential assignment SA of Liu, Daniels and Chandra, "Channel Assignment for Time-Varying Demand",
// section III-B. The cells are taken in the project's order, and an old plan plays no part.
#include "core/methods/least_channels/sequential.h"

#include "core/base/phrase.h"
#include "core/methods/published.h"
#include "core/methods/refusals.h"
#include "core/methods/runs.h"

namespace retune {
namespace {

Draft runSequential(const Job& job) {
    PlanBuilder builder(job.network(), job.demand().carriers);
    return assignRoundRobin(builder, builder.waitingCells(), job.deadline) ? draftOf(job, builder.plan())
                                                                           : Draft();
}

} // namespace

bool assignRoundRobin(PlanBuilder& builder, std::vector<int> cells, const Deadline& deadline) {
    // A channel that does not fit never will.
    std::vector<std::optional<int>> lowestFree(builder.network().cellCount(), 0);
    while (!cells.empty()) {
        for (const int cell : cells) {
            if (deadline.passed())
                return false;
            lowestFree[cell] = builder.firstFit(cell, *lowestFree[cell]);
            if (lowestFree[cell])
                builder.add(cell, *lowestFree[cell]);
        }
        std::erase_if(cells, [&](int cell) { return !lowestFree[cell] || builder.lacking(cell) == 0; });
    }
    return true;
}

Method sequentialMethod() {
    return {.name = "sequential",
            .summary = phrase("Goes round the cells, giving each the lowest channel that fits"),
            .source = papers::leastChannels,
            .goals = {Goal::Channels, Goal::Span, Goal::Outage},
            .refusal = refusalUnless({Need::NoCarrierRoles}),
            .run = runSequential,
            .rules = gapAndCiRules()};
}

} // namespace retune
