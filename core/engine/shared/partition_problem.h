// Recognises a network in which each cell has one of a few interchangeable channels.
#pragma once

#include "core/model/network.h"

namespace retune::engine {

/// `carriers` are those of each cell.
bool isPartition(const Network& network, const std::vector<int>& carriers);

} // namespace retune::engine
