#include "core/export/carrier_rules.h"

#include "core/base/sorting.h"

#include <algorithm>

namespace retune {

CarrierRules::CarrierRules(const Network& network)
    : network_(network), tied_(network.cellCount()), handsOverTo_(network.cellCount()) {
    for (const auto& [from, to] : network.handovers()) {
        handsOverTo_[from].push_back(to);
        tied_[from].push_back(to);
        tied_[to].push_back(from);
    }
    for (int cell = 0; cell < network.cellCount(); ++cell) {
        std::vector<int>& tied = tied_[cell];
        tied.push_back(cell);
        for (const Neighbour& neighbour : network.conflicts(cell))
            tied.push_back(neighbour.cell);
        sortWithoutRepeats(tied);
        std::ranges::sort(handsOverTo_[cell]);
    }
}

bool CarrierRules::clash(const CarrierOnAir& one, const CarrierOnAir& other) const {
    const int distance = std::abs(network_.step(one.channel) - network_.step(other.channel));
    if (distance >= network_.widestGap())
        return false;
    const auto breaksHandover = [&](const CarrierOnAir& from, const CarrierOnAir& to) {
        return distance < network_.handoverGap(from.carrier, to.carrier) &&
               std::ranges::binary_search(handsOverTo_[from.cell], to.cell);
    };
    return distance < network_.gap(one.cell, other.cell) || breaksHandover(one, other) ||
           breaksHandover(other, one);
}

} // namespace retune
