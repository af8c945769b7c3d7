// A zone as a graph of single carriers, for the searches that do not treat a cell's carriers as a group.
#pragma once

#include "core/engine/shared/carrier_model.h"
#include "core/exact/span_formula.h"

namespace retune::engine {

/// Carriers are numbered group by group. Each has an ordered gap to the next carrier of its group.
GapGraph gapGraphOf(const CarrierModel& model, const Needs& needs);
/// The same on a ring of channels, where the last carrier of a group is followed by its first.
GapGraph ringGraphOf(const CarrierModel& model, const Needs& needs);

/// `channels` is by carrier.
Assignment assignmentOfCarriers(const std::vector<int>& channels, const Needs& needs);

} // namespace retune::engine
