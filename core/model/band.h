#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace retune {

/// A set of channel numbers. The default band is endless: 1 upwards.
class Band {
public:
    Band() = default;
    /// Reads "1-62,75-124". Throws InputError.
    static Band parse(std::string_view text);
    static Band range(int first, int last);
    /// Throws InputError when there are none, or one is out of range.
    static Band of(std::vector<int> channels);

    bool endless() const { return channels_.empty(); }
    bool contains(int channel) const;
    /// Ascending; empty for the endless band.
    const std::vector<int>& channels() const { return channels_; }
    int size() const { return static_cast<int>(channels_.size()); }
    int first() const { return endless() ? 1 : channels_.front(); }
    /// Of a finite band.
    int last() const { return channels_.back(); }
    /// What `parse` reads; empty for the endless band.
    std::string toString() const;

    bool operator==(const Band&) const = default;

private:
    std::vector<int> channels_;
};

/// How channel numbers lie in frequency. In E-GSM and R-GSM, 1023 is followed by 0.
enum class Numbering { Straight, GsmWrapped };

/// A channel's place in frequency order. Gaps and span are differences of steps.
constexpr int stepOf(Numbering numbering, int channel) {
    return numbering == Numbering::GsmWrapped && channel < 512 ? channel + 1024 : channel;
}

constexpr int channelAt(Numbering numbering, int step) {
    return numbering == Numbering::GsmWrapped && step >= 1024 ? step - 1024 : step;
}

} // namespace retune
