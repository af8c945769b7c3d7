#pragma once

#include "core/base/limits.h"

#include <algorithm>
#include <vector>

namespace retune {

/// A set of channel numbers or steps that is emptied in O(1), for loops over every cell of a large plan.
class ChannelMarks {
public:
    void clear() { ++stamp_; }

    /// Returns whether the channel is new to the set.
    bool mark(int channel) {
        const std::size_t index = indexOf(channel);
        if (index >= stamps_.size())
            stamps_.resize(2 * index + 1);
        const bool isNew = stamps_[index] != stamp_;
        stamps_[index] = stamp_;
        return isNew;
    }

    bool has(int channel) const {
        const std::size_t index = indexOf(channel);
        return index < stamps_.size() && stamps_[index] == stamp_;
    }

private:
    /// Numbers that no file can hold share the two ends.
    static std::size_t indexOf(int channel) { return std::clamp(channel, -1, 2 * limits::channelNumber) + 1; }

    std::vector<std::int64_t> stamps_;
    std::int64_t stamp_ = 1;
};

} // namespace retune
