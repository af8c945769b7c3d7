// Which run holds each slot of each group in each zone, as its weight. From this table the run packer prices
// every slot for a run by reading the rows of its neighbours. Placing a run writes only to its own group's
// rows.
#pragma once

#include "core/engine/shared/day_problem.h"

namespace retune::engine {

class RunTable {
public:
    using Weight = std::int16_t;
    /// Sums stop here. It also marks the slots that a group may not use.
    static constexpr Weight barred = 16'000;

    /// The answer of `price`, and the room in which it works. Each thread has its own.
    struct SlotCosts {
        std::vector<Weight> costs;
        std::vector<const Weight*> rivals;
        std::vector<int> offsets;
    };

    /// Throws InputError when the table would be larger than the limit.
    RunTable(const CarrierModel& model, const Palette& palette, int zones);

    /// 0 takes the run off the slot.
    void write(int group, Run run, int slot, int weight);
    bool holds(int group, Run run, int slot) const;
    /// Sets, for each slot, the weight of the runs that a run of this group would have to evict there.
    void price(int group, Run run, SlotCosts& priced) const;

private:
    std::size_t rowOf(int group, int zone) const {
        return (static_cast<std::size_t>(group) * zones_ + zone) * stride_ + margin_;
    }
    void addResidues(int group, Run run, std::vector<Weight>& costs) const;

    const CarrierModel& model_;
    const Palette& palette_;
    int zones_;
    int width_;
    int margin_;
    int stride_;
    std::vector<Weight> weights_;
    /// The palette's barriers, as weights.
    std::vector<Weight> barriers_;
};

/// A slot of the least cost, the first of them from `start` on and round the end. -1 when all are barred.
int cheapestFrom(const std::vector<RunTable::Weight>& costs, int start);

} // namespace retune::engine
