#include "core/simulation/calls/channel_pool.h"
#include "core/simulation/calls/dynamic_allocation.h"

#include <algorithm>

namespace retune {
namespace {

class Borrowing final : public DynamicAllocation {
public:
    Borrowing(const Network& network, Airwaves& airwaves)
        : network_(network), airwaves_(airwaves), pool_(network, airwaves), own_(airwaves.plan()),
          borrowed_(own_.size()) {}

    void makeRoom(int cell) override {
        while (!airwaves_.hasRoom(cell)) {
            const std::optional<ChannelPool::Claim> claim = bestClaim(cell);
            if (!claim) {
                callLeft(cell);
                return;
            }
            pool_.take(*claim);
            for (const auto& [lender, channel] : claim->yielding)
                std::erase(borrowed_[lender], channel);
            if (std::ranges::find(own_[cell], claim->wanted.channel) == own_[cell].end())
                borrowed_[cell].push_back(claim->wanted.channel);
        }
    }

    void callLeft(int cell) override {
        while (!borrowed_[cell].empty() && airwaves_.roomWithout(cell, 1) >= 0) {
            const int channel = borrowed_[cell].back();
            if (pool_.mustStay({cell, channel}) && airwaves_.plan()[cell].size() > 1)
                return;
            borrowed_[cell].pop_back();
            pool_.giveUp({cell, channel});
            for (const Neighbour& rival : pool_.rivals(cell))
                unlock(rival, channel);
        }
    }

private:
    /// A cell asks for its own channels back before it borrows.
    std::optional<ChannelPool::Claim> bestClaim(int cell) const {
        for (const int channel : own_[cell])
            if (auto claim = pool_.claim({cell, channel}))
                return claim;
        return pool_.cheapestClaim(cell);
    }

    void unlock(const Neighbour& lender, int returned) {
        for (const int channel : own_[lender.cell]) {
            if (std::abs(network_.step(channel) - network_.step(returned)) >= lender.gap)
                continue;
            if (const auto claim = pool_.claim({lender.cell, channel}); claim && claim->yielding.empty())
                pool_.take(*claim);
        }
    }

    const Network& network_;
    Airwaves& airwaves_;
    ChannelPool pool_;
    Plan own_;
    Plan borrowed_;
};

} // namespace

std::unique_ptr<DynamicAllocation> makeBorrowing(const Network& network, Airwaves& airwaves) {
    return std::make_unique<Borrowing>(network, airwaves);
}

} // namespace retune
