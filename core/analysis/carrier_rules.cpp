#include "core/analysis/carrier_rules.h"

#include "core/base/sorting.h"
#include "core/model/parameter.h"

#include <algorithm>

namespace retune {

CarrierRules::CarrierRules(const Network& network) : network_(network), tied_(network.cellCount()) {
    for (int cell = 0; cell < network.cellCount(); ++cell) {
        std::vector<int>& tied = tied_[cell];
        for (const Tie& tie : network.ties(cell))
            tied.push_back(tie.cell);
        for (const Neighbour& neighbour : network.conflicts(cell))
            tied.push_back(neighbour.cell);
        sortWithoutRepeats(tied);
    }
}

bool CarrierRules::clash(const CarrierOnAir& one, const CarrierOnAir& other) const {
    const int distance = std::abs(network_.step(one.channel) - network_.step(other.channel));
    // A top clash does no lasting harm while identities are being changed, but a shared PCI drops calls.
    if (distance >= network_.widestGap() && (!network_.hasResidueTies() || !network_.parameter().isSpectrum))
        return false;
    const auto isBroken = [&](const Tie& tie) {
        return tie.between(one.carrier, other.carrier).isBrokenBy(distance);
    };
    return distance < network_.gap(one.cell, other.cell) ||
           std::ranges::any_of(std::ranges::equal_range(network_.ties(one.cell), other.cell, {}, &Tie::cell),
                               isBroken);
}

} // namespace retune
