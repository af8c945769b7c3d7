// The run packer gives every run of a day a channel, and so finds a day without a retune. It never breaks a
// rule: a run that has no channel takes its cheapest one and evicts the runs in the way, and its own weight
// rises, so that it is evicted less readily. This is partial colouring with ejection and vertex weighting.
#pragma once

#include "core/base/deadline.h"
#include "core/base/random.h"
#include "core/engine/runs/carrier_runs.h"
#include "core/engine/runs/run_table.h"
#include "core/engine/shared/workbench.h"

namespace retune::engine {

class RunPacker {
public:
    /// Works on `runs` in place. A run keeps its channel if that is in the palette; unless `areValid`, only
    /// if it also breaks no rule. With several regions, as many threads share the steps.
    RunPacker(const Workbench& bench, const Palette& palette, CarrierRuns& runs, bool areValid, int regions,
              Random& random);

    /// Gives each waiting run the lowest channel that is free for it, the longest runs first.
    void placeGreedily(const Deadline& deadline);
    /// Takes about so many steps on each thread, or fewer if every run is placed. Returns the most that one
    /// took.
    int advance(int steps);
    int waiting() const;

private:
    /// The waiting runs of one region, or of the borders, and what its thread needs for itself.
    struct alignas(64) Queue {
        Random random;
        std::vector<int> waiting;
        /// Runs that this queue's steps evicted, but that belong to another.
        std::vector<int> leaving;
        RunTable::SlotCosts priced;
        int steps = 0;
    };

    void work(Queue& queue, int steps);
    void step(Queue& queue);
    void exchangeEnds(Queue& queue, int index);
    void price(const CarrierRun& run, RunTable::SlotCosts& priced) const;
    void evictFor(Queue& queue, const CarrierRun& run, int slot);
    void evictFrom(Queue& queue, int group, Run zones, int slot);
    void evictOverload(Queue& queue, const CarrierRun& run, int zone, int slot);
    void place(int index, int slot);
    void lift(int index);
    void sortIntoQueues();
    void decayWeights();
    Queue& queueOf(int index) { return queues_[regionOf_[runs_[index].group]]; }

    const Workbench& bench_;
    const CarrierModel& model_;
    const Palette& palette_;
    int zones_;
    CarrierRuns& runs_;
    RunTable table_;
    /// By run: its slot, or while it waits, the one that it lost last.
    std::vector<int> slots_;
    /// The runs of group g are [firstRun_[g], firstRun_[g + 1]).
    std::vector<int> firstRun_;
    std::vector<int> regionOf_;
    std::vector<Queue> queues_;
    /// By zone and slot, under C/I.
    std::vector<CiChannel> ci_;
    std::int64_t stepsSinceDecay_ = 0;
};

} // namespace retune::engine
