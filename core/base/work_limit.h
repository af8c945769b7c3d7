#pragma once

#include "core/base/deadline.h"

#include <cstdint>

namespace retune {

/// Limits a search by a count of steps, so that its answer repeats, and looks at the clock only now and then.
class WorkLimit {
public:
    WorkLimit(std::int64_t steps, Deadline deadline) : left_(steps), deadline_(std::move(deadline)) {}

    /// False once the steps are used up or the deadline has passed.
    bool spend(std::int64_t steps) {
        left_ -= steps;
        untilNextLook_ -= steps;
        if (untilNextLook_ <= 0) {
            untilNextLook_ = stepsBetweenLooks;
            if (deadline_.passed())
                left_ = -1;
        }
        return !exhausted();
    }

    bool exhausted() const { return left_ < 0; }
    std::int64_t left() const { return left_; }

private:
    static constexpr std::int64_t stepsBetweenLooks = 50'000;

    std::int64_t left_;
    std::int64_t untilNextLook_ = 0;
    Deadline deadline_;
};

} // namespace retune
