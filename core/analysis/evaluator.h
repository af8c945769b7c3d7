#pragma once

#include "core/analysis/retunes.h"
#include "core/analysis/violations.h"
#include "core/model/goal.h"

namespace retune {

/// The figures of a plan, or of a day's plans together.
struct Figures {
    /// For a day, over the channels of all zones.
    int span = 0;
    int channels = 0;
    // For a day, the rest are sums over its zones.
    std::int64_t violations = 0;
    /// Channels demanded, those not assigned, and those assigned beyond demand. All 0 for Erlangs.
    int demanded = 0;
    int unserved = 0;
    int surplus = 0;
    /// The sum of all costs. In a project of identities, those are the clashes.
    double interference = 0;
    double offeredErlangs = 0;
    double lostErlangs = 0;
    /// In a GSM band, the cells that have no carrier, and so no BCCH on air.
    int silentCells = 0;
    /// The violations of the rules about identities.
    std::int64_t collisions = 0;
    std::int64_t confusions = 0;
    std::int64_t topClashes = 0;
    /// For Erlangs, what `unserved` is for channels: the carriers that cells lack for the grade of service.
    int belowGrade = 0;

    double blocking() const { return offeredErlangs > 0 ? lostErlangs / offeredErlangs : 0; }
    double value(Goal goal) const;
    /// The carriers that cells lack, whatever the unit of their demand.
    int lacking() const { return unserved + belowGrade; }
    /// No rule is broken. Unless the goal is outage, all demand is served and every GSM cell has its BCCH.
    bool valid(Goal goal) const {
        return violations == 0 && (goal == Goal::Outage || (unserved == 0 && silentCells == 0));
    }
};

struct Score : Figures {
    std::vector<Violation> broken;
};

struct DayScore : Figures {
    std::vector<Score> zones;
    /// From each zone to the next, the last to the first. Empty for a single zone.
    std::vector<Changes> transitions;
    /// The sum of the transitions, or for a single zone the change from the previous plan.
    Changes changes;
    /// The distinct channels that a cell uses through the day, summed over cells.
    int cellChannels = 0;
    /// The step from the live plan to the first zone, where the day was scored against one.
    std::optional<Changes> fromLive;
    /// The carriers that are away from their live channels at some time of the day. Beyond the retunes of
    /// `fromLive`, they include those that are off in the first zone and come back on another channel.
    int displaced = 0;
};

/// The one judge of a plan. Whatever a solver claims is scored again here.
Score evaluate(const Network& network, const Demand& demand, const Plan& plan);

/// `plans` holds one plan for each zone of the problem.
DayScore evaluate(const Problem& problem, std::span<const Plan> plans,
                  const std::optional<Plan>& previous = {});
/// The same, with the zones shared among so many threads.
DayScore evaluateOnThreads(const Problem& problem, std::span<const Plan> plans,
                           const std::optional<Plan>& previous, int threads);

/// The same for a day that starts from the live plan, if there is one.
DayScore evaluateFromLive(const Problem& problem, std::span<const Plan> plans,
                          const std::optional<Plan>& live);

/// Each cell's half of the interference of the pairs it is in, and the prices of its channels; these sum to
/// the total.
std::vector<double> interferenceByCell(const Network& network, const Plan& plan);

} // namespace retune
