#pragma once

#include "core/model/network.h"

namespace retune {

/// What happens to carriers between two plans.
struct Changes {
    int kept = 0;
    /// On air before and after, but on another channel.
    int retunes = 0;
    int added = 0;
    int removed = 0;
    /// Cells that are on air before and after, and whose carrier 0 changes channel.
    int bcchMoves = 0;
    /// Kept channels that pass between the BCCH and a traffic carrier of their cell. Each takes a step of
    /// the work order, but is not a retune.
    int exchanges = 0;

    Changes& operator+=(const Changes& other);
    /// Compares the four counts that do not depend on the order of a cell's channels.
    bool operator==(const Changes& other) const;
};

/// The sums of `carrierChanges`.
Changes changesBetween(const Channels& before, const Channels& after);
Changes changesBetween(const Plan& before, const Plan& after);

/// Summed over each step of the day, the last zone back to the first included.
Changes changesRoundCycle(std::span<const Plan> plans);

/// Reorders each cell's channels so that kept ones stay on their carriers. The control carrier is left
/// as it is when the network's rules depend on it.
void alignCarriers(const Network& network, const Plan& before, Plan& after);

} // namespace retune
