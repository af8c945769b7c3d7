// Tzifa et al., "Adaptive Radio Spectrum Allocation", section 4.3. In the cell-level phase, the sets C_nis,
// C_ois and R are read from a live count of each channel's users. That mends two slips in the paper: step 1
// adds the channel to R where it means the cell, and step 3 does not withdraw a channel once it is taken.
#include "core/methods/least_blocking/harmonisation.h"

#include "core/methods/reconfiguration/channel_mapping.h"

#include <algorithm>
#include <map>
#include <set>

namespace retune {
namespace {

class CellSwaps {
public:
    CellSwaps(const Network& network, Plan& plan, const Plan& previous)
        : network_(network), plan_(plan), missed_(plan.size()), fresh_(plan.size()), rank_(plan.size()) {
        const auto holds = [](const Channels& channels, int channel) {
            return std::ranges::find(channels, channel) != channels.end();
        };
        for (int cell = 0; cell < sizeOf(plan); ++cell) {
            for (const int channel : previous[cell])
                if (network.allows(cell, channel) && !holds(plan[cell], channel))
                    missed_[cell][channel] = 0;
            std::ranges::copy_if(plan[cell], std::back_inserter(fresh_[cell]),
                                 [&](int channel) { return !holds(previous[cell], channel); });
        }
        for (int cell = 0; cell < sizeOf(plan); ++cell)
            for (const int channel : plan[cell])
                countUse(cell, channel, 1);
        for (int cell = 0; cell < sizeOf(plan); ++cell)
            rerank(cell);
    }

    /// Steps 2 and 3, for the cell with the most old channels to be had. False when there is none.
    bool swapOnce() {
        if (ready_.empty())
            return false;
        const int cell = ready_.begin()->second;
        const int regained = std::ranges::find(missed_[cell], 0, &Missed::value_type::second)->first;
        const int released =
            std::ranges::max(fresh_[cell], {}, [&](int channel) { return freedBy(cell, channel); });
        std::ranges::replace(plan_[cell], released, regained);
        missed_[cell].erase(regained);
        std::erase(fresh_[cell], released);
        countUse(cell, regained, 1);
        countUse(cell, released, -1);
        rerank(cell);
        for (const Neighbour& neighbour : network_.conflicts(cell))
            rerank(neighbour.cell);
        return true;
    }

private:
    /// The old channels that a cell lacks, each with the number of its interferers that use it.
    using Missed = std::map<int, int>;

    void countUse(int cell, int channel, int change) {
        for (const Neighbour& neighbour : network_.conflicts(cell))
            if (const auto missed = missed_[neighbour.cell].find(channel);
                missed != missed_[neighbour.cell].end())
                missed->second += change;
    }

    /// The cells that only this one keeps from regaining the channel.
    std::ptrdiff_t freedBy(int cell, int channel) const {
        return std::ranges::count_if(network_.conflicts(cell), [&](const Neighbour& neighbour) {
            const auto missed = missed_[neighbour.cell].find(channel);
            return missed != missed_[neighbour.cell].end() && missed->second == 1;
        });
    }

    void rerank(int cell) {
        ready_.erase({rank_[cell], cell});
        rank_[cell] = -std::ranges::count(missed_[cell], 0, &Missed::value_type::second);
        if (rank_[cell] < 0 && !fresh_[cell].empty())
            ready_.emplace(rank_[cell], cell);
    }

    const Network& network_;
    Plan& plan_;
    std::vector<Missed> missed_;
    /// The channels that each cell did not hold before.
    Plan fresh_;
    /// Minus the number of old channels that a cell could take now; and the cells that can swap, by that.
    std::vector<std::ptrdiff_t> rank_;
    std::set<std::pair<std::ptrdiff_t, int>> ready_;
};

} // namespace

Plan harmonisedAcrossNetwork(const Network& network, const Plan& plan, const Plan& previous,
                             const Deadline& deadline) {
    std::vector<int> targets = channelsUsedBy({channelsUsedBy(plan), channelsUsedBy(previous)});
    std::erase_if(targets, [&](int channel) { return !network.band().contains(channel); });
    return mappedOnto(plan, previous, targets, deadline);
}

Plan harmonisedCellByCell(const Network& network, Plan plan, const Plan& previous, const Deadline& deadline) {
    if (deadline.passed())
        return plan;
    CellSwaps swaps(network, plan, previous);
    while (!deadline.passed() && swaps.swapOnce()) {
    }
    return plan;
}

} // namespace retune
