#pragma once

#include "core/analysis/violations.h"

namespace retune {

/// The cells that a handset must tell apart by BCCH and BSIC: neighbours, and cells that share a neighbour.
/// Neighbours are those of the handovers, or in a network without handovers, the cells that a gap ties.
class Neighbourhoods {
public:
    explicit Neighbourhoods(const Network& network);

    struct Rival {
        int cell = 0;
        /// None when the two are neighbours themselves.
        std::optional<int> between;
    };

    /// The cells that must differ from this one, each once.
    std::vector<Rival> rivalsOf(int cell) const;

    struct OutsideRival {
        /// The cell that has it as a neighbour, and its place among that cell's outside neighbours.
        int owner = 0;
        int place = 0;
        int bcch = 0;
        int bsic = 0;
    };

    /// The same for the cells outside the project whose BSICs are known.
    std::vector<OutsideRival> outsideRivalsOf(int cell) const;

private:
    const Network& network_;
    std::vector<std::vector<int>> neighbours_;
};

/// Each pair of rivals that has one BCCH in the plan and one BSIC in `cells`.
Violations findBsicClashes(const Network& network, const std::vector<Cell>& cells, const Plan& plan);

} // namespace retune
