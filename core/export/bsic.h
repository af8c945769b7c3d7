#pragma once

#include "core/analysis/carrier_rules.h"

namespace retune {

struct BsicOptions {
    /// The network colour codes that the operator may use. A cell keeps its own if that is among them.
    std::vector<int> ncc = {0, 1, 2, 3, 4, 5, 6, 7};
    /// Otherwise a cell keeps its BCC too, unless that clashes.
    bool afresh = false;
    /// Otherwise a report has BSICs only in a GSM band.
    bool always = false;
};

struct BsicPlan {
    /// For each cell, 8 × NCC + BCC.
    std::vector<int> codes;
    /// Cells that had another BSIC.
    std::vector<int> changed;
    /// Cells left with the BCCH and BSIC of a nearby cell, because no code was free.
    std::vector<int> clashing;
};

/// One BSIC for each cell for the whole day, so that in no zone two cells that are neighbours, or share a
/// neighbour, have one BCCH and BSIC. Of two cells that clash, one whose BCCH moves from `live` gives way,
/// since it is interrupted anyway. It takes the free BCC whose other users are farthest away.
BsicPlan assignBsics(const CarrierRules& rules, const std::vector<Cell>& cells,
                     const std::vector<Plan>& plans, const BsicOptions& options = {},
                     const std::optional<Plan>& live = {});

} // namespace retune
