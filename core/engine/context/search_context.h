// What the stages of one run share: the prepared problem, the archive, and the steps that several of them
// take.
#pragma once

#include "core/engine/anneal/annealer.h"
#include "core/engine/shared/archive.h"
#include "core/engine/shared/channel_choice.h"

namespace retune::engine {

/// What the stages of one run share.
struct SearchContext {
    SearchContext(const Job& given, const Effort& effort)
        : SearchContext(given, Preference::of(given), effort) {}
    SearchContext(const Job& given, const Preference& preference, const Effort& effort);

    const Job& job;
    Workbench bench;
    ChannelChooser chooser;
    Archive archive;
    std::optional<Plan> staticPlan;
    /// The answer, when a stage has ended the run without the archive.
    std::vector<Plan> conclusion;
    /// A stronger bound than the job's, once a stage has proved one.
    std::optional<Bound> provenBound;
    /// The plan on air after its quick repair, if that serves all demand.
    std::optional<Day> repaired;
    /// If it does not: about how many changes a repair takes.
    std::optional<int> changesOfFailedRepair;
    /// See `Draft::isCutShort`.
    bool isCutShort = false;

    const Plan* previous() const { return job.request.previous ? &*job.request.previous : nullptr; }
    const Preference& preference() const { return archive.preference(); }
    int spentBy(const Archive::Entry& entry) const { return preference().spentBy(entry.standing); }
    /// No plan spends less.
    int leastSpent() const { return preference().spentBy(preference().floor); }
    /// Whether each BCCH is to stay on one channel through a day of several zones.
    bool holdsBcchsStill() const;
    /// The annealer's problem for all zones together, with the plan on air and the BCCH rule.
    DayProblem problemOver(const Palette& palette, const Day& start, bool countsInterference) const;

    std::optional<Standing> offer(const Day& day) { return archive.offer(bench.plansOf(day)); }
    /// Makes a day without a retune the answer. The archive would score it, which `solve` does again anyway,
    /// and on a large day that would keep the user waiting after Stop.
    void conclude(const Day& day);
    /// Offers the day without a retune that the static plan holds.
    void offerStaticPlan();
    /// Offers the plan that is on air, cut down to each zone's demand, if it has enough carriers.
    void offerPlanOnAir();
    /// Offers its quick repair, unless it has been offered as it is.
    void offerQuickRepair(const Effort& effort);
    /// Blocking depends only on the numbers of carriers. Offers the quick repair that has those of the best
    /// plan, which is as good and mostly changes far less.
    void offerRepairAsGoodAsBest(const std::vector<int>& channels, const Effort& effort);
    /// A sweep of each zone.
    Day sweptDay(const Effort& effort);
    /// As much of the demand as the band holds, beginning from a day that lacks some.
    Day dayThatFits(Day start, const Effort& effort) const;
    /// The day with a BCCH for each dark cell that can have one, and then as many traffic carriers as fit.
    Day withBcchsFirst(Day day, const Effort& effort) const;
    /// Seeks and offers a day in these channels that has no retune between its zones. It begins from the plan
    /// on air, so for a single zone this is that plan, trimmed or extended.
    std::optional<Day> dayWithoutRetunes(const std::vector<int>& channels, const Effort& effort);

    /// Offers the day, and what the annealer makes of it with the same numbers of carriers in these channels.
    /// Stops at `enough` changes spent, and returns the fewest found. Interference does not grow if
    /// `holdsValue`.
    int reduceRetunes(const Day& start, const std::vector<int>& channels, int enough, bool holdsValue,
                      const Effort& effort);

    /// Keeps each cell of the best day on the same channels through the day, where that costs nothing.
    void reuseChannels(const Effort& effort);
};

/// The stages for span and channels, and for blocking, outage and interference.
void planSpectrum(SearchContext& search, const Effort& effort);
void planQuality(SearchContext& search, const Effort& effort);

/// Its name up to release 0.3.0.
using Search = SearchContext;

} // namespace retune::engine
