#pragma once

#include "core/base/numbers.h"

#include <cstdint>
#include <utility>

namespace retune {

/// SplitMix64. Unlike the standard distributions, its draws are the same with every standard library.
class Random {
public:
    /// Generators with one seed and different streams are independent.
    explicit Random(std::uint64_t seed, std::uint64_t stream = 0) : state_(mix(mix(seed) + stream)) {}

    std::uint64_t next() { return mix(state_ += 0x9e3779b97f4a7c15ULL); }
    /// Uniform in [0, limit).
    int below(int limit) {
        return static_cast<int>(((next() >> 32) * static_cast<std::uint64_t>(limit)) >> 32);
    }
    /// Uniform in [low, high].
    int between(int low, int high) { return low + below(high - low + 1); }
    /// Uniform in [0, 1).
    double unit() { return static_cast<double>(next() >> 11) * 0x1p-53; }
    bool chance(double probability) { return unit() < probability; }

    template <typename Container>
    const auto& pick(const Container& items) {
        return items[below(sizeOf(items))];
    }

    template <typename Container>
    void shuffle(Container& items) {
        for (int last = sizeOf(items) - 1; last > 0; --last)
            std::swap(items[last], items[below(last + 1)]);
    }

private:
    static std::uint64_t mix(std::uint64_t bits) {
        bits = (bits ^ (bits >> 30)) * 0xbf58476d1ce4e5b9ULL;
        bits = (bits ^ (bits >> 27)) * 0x94d049bb133111ebULL;
        return bits ^ (bits >> 31);
    }

    std::uint64_t state_;
};

} // namespace retune
