#include "core/model/problem.h"

#include "core/model/erlang.h"
#include "core/model/gsm.h"

#include <algorithm>

namespace retune {

Problem Problem::withBand(Band band) const {
    return {std::make_shared<const Network>(network->withBand(std::move(band))), zones};
}

Problem makeProblem(const Project& project) {
    Problem problem{std::make_shared<const Network>(project), {}};
    for (const Zone& zone : project.zones)
        problem.zones.push_back(makeDemand(*problem.network, zone));
    return problem;
}

Demand makeDemand(const Network& network, const Zone& zone) {
    Demand demand{.zone = zone.name, .unit = zone.unit};
    if (demand.inErlangs())
        demand.erlangs = zone.demand;
    const int bcch = isGsm(network.spectrum()) ? 1 : 0;
    for (int cell = 0; cell < network.cellCount(); ++cell) {
        const double amount = zone.demand[cell];
        const int wanted =
            demand.inErlangs() ? carriersFor(network.spectrum(), amount) : static_cast<int>(amount);
        demand.carriers.push_back(std::max({wanted, bcch, sizeOf(network.locked(cell))}));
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
