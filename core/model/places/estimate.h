#pragma once

#include "core/base/deadline.h"
#include "core/model/project.h"

namespace retune {

constexpr double usualPathLossExponent = 3.5;

struct EstimatedRelations {
    /// Each pair in both directions.
    std::vector<Handover> handovers;
    std::vector<Interference> interference;
    /// The pairs of cells that were looked at: a fixed number for each cell, however large the network.
    std::int64_t pairsCompared = 0;
};

/// Neighbours and interference from positions in metres and azimuths alone, for equal powers on flat ground.
/// A cell's interference from another is the share of its area in which that one would bring C/I below the
/// GSM limit. Its neighbours are the strongest cells just beyond its edge. Incomplete once `stop` is
/// requested.
EstimatedRelations estimateRelations(const std::vector<Cell>& cells, double pathLossExponent,
                                     const std::stop_token& stop = {});

/// The same for some of the cells, as if the others were not there. The result refers to `cells`.
EstimatedRelations estimateAmong(const std::vector<Cell>& cells, const std::vector<int>& members,
                                 double pathLossExponent, const std::stop_token& stop = {});

/// Estimates each band of a project as a network of its own, and adds the neighbours across bands.
EstimatedRelations estimateWithinBands(const Project& project, double pathLossExponent,
                                       const std::stop_token& stop);

} // namespace retune
