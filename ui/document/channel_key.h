#pragma once

#include "core/model/network.h"

namespace retune::ui {

/// How channels are drawn. It holds for all plans of a project, so that a channel keeps its look and its
/// place in the band from zone to zone.
class ChannelKey {
public:
    static constexpr int none = -1;

    /// The channels of `plans` get the clearest looks, and those of `otherPlans` what is left.
    ChannelKey(const Project& project, const Network& network, const std::vector<const Plan*>& plans,
               const std::vector<const Plan*>& otherPlans);

    /// The band and any other channels in use, by rising frequency.
    const std::vector<int>& axis() const { return axis_; }
    /// The index in `axis`, or `none`.
    int placeOf(int channel) const { return knows(channel) ? places_[channel] : none; }
    /// The number of the look of the cells that have this as their first channel, or `none`.
    int lookOf(int channel) const { return knows(channel) ? looks_[channel] : none; }
    /// The look of each cell's first channel. Where there are more first channels than looks, a cell that
    /// would look like one that it must keep apart from takes another.
    std::vector<int> looksOfCells(const Network& network, const Plan& plan) const;

private:
    bool knows(int channel) const { return channel >= 0 && channel < sizeOf(places_); }
    void layOutAxis(const Network& network, const std::vector<const Plan*>& plans);
    void giveLooks(const Project& project, const Network& network, const std::vector<const Plan*>& plans);

    std::vector<int> axis_;
    // By channel.
    std::vector<int> places_;
    std::vector<int> looks_;
    /// How many channels have each look.
    std::vector<int> owners_;
};

} // namespace retune::ui
