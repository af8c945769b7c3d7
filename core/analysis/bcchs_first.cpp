// A dark cell takes the channel that evicts least. Where that is another cell's BCCH, that cell looks for one
// in turn, and weighs more from then on. This is an ejection chain.
#include "core/analysis/bcchs_first.h"

#include "core/analysis/carrier_rules.h"
#include "core/analysis/violations.h"
#include "core/base/contains.h"
#include "core/base/random.h"
#include "core/model/gsm.h"

#include <cmath>
#include <deque>

namespace retune {
namespace {

class BcchFinder {
public:
    BcchFinder(const Network& network, Plan& plan, const BcchWishes& wishes)
        : network_(network), rules_(network), band_(network.band().channels()), plan_(plan), wishes_(wishes),
          evictions_(plan.size()) {}

    int lightDarkCells(const Deadline& deadline) {
        std::vector<int> stillDark;
        int lit = 0;
        for (int cell = 0; cell < network_.cellCount() && !deadline.passed(); ++cell) {
            if (!plan_[cell].empty())
                continue;
            if (const auto channel = cheapestChannel(cell, Evicting::Traffic)) {
                take(cell, *channel);
                ++lit;
            } else {
                stillDark.push_back(cell);
            }
        }
        for (const int cell : stillDark)
            if (wishes_.mayMoveBcchs && !deadline.passed() && lightByChain(cell))
                ++lit;
        return lit;
    }

    void fillUp(const Demand& demand) {
        for (int cell = 0; cell < network_.cellCount(); ++cell) {
            while (!plan_[cell].empty() && sizeOf(plan_[cell]) < demand.carriers[cell]) {
                const auto channel = cheapestChannel(cell, Evicting::Nothing);
                if (!channel)
                    break;
                plan_[cell].push_back(*channel);
            }
        }
    }

private:
    enum class Evicting { Nothing, Traffic, Bcchs };

    static constexpr int longestChain = 300;
    /// What the failed chains of one plan may cost together. A band that is far too narrow has many.
    static constexpr int mostWastedSteps = 30'000;
    static constexpr double bcchPrice = 100;

    double priceOfEvicting(int cell, int carrier, Evicting evicting) {
        if (evicting == Evicting::Nothing || contains(network_.locked(cell), plan_[cell][carrier]))
            return HUGE_VAL;
        if (carrier > 0)
            return 1;
        // Chance keeps a chain from going round in a circle.
        return evicting == Evicting::Bcchs && network_.locked(cell).empty()
                   ? bcchPrice * (1 + evictions_[cell]) * std::pow(10, random_.unit())
                   : HUGE_VAL;
    }

    double priceOfTaking(const CarrierOnAir& ours) const {
        if (!network_.allowsOnCarrier(ours.cell, ours.carrier, ours.channel))
            return HUGE_VAL;
        if (!wishes_.onAir || (*wishes_.onAir)[ours.cell].empty())
            return 0;
        const Channels& live = (*wishes_.onAir)[ours.cell];
        if (ours.carrier > 0)
            return contains(live, ours.channel) ? 0 : 0.5;
        if (ours.channel == live.front())
            return 0;
        return wishes_.mayMoveBcchs ? 0.5 : HUGE_VAL;
    }

    /// For the cell's next carrier.
    std::optional<int> cheapestChannel(int cell, Evicting evicting) {
        const int carrier = sizeOf(plan_[cell]);
        std::vector<double> prices(band_.size());
        std::ranges::transform(band_, prices.begin(), [&](int channel) {
            return priceOfTaking({cell, carrier, channel});
        });
        const int reach = network_.widestGap();
        for (const int other : rules_.tiedTo(cell))
            for (int theirs = 0; theirs < sizeOf(plan_[other]); ++theirs)
                for (auto near = std::ranges::upper_bound(band_, plan_[other][theirs] - reach);
                     near != band_.end() && *near < plan_[other][theirs] + reach; ++near)
                    if (rules_.clash({cell, carrier, *near}, {other, theirs, plan_[other][theirs]}))
                        prices[near - band_.begin()] += priceOfEvicting(other, theirs, evicting);
        const auto cheapest = std::ranges::min_element(prices);
        return std::isinf(*cheapest) ? std::nullopt : std::optional(band_[cheapest - prices.begin()]);
    }

    /// Returns the cells that go dark.
    std::vector<int> take(int cell, int channel) {
        std::vector<int> darkened;
        for (const int other : rules_.tiedTo(cell)) {
            Channels& channels = plan_[other];
            for (int theirs = sizeOf(channels) - 1; theirs >= 0; --theirs) {
                if (!rules_.clash({cell, 0, channel}, {other, theirs, channels[theirs]}))
                    continue;
                beforeChain_.try_emplace(other, channels);
                channels.erase(channels.begin() + theirs,
                               theirs == 0 ? channels.end() : channels.begin() + theirs + 1);
                if (theirs == 0)
                    darkened.push_back(other);
            }
        }
        beforeChain_.try_emplace(cell);
        plan_[cell] = {channel};
        return darkened;
    }

    /// Leaves the plan as it was if the chain does not end.
    bool lightByChain(int first) {
        beforeChain_.clear();
        std::deque<int> dark = {first};
        int steps = 0;
        for (; !dark.empty() && steps < longestChain && wastedSteps_ < mostWastedSteps; ++steps) {
            const auto channel = cheapestChannel(dark.front(), Evicting::Bcchs);
            if (!channel)
                break;
            ++evictions_[dark.front()];
            std::ranges::copy(take(dark.front(), *channel), std::back_inserter(dark));
            dark.pop_front();
        }
        if (dark.empty())
            return true;
        wastedSteps_ += steps;
        for (auto& [cell, channels] : beforeChain_)
            plan_[cell] = std::move(channels);
        return false;
    }

    const Network& network_;
    CarrierRules rules_;
    const std::vector<int>& band_;
    Plan& plan_;
    const BcchWishes& wishes_;
    std::vector<int> evictions_;
    std::map<int, Channels> beforeChain_;
    int wastedSteps_ = 0;
    Random random_{1};
};

} // namespace

int putBcchsFirst(const Network& network, const Demand& demand, Plan& plan, const BcchWishes& wishes,
                  const Deadline& deadline) {
    if (!isGsm(network.spectrum()) || network.band().endless() ||
        std::ranges::none_of(plan, &Channels::empty))
        return 0;
    Plan mended = plan;
    BcchFinder finder(network, mended, wishes);
    const int lit = finder.lightDarkCells(deadline);
    if (lit == 0)
        return 0;
    // The finder knows only the gaps between two carriers.
    if (!network.hasCi())
        finder.fillUp(demand);
    if (findViolations(network, mended).count > findViolations(network, plan).count)
        return 0;
    plan = std::move(mended);
    return lit;
}

} // namespace retune
