#pragma once

#include <vector>

namespace retune {

/// A cell's channels in carrier order. The first is its control carrier (BCCH).
using Channels = std::vector<int>;

/// The channels of every cell in one zone, indexed like the project's cells.
using Plan = std::vector<Channels>;

} // namespace retune
