#include "core/analysis/residue_clashes.h"

#include "core/base/phrase.h"

namespace retune {

std::vector<ResidueClash> findResidueClashes(const Network& network, const Plan& plan) {
    std::vector<ResidueClash> clashes;
    for (int cell = 0; cell < network.cellCount(); ++cell)
        for (const auto& [other, price] : network.residuePrices(cell))
            if (cell < other && !plan[cell].empty() && !plan[other].empty() &&
                (plan[cell].front() - plan[other].front()) % network.modulus() == 0)
                clashes.push_back({cell, other, price});
    return clashes;
}

std::string describe(const Network& network, const Plan& plan, const ResidueClash& clash) {
    return phrase("Clash: cells {} and {} are neighbours, and their PCIs {} and {} are equal mod {}",
                  network.id(clash.cell), network.id(clash.otherCell), plan[clash.cell].front(),
                  plan[clash.otherCell].front(), network.modulus());
}

} // namespace retune
