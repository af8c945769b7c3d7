#include "core/simulation/random_demand.h"

#include "core/base/limits.h"
#include "core/model/erlang.h"
#include "core/simulation/variates.h"

#include <algorithm>

namespace retune {
namespace {

int drawAround(Random& random, double mean, const DemandSpread& spread) {
    if (spread.kind == DemandSpread::Kind::Poisson)
        return drawPoisson(random, mean);
    return static_cast<int>(std::lround(std::max(0.0, mean * (1 + spread.deviation * drawNormal(random)))));
}

} // namespace

std::vector<int> drawDemand(Random& random, const Network& network, const Demand& zone,
                            const DemandSpread& spread) {
    std::vector<int> demand(network.cellCount());
    for (int cell = 0; cell < network.cellCount(); ++cell) {
        int drawn = 0;
        if (spread.kind == DemandSpread::Kind::Uniform)
            drawn = random.between(spread.low, spread.high);
        else if (zone.erlangs.empty())
            drawn = drawAround(random, zone.carriers[cell], spread);
        else
            drawn = carriersHolding(network.spectrum(), drawAround(random, zone.erlangs[cell], spread));
        demand[cell] = std::max(std::min(drawn, limits::carriersPerCell), sizeOf(network.locked(cell)));
    }
    return demand;
}

} // namespace retune
