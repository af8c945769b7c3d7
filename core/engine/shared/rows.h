// The engine's inner loop: the least weighted sum of several rows of costs, found with vector (SIMD)
// instructions.
#pragma once

#include "core/base/random.h"

#include <span>
#include <vector>

namespace retune::engine {

/// Rows are scanned this many floats at a time, and their width is a multiple of it.
constexpr int lanes = 8;

/// A row of costs by slot, and what it is multiplied by.
struct PricedRow {
    const float* row = nullptr;
    float factor = 1;
};

/// Its name in release 0.2.0.
using Term = PricedRow;

/// The rows of one scan. It grows as needed, and adding to it is cheaper than adding to a vector.
class RowList {
public:
    void clear() { count_ = 0; }
    void add(const float* row, float factor) {
        if (count_ == rows_.size())
            rows_.resize(2 * count_ + 1);
        rows_[count_].row = row;
        rows_[count_++].factor = factor;
    }
    std::span<const PricedRow> all() const { return {rows_.data(), count_}; }

private:
    std::vector<PricedRow> rows_;
    std::size_t count_ = 0;
};

struct Cheapest {
    int slot = -1;
    float cost = 0;
};

/// The slot at which the sum of the terms is least; -1 when all are infinite. This is the engine's inner
/// loop. It uses AVX2 where the processor has it, and gives the same answer where not.
Cheapest cheapestSlot(std::span<const PricedRow> terms, int width);

/// Adds `shape` times the factor to the row. The shape's size is a multiple of `lanes`.
void addScaled(float* row, std::span<const float> shape, float factor);

/// Gumbel noise. The cheapest slot of costs − T × noise is a draw from the Boltzmann distribution at
/// temperature T, so one scan both prices every channel and samples among them.
class Noise {
public:
    Noise(Random& random, int width);

    const float* row(Random& random) const { return &values_[random.below(starts)]; }

private:
    static constexpr int starts = 4096;
    std::vector<float> values_;
};

} // namespace retune::engine
