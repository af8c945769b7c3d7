#include "core/simulation/estimates.h"

#include "core/base/numbers.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <limits>
#include <numeric>

namespace retune {
namespace {

constexpr double normalPoint = 1.959964;

Estimate around(double value, double variance, std::int64_t samples) {
    if (samples < 2)
        return {value, 0, std::numeric_limits<double>::infinity()};
    const double margin = studentT(samples - 1) * std::sqrt(std::max(0.0, variance));
    return {value, std::max(0.0, value - margin), value + margin};
}

} // namespace

double studentT(std::int64_t degreesOfFreedom) {
    constexpr std::array table = {12.706, 4.303, 3.182, 2.776, 2.571, 2.447, 2.365, 2.306, 2.262, 2.228};
    if (degreesOfFreedom <= sizeOf(table))
        return table[std::max<std::int64_t>(degreesOfFreedom, 1) - 1];
    // Fisher's expansion in 1/n, good to three decimals from here on.
    const double inverse = 1 / static_cast<double>(degreesOfFreedom);
    return normalPoint + inverse * (2.37227 + inverse * (2.8225 + inverse * 2.5558));
}

Estimate shareOf(std::int64_t hits, std::int64_t trials) {
    if (trials == 0)
        return {};
    const auto count = static_cast<double>(trials);
    const double share = static_cast<double>(hits) / count;
    const double pull = normalPoint * normalPoint / count;
    const double centre = (share + pull / 2) / (1 + pull);
    const double margin = std::sqrt(pull * (share * (1 - share) + pull / 4)) / (1 + pull);
    return {share, hits == 0 ? 0 : centre - margin, hits == trials ? 1 : centre + margin};
}

void Ratio::add(double part, double whole) {
    ++batches_;
    parts_ += part;
    wholes_ += whole;
    squaredParts_ += part * part;
    squaredWholes_ += whole * whole;
    products_ += part * whole;
}

void Ratio::add(const Ratio& other) {
    batches_ += other.batches_;
    parts_ += other.parts_;
    wholes_ += other.wholes_;
    squaredParts_ += other.squaredParts_;
    squaredWholes_ += other.squaredWholes_;
    products_ += other.products_;
}

Estimate Ratio::estimate() const {
    if (wholes_ <= 0)
        return {};
    const double ratio = parts_ / wholes_;
    const auto batches = static_cast<double>(batches_);
    const double residuals = squaredParts_ - 2 * ratio * products_ + ratio * ratio * squaredWholes_;
    return around(ratio, residuals * batches / std::max(1.0, batches - 1) / (wholes_ * wholes_), batches_);
}

Estimate Ratio::share() const {
    const Estimate batched = estimate();
    const Estimate independent = shareOf(std::llround(std::min(parts_, wholes_)), std::llround(wholes_));
    return {std::min(1.0, batched.value), std::min(batched.low, independent.low),
            std::min(1.0, std::max(batched.high, independent.high))};
}

Estimate meanOfSeries(std::span<const int> series) {
    const std::size_t batches = std::min<std::size_t>(5, series.size());
    Ratio mean;
    for (std::size_t batch = 0; batch < batches; ++batch) {
        const std::size_t first = series.size() * batch / batches;
        const auto values = series.subspan(first, series.size() * (batch + 1) / batches - first);
        mean.add(std::accumulate(values.begin(), values.end(), 0.0), sizeOf(values));
    }
    return mean.estimate();
}

void Histogram::add(int value, std::int64_t times) {
    counts_[value] += times;
    total_ += times;
}

void Histogram::add(const Histogram& other) {
    for (const auto& [value, times] : other.counts_)
        add(value, times);
}

Estimate Histogram::mean() const {
    if (total_ == 0)
        return {};
    const auto draws = static_cast<double>(total_);
    double sum = 0;
    for (const auto& [value, times] : counts_)
        sum += value * static_cast<double>(times);
    double squares = 0;
    for (const auto& [value, times] : counts_)
        squares += std::pow(value - sum / draws, 2) * static_cast<double>(times);
    return around(sum / draws, squares / std::max(1.0, draws - 1) / draws, total_);
}

Estimate Histogram::shareAbove(int value) const {
    std::int64_t above = 0;
    for (auto entry = counts_.upper_bound(value); entry != counts_.end(); ++entry)
        above += entry->second;
    return shareOf(above, total_);
}

int Histogram::ranked(double place) const {
    std::int64_t passed = 0;
    for (const auto& [value, times] : counts_) {
        passed += times;
        if (static_cast<double>(passed) >= place)
            return value;
    }
    return counts_.empty() ? 0 : counts_.rbegin()->first;
}

Estimate Histogram::exceededBy(double share) const {
    const auto draws = static_cast<double>(total_);
    const double place = draws - std::floor(draws * share + 1e-9);
    const double margin = normalPoint * std::sqrt(draws * share * (1 - share));
    // Too few draws say nothing about how far the tail reaches.
    const double high =
        place + margin > draws ? std::numeric_limits<double>::infinity() : ranked(place + margin + 1);
    return {1.0 * ranked(place), 1.0 * ranked(place - margin), high};
}

} // namespace retune
