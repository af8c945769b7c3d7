#include "core/simulation/variates.h"

#include <algorithm>
#include <numbers>
#include <numeric>

namespace retune {
namespace {

/// Stirling's series. std::lgamma writes a global, so it is not safe on several threads.
double logFactorial(double count) {
    const double x = count + 1;
    return (x - 0.5) * std::log(x) - x + 0.5 * std::log(2 * std::numbers::pi) + 1 / (12 * x) -
           1 / (360 * x * x * x);
}

/// Hörmann's transformed rejection, for a mean of 10 or more.
int drawLargePoisson(Random& random, double mean) {
    const double b = 0.931 + 2.53 * std::sqrt(mean);
    const double a = -0.059 + 0.02483 * b;
    while (true) {
        const double u = random.unit() - 0.5;
        const double v = random.unit();
        const double edge = 0.5 - std::abs(u);
        const double count = std::floor((2 * a / edge + b) * u + mean + 0.43);
        if (edge >= 0.07 && v <= 0.9277 - 3.6224 / (b - 2))
            return static_cast<int>(count);
        if (count < 0 || (edge < 0.013 && v > edge))
            continue;
        const double hat = (1.1239 + 1.1328 / (b - 3.4)) / (a / (edge * edge) + b);
        if (std::log(v * hat) <= count * std::log(mean) - mean - logFactorial(count))
            return static_cast<int>(count);
    }
}

} // namespace

double drawNormal(Random& random) {
    const double radius = std::sqrt(2 * drawExponential(random));
    return radius * std::cos(2 * std::numbers::pi * random.unit());
}

int drawPoisson(Random& random, double mean) {
    if (mean >= 10)
        return drawLargePoisson(random, mean);
    const double limit = std::exp(-mean);
    int count = 0;
    for (double product = random.unit(); product > limit; ++count)
        product *= random.unit();
    return count;
}

WeightedChoice::WeightedChoice(std::span<const double> weights)
    : slots_(weights.size()), total_(std::accumulate(weights.begin(), weights.end(), 0.0)) {
    if (total_ <= 0)
        return;
    const int heaviest = static_cast<int>(std::ranges::max_element(weights) - weights.begin());
    std::vector<int> light;
    std::vector<int> heavy;
    for (int index = 0; index < sizeOf(weights); ++index) {
        slots_[index] = {weights[index] / total_ * sizeOf(weights), heaviest};
        (slots_[index].keep < 1 ? light : heavy).push_back(index);
    }
    while (!light.empty() && !heavy.empty()) {
        Slot& filled = slots_[light.back()];
        light.pop_back();
        filled.alias = heavy.back();
        slots_[filled.alias].keep -= 1 - filled.keep;
        if (slots_[filled.alias].keep < 1) {
            light.push_back(filled.alias);
            heavy.pop_back();
        }
    }
}

} // namespace retune
