#pragma once

#include <algorithm>
#include <chrono>
#include <limits>
#include <stop_token>
#include <utility>

namespace retune {

/// When long work must end: at the user's Stop, or after a time.
class Deadline {
public:
    static constexpr double never = std::numeric_limits<double>::infinity();

    explicit Deadline(std::stop_token stop = {}, double seconds = never)
        : stop_(std::move(stop)), seconds_(seconds) {}

    bool stopRequested() const { return stop_.stop_requested(); }
    bool passed() const { return stopRequested() || elapsed() >= seconds_; }
    double elapsed() const { return std::chrono::duration<double>(Clock::now() - start_).count(); }
    double remaining() const { return std::max(0.0, seconds_ - elapsed()); }
    const std::stop_token& stopToken() const { return stop_; }

    /// A deadline that starts now and ends after `seconds`, or with this one if that is sooner.
    Deadline within(double seconds) const { return Deadline(stop_, std::min(seconds, remaining())); }

private:
    using Clock = std::chrono::steady_clock;

    std::stop_token stop_;
    double seconds_;
    Clock::time_point start_ = Clock::now();
};

} // namespace retune
