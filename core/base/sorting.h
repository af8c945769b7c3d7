#pragma once

#include <algorithm>
#include <vector>

namespace retune {

template <typename Value>
void sortWithoutRepeats(std::vector<Value>& values) {
    std::ranges::sort(values);
    values.erase(std::unique(values.begin(), values.end()), values.end());
}

} // namespace retune
