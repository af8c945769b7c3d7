#include "core/analysis/steady_carriers.h"

#include "core/analysis/channel_marks.h"
#include "core/analysis/retunes.h"
#include "core/base/contains.h"

#include <algorithm>
#include <numeric>

namespace retune {
namespace {

/// Whether the control carrier may trade channels with this one.
bool mayTradeWithControl(const CarrierRules& rules, const Plan& plan, int cell, int carrier) {
    const Network& network = rules.network();
    if (carrier == 0 || !network.hasCarrierRoles())
        return true;
    for (const CarrierOnAir& moved :
         {CarrierOnAir{cell, 0, plan[cell][carrier]}, CarrierOnAir{cell, carrier, plan[cell][0]}}) {
        if (!network.allowsOnCarrier(cell, moved.carrier, moved.channel))
            return false;
        for (const int other : rules.tiedTo(cell))
            for (int theirs = 0; other != cell && theirs < sizeOf(plan[other]); ++theirs)
                if (rules.clash(moved, {other, theirs, plan[other][theirs]}))
                    return false;
    }
    return true;
}

/// Chooses each cell's BCCH zone by zone: the one that it has for as long as it keeps that channel, and then
/// the channel that will last longest. This is the greedy cover of a line by intervals.
class ControlChooser {
public:
    ControlChooser(const CarrierRules& rules, const std::optional<Plan>& live, std::vector<Plan>& plans,
                   bool cycle)
        : rules_(rules), live_(live), plans_(plans), cycle_(cycle) {}

    void choose(int zone, int cell) {
        Channels& channels = plans_[zone][cell];
        const Channels& before = channelsBefore(zone, cell);
        const auto wasControl = [&](int carrier) {
            return !before.empty() && channels[carrier] == before[0];
        };
        if (channels.size() < 2 || (zone > 0 && wasControl(0)))
            return;
        const int stretch = measureReach(zone, cell);
        const auto merit = [&](int carrier) {
            // One move away from the live BCCH is better than two every day.
            const bool needsNoDailyMove = zone == 0 && cycle_ && reach_[carrier] == stretch;
            const bool closesCycle = zone > 0 && cycle_ && isControlIn(plans_[0], cell, channels[carrier]);
            return std::tuple(needsNoDailyMove, wasControl(carrier), reach_[carrier], closesCycle,
                              live_ && isControlIn(*live_, cell, channels[carrier]));
        };
        int best = 0;
        for (int carrier = 1; carrier < sizeOf(channels); ++carrier) {
            // Among equals, a new channel as the BCCH lets the traffic carriers stay where they are.
            const bool isBetter = merit(carrier) > merit(best) ||
                                  (merit(carrier) == merit(best) && contains(before, channels[best]) &&
                                   !contains(before, channels[carrier]));
            if (isBetter && mayTradeWithControl(rules_, plans_[zone], cell, carrier))
                best = carrier;
        }
        std::swap(channels[0], channels[best]);
    }

private:
    static bool isControlIn(const Plan& plan, int cell, int channel) {
        return !plan[cell].empty() && plan[cell][0] == channel;
    }

    const Channels& channelsBefore(int zone, int cell) const {
        static const Channels nothing;
        if (zone > 0)
            return plans_[zone - 1][cell];
        return live_ ? (*live_)[cell] : nothing;
    }

    /// Counts for each carrier the other zones through which the cell keeps its channel without a break:
    /// those that follow, and for the first zone of a cycle also those that lead to it. Returns how many a
    /// channel has that lasts for as long as the cell stays on air.
    int measureReach(int zone, int cell) {
        const Channels& channels = plans_[zone][cell];
        const int zones = sizeOf(plans_);
        reach_.assign(channels.size(), 0);
        int stretch = 0;
        for (const int direction : {1, -1}) {
            std::vector<int> lasting(channels.size());
            std::iota(lasting.begin(), lasting.end(), 0);
            const int most = direction > 0 ? zones - 1 - zone : (zone == 0 && cycle_ ? zones - 1 : 0);
            for (int step = 1; step <= most && !lasting.empty(); ++step) {
                const Channels& other = plans_[residue(zone + direction * step, zones)][cell];
                if (other.empty())
                    break;
                ++stretch;
                held_.clear();
                for (const int channel : other)
                    held_.mark(channel);
                std::erase_if(lasting, [&](int carrier) { return !held_.has(channels[carrier]); });
                for (const int carrier : lasting)
                    ++reach_[carrier];
            }
        }
        return stretch;
    }

    const CarrierRules& rules_;
    const std::optional<Plan>& live_;
    std::vector<Plan>& plans_;
    bool cycle_;
    std::vector<int> reach_;
    ChannelMarks held_;
};

/// Lets kept traffic channels stay on their carriers, and leaves the BCCHs as they are.
void alignTraffic(const Network& network, const Plan& before, Plan& plan) {
    std::vector<int> controls;
    for (const Channels& channels : plan)
        controls.push_back(channels.empty() ? 0 : channels[0]);
    alignCarriers(network, before, plan);
    for (int cell = 0; cell < sizeOf(plan); ++cell)
        if (!plan[cell].empty())
            std::iter_swap(plan[cell].begin(), std::ranges::find(plan[cell], controls[cell]));
}

} // namespace

void steadyCarriers(const CarrierRules& rules, const std::optional<Plan>& live, std::vector<Plan>& plans,
                    bool cycle) {
    ControlChooser chooser(rules, live, plans, cycle);
    for (int zone = 0; zone < sizeOf(plans); ++zone) {
        for (int cell = 0; cell < sizeOf(plans[zone]); ++cell)
            chooser.choose(zone, cell);
        if (zone > 0 || live)
            alignTraffic(rules.network(), zone > 0 ? plans[zone - 1] : *live, plans[zone]);
    }
}

} // namespace retune
