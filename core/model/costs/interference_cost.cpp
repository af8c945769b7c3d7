// The project's interference matrix, as COST 259 scores it.
#include "core/model/cost.h"
#include "core/model/parameter.h"

namespace retune {

Cost interferenceCost() {
    return {.impose = [](const Project& project, PriceList& prices) {
        // Between identities, the matrix only weighs the clashes.
        if (!parameterOf(project).isSpectrum)
            return;
        const auto significant = [&](double value) {
            return value >= project.rules.interferenceFloor ? value : 0.0;
        };
        for (const Interference& entry : project.rules.interference)
            prices.pricePair(entry.from, entry.to, significant(entry.coChannel),
                             significant(entry.adjacentChannel));
    }};
}

} // namespace retune
