// The channels of one search, numbered as the columns of its tables. In graph colouring these are the
// colours.
#pragma once

#include "core/engine/shared/carrier_model.h"

namespace retune::engine {

/// The channels that one search may use, laid out as slots in a row. Close channels keep their distance;
/// wide holes shrink to the widest gap.
class Palette {
public:
    /// `channels` is ascending.
    Palette(const CarrierModel& model, std::vector<int> channels);

    const std::vector<int>& channels() const { return channels_; }
    /// The slots to scan, some of them without a channel.
    int width() const { return sizeOf(channelAt_); }
    /// -1 where there is none.
    int channelAt(int slot) const { return channelAt_[slot]; }
    int slotOf(int channel) const;
    /// How far a gap reaches past either end of a row.
    int margin() const { return margin_; }

    /// For one group: 0 at the slots that it may use and infinity at the others.
    const float* barrier(int group) const { return barrierRow(barrierIndex(group)); }
    /// Groups that may use the same slots share a row.
    int barrierIndex(int group) const { return barrierOf_[group]; }
    int barrierCount() const { return static_cast<int>(barriers_.size() / channelAt_.size()); }
    const float* barrierRow(int index) const { return &barriers_[index * channelAt_.size()]; }

private:
    std::vector<int> channels_;
    std::vector<int> slots_;
    std::vector<int> channelAt_;
    int margin_;
    std::vector<float> barriers_;
    std::vector<int> barrierOf_;
};

/// Throws InputError when a table with so many entries would be larger than the limit.
void requireSearchable(std::int64_t entries);

/// A float for each row and slot of a palette. Writes up to the margin past a row's ends are harmless.
class SlotTable {
public:
    SlotTable() = default;
    /// Throws InputError when the table would be larger than the limit.
    SlotTable(const Palette& palette, std::int64_t rows);

    std::int64_t stride() const { return stride_; }
    float* operator[](int row) { return values_.data() + margin_ + row * stride_; }
    const float* operator[](int row) const { return values_.data() + margin_ + row * stride_; }

private:
    std::int64_t margin_ = 0;
    std::int64_t stride_ = 0;
    std::vector<float> values_;
};

/// Adds to the slots that are less than `gap` from `slot`.
inline void addAround(float* row, int slot, int gap, float amount) {
    row[slot] += amount;
    for (int distance = 1; distance < gap; ++distance) {
        row[slot - distance] += amount;
        row[slot + distance] += amount;
    }
}

/// Adds to the slots that leave the same remainder as `slot`.
inline void addToResidue(float* row, int width, int slot, int modulus, float amount) {
    for (int same = slot % modulus; same < width; same += modulus)
        row[same] += amount;
}

} // namespace retune::engine
