#include "core/simulation/calls/channel_pool.h"
#include "core/simulation/calls/dynamic_allocation.h"

#include <algorithm>

namespace retune {
namespace {

class Lcar final : public DynamicAllocation {
public:
    Lcar(const Network& network, Airwaves& airwaves)
        : network_(network), airwaves_(airwaves), pool_(network, airwaves) {}

    void makeRoom(int cell) override {
        while (!airwaves_.hasRoom(cell)) {
            if (const auto claim = pool_.cheapestClaim(cell))
                pool_.take(*claim);
            else if (!retuneARival(cell))
                return;
        }
    }

    void callLeft(int /*cell*/) override {}

private:
    using Claim = ChannelPool::Claim;

    bool retuneARival(int cell) {
        std::map<int, std::optional<Claim>> escapes;
        std::optional<std::pair<Claim, Claim>> best;
        for (const int channel : pool_.channels()) {
            const std::optional<Claim> claim = pool_.claim({cell, channel}, 1);
            if (!claim)
                continue;
            const int rival = claim->busy->cell;
            if (!escapes.contains(rival))
                escapes[rival] = pool_.cheapestClaim(rival);
            const std::optional<Claim>& escape = escapes[rival];
            if (escape && independent(*claim, *escape) &&
                (!best || claim->harm + escape->harm < best->first.harm + best->second.harm))
                best.emplace(*claim, *escape);
        }
        if (!best)
            return false;
        pool_.move(best->first.busy->channel, best->second);
        pool_.take(best->first);
        return true;
    }

    /// Each was judged without the other, so they must not meet in frequency or draw on the same cell.
    bool independent(const Claim& claim, const Claim& escape) const {
        const int apart =
            std::abs(network_.step(claim.wanted.channel) - network_.step(escape.wanted.channel));
        return apart >= network_.widestGap() && std::ranges::none_of(escape.yielding, [&](auto carrier) {
                   return carrier.cell == claim.wanted.cell ||
                          std::ranges::count(claim.yielding, carrier.cell, &ChannelPool::CellChannel::cell) >
                              0;
               });
    }

    const Network& network_;
    Airwaves& airwaves_;
    ChannelPool pool_;
};

} // namespace

std::unique_ptr<DynamicAllocation> makeLcar(const Network& network, Airwaves& airwaves) {
    return std::make_unique<Lcar>(network, airwaves);
}

} // namespace retune
