#pragma once

#include "core/model/network.h"

namespace retune {

/// Two neighbours whose PCIs are equal mod k. It breaks no rule, and is the cost of the goal `clashes`.
struct ResidueClash {
    int cell = 0;
    int otherCell = 0;
    double weight = 1;
};

/// Each pair once, ascending by its cells.
std::vector<ResidueClash> findResidueClashes(const Network& network, const Plan& plan);

/// A sentence that names the cells and their PCIs.
std::string describe(const Network& network, const Plan& plan, const ResidueClash& clash);

} // namespace retune
