#pragma once

#include "core/base/error.h"

#include <cmath>

namespace retune {

struct ValueRange {
    double least = 0;
    double most = 0;
};

/// Throws an InputError that names the key and the range.
inline void requireWithin(double value, double low, double high, std::string_view key) {
    if (std::isnan(value) || value < low || value > high)
        reject("{} is {}, but must be between {} and {}", key, value, low, high);
}

inline void requireWithin(double value, ValueRange range, std::string_view key) {
    requireWithin(value, range.least, range.most, key);
}

} // namespace retune
