#pragma once

#include "core/base/random.h"

#include <cmath>
#include <span>
#include <vector>

// Random draws that, unlike the standard library's, are the same everywhere.
namespace retune {

/// With mean 1.
inline double drawExponential(Random& random) {
    return -std::log(1 - random.unit());
}

/// With mean 0 and variance 1.
double drawNormal(Random& random);

int drawPoisson(Random& random, double mean);

/// Picks an index in proportion to its weight, in constant time (Walker's alias method).
class WeightedChoice {
public:
    explicit WeightedChoice(std::span<const double> weights);

    double total() const { return total_; }
    /// Some weight must be positive.
    int draw(Random& random) const {
        const int index = random.below(sizeOf(slots_));
        return random.chance(slots_[index].keep) ? index : slots_[index].alias;
    }

private:
    struct Slot {
        double keep = 1;
        int alias = 0;
    };

    std::vector<Slot> slots_;
    double total_;
};

} // namespace retune
