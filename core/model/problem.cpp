#include "core/model/problem.h"

#include "core/model/erlang.h"
#include "core/model/gsm.h"
#include "core/model/parameter.h"

#include <algorithm>

namespace retune {
namespace {

/// A cell whose locks are all on traffic carriers needs one carrier more than those, even when it is idle.
/// Otherwise its BCCH would have to move onto a locked channel, which in a dual-band cell is in the other
/// band.
void keepRoomForLiveBcchs(Problem& problem, const Plan& live) {
    for (int cell = 0; cell < sizeOf(live); ++cell) {
        const auto locks = problem.network->locked(cell);
        const auto isOnTrafficCarrier = [&](int lock) {
            return !live[cell].empty() &&
                   std::find(live[cell].begin() + 1, live[cell].end(), lock) != live[cell].end();
        };
        if (std::ranges::all_of(locks, isOnTrafficCarrier) &&
            sizeOf(locks) < problem.network->mostCarriers(cell))
            for (Demand& zone : problem.zones)
                zone.carriers[cell] = std::max(zone.carriers[cell], sizeOf(locks) + 1);
    }
}

} // namespace

Problem Problem::onlyZones(const std::vector<int>& chosen) const {
    Problem part{network, {}};
    for (const int zone : chosen)
        part.zones.push_back(zones[zone]);
    return part;
}

Problem Problem::withBand(Band band) const {
    return {std::make_shared<const Network>(network->withBand(std::move(band))), zones};
}

Problem makeProblem(const Project& project) {
    return makeProblem(project, std::make_shared<const Network>(project));
}

Problem makeProblem(const Project& project, std::shared_ptr<const Network> network) {
    Problem problem{std::move(network), {}};
    for (const Zone& zone : project.zones)
        problem.zones.push_back(makeDemand(*problem.network, zone));
    if (project.livePlan && isGsm(project.spectrum))
        keepRoomForLiveBcchs(problem, *project.livePlan);
    return problem;
}

int carriersDemanded(const Spectrum& spectrum, const Zone& zone, int cell) {
    return zone.unit == DemandUnit::Erlangs ? carriersFor(spectrum, zone.demand[cell])
                                            : static_cast<int>(zone.demand[cell]);
}

Demand makeDemand(const Network& network, const Zone& zone) {
    Demand demand{.zone = zone.name, .unit = zone.unit};
    if (demand.inErlangs())
        demand.erlangs = zone.demand;
    const bool hasBcchs = isGsm(network.spectrum());
    for (int cell = 0; cell < network.cellCount(); ++cell) {
        const int wanted =
            network.parameter().followsDemand ? carriersDemanded(network.spectrum(), zone, cell) : 1;
        const auto locks = network.locked(cell);
        const bool needsBcch = hasBcchs && std::ranges::none_of(locks, [&](int lock) {
                                   return network.allowsOnCarrier(cell, 0, lock);
                               });
        const int least = sizeOf(locks) + (needsBcch ? 1 : 0);
        demand.carriers.push_back(std::min(std::max(wanted, least), network.mostCarriers(cell)));
    }
    return demand;
}

Demand peakDemand(const Problem& problem) {
    Demand peak = problem.zones.front();
    peak.zone = "static";
    for (const Demand& zone : problem.zones) {
        if (zone.unit != peak.unit)
            peak.unit = DemandUnit::Channels;
        if (zone.erlangs.empty())
            peak.erlangs.clear();
        for (int cell = 0; cell < sizeOf(peak.carriers); ++cell) {
            peak.carriers[cell] = std::max(peak.carriers[cell], zone.carriers[cell]);
            if (!peak.erlangs.empty())
                peak.erlangs[cell] = std::max(peak.erlangs[cell], zone.erlangs[cell]);
        }
    }
    return peak;
}

} // namespace retune
