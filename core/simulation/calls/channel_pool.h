#pragma once

#include "core/simulation/calls/airwaves.h"

namespace retune {

/// Finds what stands between a cell and one more channel, and takes it without breaking a rule.
/// While a pool is in use, carriers change only through it.
class ChannelPool {
public:
    struct CellChannel {
        int cell = 0;
        int channel = 0;
    };
    /// Its name in release 0.2.0.
    using Carrier = CellChannel;

    /// What it takes for a cell to get a channel.
    struct Claim {
        CellChannel wanted;
        /// Carriers in the way whose cells can do without them just now.
        std::vector<CellChannel> yielding;
        /// A carrier in the way whose calls need it.
        std::optional<CellChannel> busy;
        /// Grows as the yielding cells are left with less room.
        double harm = 0;
    };

    /// The channels are those of the band, or in an endless band those that the plan spans.
    /// Throws InputError when cells times channels is past the limit.
    ChannelPool(const Network& network, Airwaves& airwaves);

    const std::vector<int>& channels() const { return channels_; }
    /// The cells with which this one must keep a gap, whichever carriers meet.
    std::span<const Neighbour> rivals(int cell) const { return rivals_[cell]; }
    bool holds(int cell, int channel) const { return held_[slot(cell, network_.step(channel))] != 0; }
    /// Locked, or the control carrier of a cell that needs one.
    bool mustStay(CellChannel carrier) const;

    /// None when a rule forbids it, or a carrier that must stay or more than `mostBusy` (0 or 1) busy ones
    /// are in the way.
    std::optional<Claim> claim(CellChannel wanted, int mostBusy = 0) const;
    /// The least harmful claim with no busy carrier.
    std::optional<Claim> cheapestClaim(int cell) const;

    /// For a claim with no busy carrier, or whose busy carrier has moved.
    void take(const Claim& claim);
    /// Meets the claim by retuning one of the cell's carriers.
    void move(int channel, const Claim& claim);
    void giveUp(CellChannel carrier);

private:
    std::size_t slot(int cell, int step) const {
        return std::size_t{1} * cell * steps_ + (step - firstStep_);
    }
    void mark(CellChannel carrier, bool held);
    bool clearRival(const Neighbour& rival, int mostBusy, Claim& claim) const;
    bool keepsResidues(CellChannel wanted) const;
    bool keepsCi(const Claim& claim) const;

    const Network& network_;
    Airwaves& airwaves_;
    std::vector<int> channels_;
    std::vector<std::vector<Neighbour>> rivals_;
    int firstStep_ = 0;
    int steps_ = 0;
    /// By cell and step.
    std::vector<char> held_;
};

} // namespace retune
