#pragma once

#include "core/model/project.h"

namespace retune {

/// The forms in which a cost can speak. The evaluator prices a whole plan from them and the engine a move,
/// and neither knows a cost by name. The prices of all costs add up. No price may be negative.
class PriceList {
public:
    virtual ~PriceList() = default;

    /// For each pair of carriers of the two cells that lie on the same channel, or on adjacent ones.
    virtual void pricePair(int a, int b, double coChannel, double adjacentChannel) = 0;
    /// For two cells of a project of identities whose PCIs are equal mod `Network::modulus`.
    virtual void priceResidue(int a, int b, double price) = 0;
    /// For the cell's use of the channel.
    virtual void priceChannel(int cell, int channel, double price) = 0;
};

/// The one definition of a kind of cost. The sum of the costs is the value of the goal `interference`,
/// which in a project of identities is called `clashes`.
struct Cost {
    /// States what the cost charges in this project, which may be nothing.
    void (*impose)(const Project& project, PriceList& prices) = nullptr;
};

const std::vector<Cost>& allCosts();

} // namespace retune
