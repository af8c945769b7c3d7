#pragma once

#include "core/model/network.h"

namespace retune {

/// A method that treats all carriers alike may put a channel on carrier 0 that only traffic carriers may
/// have, such as one in the cell's other band. Where no other rule depends on their order, this reorders
/// them.
void putAllowedChannelsOnBcchs(const Network& network, Plan& plan);

} // namespace retune
