#pragma once

#include "core/base/deadline.h"
#include "core/exact/linear_model.h"
#include "core/model/network.h"

namespace retune {

/// How many carriers a finite band can hold. Every valid plan keeps within these limits.
struct Capacity {
    /// The terms' variables are cells, and stand for their numbers of carriers.
    struct Limit {
        std::vector<Term> cells;
        int room = 0;
    };

    std::vector<int> ofCell;
    std::vector<Limit> ofGroups;
};

Capacity capacityOf(const Network& network, const Deadline& deadline);

} // namespace retune
