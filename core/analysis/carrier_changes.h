#pragma once

#include "core/analysis/retunes.h"

namespace retune {

/// What happens to one transceiver between two plans.
struct CarrierChange {
    enum class Kind {
        Kept,
        Retuned,
        /// It changes channel, but only because a channel that the cell keeps becomes, or ceases to be, the
        /// BCCH. See `Changes::exchanges`.
        Exchanged,
        Added,
        Removed,
    };

    Kind kind = Kind::Kept;
    bool isBcch = false;
    std::optional<int> oldChannel;
    std::optional<int> newChannel;

    bool movesBcch() const { return isBcch && (kind == Kind::Retuned || kind == Kind::Exchanged); }
};

/// The one account of what changes in a cell: the figures, the map, the tables and the work order all come
/// from it. The BCCH is first.
std::vector<CarrierChange> carrierChanges(const Channels& before, const Channels& after);

/// The carriers that are away from their live channels at some time of the day: in each cell, the most
/// retunes that lie between the live plan and any zone.
int displacedCarriers(const Plan& live, std::span<const Plan> plans);

} // namespace retune
