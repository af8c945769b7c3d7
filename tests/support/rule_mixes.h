#pragma once

#include "tests/support/random_projects.h"

namespace retune::test {

/// A recipe with a random choice of the hard rules, each in about a third of the cases.
inline Recipe mixOfRules(Random& random, int cells, int channels) {
    return {.cells = cells,
            .widestGap = random.between(1, 3),
            .channels = channels,
            .holes = random.chance(0.3),
            .blocked = random.chance(0.3),
            .locks = random.chance(0.3),
            .carrierRoles = random.chance(0.2),
            .ci = random.chance(0.3)};
}

} // namespace retune::test
