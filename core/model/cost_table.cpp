#include "core/base/registered.h"
#include "core/model/cost.h"

namespace retune {

const std::vector<Cost>& allCosts() {
    static const std::vector<Cost> costs = {
        RETUNE_REGISTERED(Cost, interferenceCost),
        RETUNE_REGISTERED(Cost, clashCost),
    };
    return costs;
}

} // namespace retune
