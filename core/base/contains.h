#pragma once

#include <algorithm>

namespace retune {

/// What C++23 calls `std::ranges::contains`.
template <typename Range, typename Value>
bool contains(const Range& range, const Value& value) {
    return std::ranges::find(range, value) != std::ranges::end(range);
}

} // namespace retune
