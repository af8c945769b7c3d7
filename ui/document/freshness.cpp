#include "ui/document/freshness.h"

#include <algorithm>

namespace retune::ui {
namespace {

bool planAlike(const Cell& a, const Cell& b) {
    return a.at == b.at && a.site == b.site && a.blocked == b.blocked && a.locked == b.locked &&
           a.frequency == b.frequency && a.allowed == b.allowed && a.installedTrxs == b.installedTrxs &&
           a.outsideNeighbours == b.outsideNeighbours;
}

/// The zone that this one was before an edit, which may have moved or renamed it.
const Zone* formerZone(const Project& before, const Project& after, int zone) {
    const auto named = std::ranges::find(before.zones, after.zones[zone].name, &Zone::name);
    if (named != before.zones.end())
        return &*named;
    return before.zoneCount() == after.zoneCount() ? &before.zones[zone] : nullptr;
}

} // namespace

Freshness Freshness::afterEdit(const Project& before, const Project& after,
                               const std::vector<int>& plannedZones, std::uint64_t unusedInputs) const {
    const bool sameNetwork = before.rules == after.rules && before.spectrum == after.spectrum &&
                             std::ranges::equal(before.cells, after.cells, planAlike);
    bool sameInputs =
        sameNetwork && before.zoneCount() == after.zoneCount() && before.livePlan == after.livePlan;
    Freshness next;
    for (int index = 0; index < after.zoneCount(); ++index) {
        const Zone& zone = after.zones[index];
        const Zone* former = formerZone(before, after, index);
        if (!former)
            continue;
        const bool same = sameNetwork && former->unit == zone.unit && former->demand == zone.demand;
        sameInputs = sameInputs && same && before.zones[index].name == zone.name;
        const bool fresh = std::ranges::count(plannedZones, index) > 0;
        if (zone.plan && !fresh && (!same || staleZones.contains(former->name)))
            next.staleZones.insert(zone.name);
    }
    next.inputs = sameInputs ? inputs : unusedInputs;
    return next;
}

} // namespace retune::ui
