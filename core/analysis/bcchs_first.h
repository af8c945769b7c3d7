#pragma once

#include "core/base/deadline.h"
#include "core/model/problem.h"

namespace retune {

struct BcchWishes {
    /// Its channels are taken where there is a choice. May be null.
    const Plan* onAir = nullptr;
    /// Otherwise no cell gets another BCCH than the one that it has in the plan or on air.
    bool mayMoveBcchs = true;
};

/// In a GSM band, a cell without a carrier is dark. This gives as many of those as it can a BCCH, at the cost
/// of other cells' traffic carriers, and returns how many that were. It breaks no rule. Channel numbers must
/// not wrap.
int putBcchsFirst(const Network& network, const Demand& demand, Plan& plan, const BcchWishes& wishes,
                  const Deadline& deadline);

} // namespace retune
