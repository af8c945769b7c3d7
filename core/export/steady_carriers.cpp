#include "core/export/steady_carriers.h"

#include "core/analysis/retunes.h"

#include <algorithm>

namespace retune {
namespace {

bool holds(const Channels& channels, int channel) {
    return std::ranges::find(channels, channel) != channels.end();
}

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

/// In how many of the following zones the cell keeps the channel without a break.
int zonesKept(const std::vector<Plan>& plans, int zone, int cell, int channel) {
    int count = 0;
    while (count + 1 < sizeOf(plans) && holds(plans[(zone + count + 1) % plans.size()][cell], channel))
        ++count;
    return count;
}

/// The old BCCH if the cell keeps it. Else a channel that no carrier has yet, so that the others need not
/// move, and of those the one that lasts longest.
void chooseControl(const CarrierRules& rules, const Channels& before, std::vector<Plan>& plans, int zone,
                   int cell) {
    Channels& channels = plans[zone][cell];
    const auto merit = [&](int carrier) {
        const int channel = channels[carrier];
        return std::tuple(!before.empty() && channel == before[0], !holds(before, channel),
                          zonesKept(plans, zone, cell, channel));
    };
    int best = 0;
    for (int carrier = 1; carrier < sizeOf(channels); ++carrier)
        if (merit(carrier) > merit(best) && mayTradeWithControl(rules, plans[zone], cell, carrier))
            best = carrier;
    if (best > 0)
        std::swap(channels[0], channels[best]);
}

void steadyZone(const CarrierRules& rules, const Plan& before, std::vector<Plan>& plans, int zone) {
    Plan& plan = plans[zone];
    for (int cell = 0; cell < sizeOf(plan); ++cell)
        chooseControl(rules, before[cell], plans, zone, cell);
    const Plan chosen = plan;
    alignCarriers(rules.network(), before, plan);
    for (int cell = 0; cell < sizeOf(plan); ++cell)
        if (!plan[cell].empty())
            std::iter_swap(plan[cell].begin(), std::ranges::find(plan[cell], chosen[cell][0]));
}

} // namespace

void steadyCarriers(const CarrierRules& rules, const std::optional<Plan>& live, std::vector<Plan>& plans,
                    bool cycle) {
    if (live)
        steadyZone(rules, *live, plans, 0);
    for (int zone = 1; zone < sizeOf(plans); ++zone)
        steadyZone(rules, plans[zone - 1], plans, zone);
    if (live || !cycle)
        return;
    // A second round lets the first zone take over the BCCH that the day ends on.
    for (int zone = 0; zone < sizeOf(plans); ++zone)
        steadyZone(rules, plans[(zone + plans.size() - 1) % plans.size()], plans, zone);
}

} // namespace retune
