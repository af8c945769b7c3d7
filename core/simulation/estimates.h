#pragma once

#include <cstdint>
#include <map>
#include <span>

namespace retune {

/// A measured value, and its 95 % confidence interval. Every quantity here is 0 or more.
struct Estimate {
    double value = 0;
    double low = 0;
    /// Infinite when one sample gives no idea of the spread.
    double high = 0;

    bool covers(double truth) const { return low <= truth && truth <= high; }
    bool operator==(const Estimate&) const = default;
};

/// The point of Student's t distribution that 2.5 % of it exceeds.
double studentT(std::int64_t degreesOfFreedom);

/// The share of independent trials that are hits, with Wilson's interval.
Estimate shareOf(std::int64_t hits, std::int64_t trials);

/// Estimates Σ parts / Σ wholes from independent batches, each with a part and a whole.
class Ratio {
public:
    void add(double part, double whole = 1);
    void add(const Ratio& other);

    Estimate estimate() const;
    /// For counts of hits among trials. Batches with few hits or none say too little about their spread,
    /// so the interval is never narrower than that of independent trials.
    Estimate share() const;

private:
    std::int64_t batches_ = 0;
    double parts_ = 0;
    double wholes_ = 0;
    double squaredParts_ = 0;
    double squaredWholes_ = 0;
    double products_ = 0;
};

/// The mean of a series whose values depend on those before them, by the means of a few long batches.
Estimate meanOfSeries(std::span<const int> series);

/// How often each whole number was drawn.
class Histogram {
public:
    void add(int value, std::int64_t times = 1);
    void add(const Histogram& other);

    const std::map<int, std::int64_t>& counts() const { return counts_; }
    std::int64_t total() const { return total_; }
    Estimate mean() const;
    Estimate shareAbove(int value) const;
    /// The least value that at most `share` of the draws exceed, with the order statistics around it.
    Estimate exceededBy(double share) const;

    bool operator==(const Histogram&) const = default;

private:
    /// The draw at this place, from 1, in ascending order.
    int ranked(double place) const;

    std::map<int, std::int64_t> counts_;
    std::int64_t total_ = 0;
};

} // namespace retune
