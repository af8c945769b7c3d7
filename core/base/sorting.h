#pragma once

#include <algorithm>
#include <vector>

namespace retune {

inline void sortWithoutRepeats(std::vector<int>& values) {
    std::ranges::sort(values);
    values.erase(std::unique(values.begin(), values.end()), values.end());
}

} // namespace retune
