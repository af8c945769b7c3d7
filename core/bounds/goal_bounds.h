#pragma once

#include "core/bounds/bounds.h"

// The bound of each goal. Callers outside this folder use `lowerBound`.
namespace retune {

Bound spanBound(const Problem& problem, const Deadline& deadline);
Bound channelsBound(const Problem& problem, const Deadline& deadline);
Bound outageBound(const Problem& problem, const Deadline& deadline);

inline void keepStronger(Bound& best, Bound other) {
    if (other.value > best.value)
        best = std::move(other);
}

} // namespace retune
