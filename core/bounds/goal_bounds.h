#pragma once

#include "core/bounds/bounds.h"

#include <cmath>

// The bound of each goal. Callers outside this folder use `lowerBound`.
namespace retune {

Bound spanBound(const Problem& problem, const Deadline& deadline);
Bound channelsBound(const Problem& problem, const Deadline& deadline);
Bound outageBound(const Problem& problem, const Deadline& deadline);
Bound blockingBound(const Problem& problem, const Deadline& deadline);

/// The least whole number that a computed bound implies, allowing for its rounding errors.
inline double roundedUp(double bound) {
    return std::max(0.0, std::ceil(bound - 1e-6 - 1e-10 * std::abs(bound)));
}

inline void keepStronger(Bound& best, Bound other) {
    if (other.value > best.value)
        best = std::move(other);
}

} // namespace retune
