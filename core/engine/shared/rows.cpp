// Scans rows eight slots at a time, and draws the Gumbel noise that turns a minimum into a random choice.
#include "core/engine/shared/rows.h"

#include "core/engine/shared/vector_clones.h"

#include <cmath>
#include <cstring>
#include <limits>

namespace retune::engine {
namespace {

using Floats = float __attribute__((vector_size(lanes * sizeof(float))));
using Ints = int __attribute__((vector_size(lanes * sizeof(int))));

/// With `Count` known the terms stay in registers; 0 stands for any number.
template <int Count>
[[gnu::always_inline]] inline Cheapest scan(std::span<const PricedRow> terms, int width) {
    constexpr float infinity = std::numeric_limits<float>::infinity();
    const int count = Count > 0 ? Count : sizeOf(terms);
    Floats least = Floats{} + infinity;
    Ints where = {};
    Ints slots = {0, 1, 2, 3, 4, 5, 6, 7};
    for (int first = 0; first < width; first += lanes, slots += lanes) {
        Floats sum = {};
#pragma GCC unroll 6
        for (int term = 0; term < count; ++term) {
            Floats values;
            std::memcpy(&values, terms[term].row + first, sizeof values);
            sum += values * terms[term].factor;
        }
        const Ints better = sum < least;
        where = better ? slots : where;
        least = better ? sum : least;
    }
    // Branches on random costs would be mispredicted half of the time.
    const auto fold = [&](const Floats& otherLeast, const Ints& otherWhere) __attribute__((always_inline)) {
        const Ints better = otherLeast < least;
        where = better ? otherWhere : where;
        least = better ? otherLeast : least;
    };
    fold(__builtin_shufflevector(least, least, 4, 5, 6, 7, 0, 1, 2, 3),
         __builtin_shufflevector(where, where, 4, 5, 6, 7, 0, 1, 2, 3));
    fold(__builtin_shufflevector(least, least, 2, 3, 0, 1, 6, 7, 4, 5),
         __builtin_shufflevector(where, where, 2, 3, 0, 1, 6, 7, 4, 5));
    fold(__builtin_shufflevector(least, least, 1, 0, 3, 2, 5, 4, 7, 6),
         __builtin_shufflevector(where, where, 1, 0, 3, 2, 5, 4, 7, 6));
    return {least[0] < infinity ? where[0] : -1, least[0]};
}

} // namespace

RETUNE_ALSO_FOR_AVX2 Cheapest cheapestSlot(std::span<const PricedRow> terms, int width) {
    switch (terms.size()) {
    case 2:
        return scan<2>(terms, width);
    case 3:
        return scan<3>(terms, width);
    case 4:
        return scan<4>(terms, width);
    case 5:
        return scan<5>(terms, width);
    case 6:
        return scan<6>(terms, width);
    default:
        return scan<0>(terms, width);
    }
}

RETUNE_ALSO_FOR_AVX2 void addScaled(float* row, std::span<const float> shape, float factor) {
    for (std::size_t first = 0; first < shape.size(); first += lanes) {
        Floats sum;
        Floats added;
        std::memcpy(&sum, row + first, sizeof sum);
        std::memcpy(&added, &shape[first], sizeof added);
        sum += added * factor;
        std::memcpy(row + first, &sum, sizeof sum);
    }
}

Noise::Noise(Random& random, int width) : values_(starts + width) {
    for (float& value : values_)
        value = static_cast<float>(-std::log(-std::log(1e-12 + random.unit() * (1 - 2e-12))));
}

} // namespace retune::engine
