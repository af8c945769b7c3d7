#pragma once

#include "core/model/network.h"

namespace retune {

struct CarrierOnAir {
    int cell = 0;
    /// 0 is the control carrier.
    int carrier = 0;
    int channel = 0;
};

/// The rules between two carriers, looked up from one cell: what changing a single carrier needs.
class CarrierRules {
public:
    explicit CarrierRules(const Network& network);

    const Network& network() const { return network_; }
    /// The cell itself and those that a gap or a handover ties it to, ascending.
    const std::vector<int>& tiedTo(int cell) const { return tied_[cell]; }
    bool clash(const CarrierOnAir& one, const CarrierOnAir& other) const;

private:
    const Network& network_;
    std::vector<std::vector<int>> tied_;
    std::vector<std::vector<int>> handsOverTo_;
};

} // namespace retune
