#include "core/methods/least_blocking/allocation.h"

#include "core/methods/plan_builder.h"
#include "core/model/erlang.h"

#include <algorithm>

namespace retune {
namespace {

/// Where signalling fills the first carriers, they share the gain of the first that carries a call.
double gainOfNextCarrier(const Spectrum& spectrum, double load, int carriers) {
    const int useful = std::max(carriers + 1, spectrum.signalling / spectrum.callsPerChannel + 1);
    return (lostErlangs(spectrum, load, carriers) - lostErlangs(spectrum, load, useful)) /
           (useful - carriers);
}

} // namespace

Plan allocateBand(const Job& job, const SharersPicker& pick) {
    const Network& network = job.network();
    const int cells = network.cellCount();
    PlanBuilder builder(network, std::vector(cells, network.band().size()));
    const auto gainOf = [&](int cell) {
        return gainOfNextCarrier(network.spectrum(), job.demand().erlangs[cell], builder.held(cell));
    };
    std::vector<double> nextGains(cells);
    for (int cell = 0; cell < cells; ++cell)
        nextGains[cell] = gainOf(cell);
    std::vector<double> gains(cells);
    int channelsLeft = network.band().size();
    for (const int channel : network.band().channels()) {
        if (job.deadline.passed() || std::ranges::none_of(nextGains, [](double gain) { return gain > 0; }))
            break;
        for (int cell = 0; cell < cells; ++cell)
            gains[cell] = builder.fits(cell, channel) ? nextGains[cell] : 0;
        for (const int cell : pick(gains, channelsLeft--))
            if (gains[cell] > 0) {
                builder.add(cell, channel);
                nextGains[cell] = gainOf(cell);
            }
    }
    return builder.plan();
}

std::vector<int> completedSharers(const Network& network, std::vector<int> chosen,
                                  const std::vector<int>& order) {
    std::vector<bool> excluded(network.cellCount());
    const auto exclude = [&](int cell) {
        excluded[cell] = true;
        for (const Neighbour& neighbour : network.conflicts(cell))
            excluded[neighbour.cell] = true;
    };
    std::ranges::for_each(chosen, exclude);
    for (const int cell : order)
        if (!excluded[cell])
            exclude(chosen.emplace_back(cell));
    return chosen;
}

} // namespace retune
