#pragma once

#include "core/export/carrier_rules.h"

namespace retune {

struct BsicOptions {
    /// The network colour codes that the operator may use.
    std::vector<int> ncc = {0, 1, 2, 3, 4, 5, 6, 7};
    /// Otherwise a cell keeps its BSIC unless that clashes.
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

/// One BSIC for each cell for the whole day, so that in no zone two nearby cells share BCCH and BSIC.
/// Cells are nearby when a rule or interference ties them, or when a handset in a third cell must tell them
/// apart. Among the free codes a cell takes the one whose other users are farthest away.
BsicPlan assignBsics(const CarrierRules& rules, const std::vector<Cell>& cells,
                     const std::vector<Plan>& plans, const BsicOptions& options = {});

} // namespace retune
