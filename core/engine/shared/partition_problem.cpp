#include "core/engine/shared/partition_problem.h"

#include "core/base/limits.h"

#include <algorithm>

namespace retune::engine {

bool isPartition(const Network& network, const std::vector<int>& carriers) {
    if (!network.gapsAreAllRules() || network.widestGap() > 1 || network.modulus() > 0 ||
        network.band().endless() || network.band().size() > limits::modulus)
        return false;
    const auto pricesAdjacent = [](const Interferer& other) { return other.adjacentChannel > 0; };
    for (int cell = 0; cell < network.cellCount(); ++cell)
        if (carriers[cell] > 1 || !network.channelPrices(cell).empty() ||
            std::ranges::any_of(network.interferers(cell), pricesAdjacent))
            return false;
    return true;
}

} // namespace retune::engine
