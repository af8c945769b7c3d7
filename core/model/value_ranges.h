#pragma once

#include "core/base/error.h"
#include "core/model/project.h"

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

/// Throws InputError unless both are cells of the project.
inline void validatePair(const Project& project, int a, int b, std::string_view key, bool mayBeOneCell) {
    if (std::min(a, b) < 0 || std::max(a, b) >= project.cellCount())
        reject("{} refers to a cell that does not exist", key);
    if (a == b && !mayBeOneCell)
        reject("{} relates cell \"{}\" to itself", key, project.cells[a].id);
}

} // namespace retune
