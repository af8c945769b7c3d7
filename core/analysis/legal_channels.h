#pragma once

#include "core/model/network.h"

namespace retune {

/// The channels that a carrier could take without breaking a rule, ascending. `carrier` may be one past
/// the cell's last, for a new one, which needs a free TRX. In an endless band the list ends just above the
/// highest channel in use.
std::vector<int> legalChannels(const Network& network, const Plan& plan, int cell, int carrier);

} // namespace retune
