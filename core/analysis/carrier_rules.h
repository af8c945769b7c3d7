#pragma once

#include "core/model/network.h"

namespace retune {

/// The rules between two carriers, looked up from one cell: what changing a single carrier needs.
class CarrierRules {
public:
    explicit CarrierRules(const Network& network);

    const Network& network() const { return network_; }
    /// The cell itself and those that a rule ties it to, ascending.
    const std::vector<int>& tiedTo(int cell) const { return tied_[cell]; }
    /// Whether the two must not be on air together, even for a moment.
    bool clash(const CarrierOnAir& one, const CarrierOnAir& other) const;

private:
    const Network& network_;
    std::vector<std::vector<int>> tied_;
};

} // namespace retune
