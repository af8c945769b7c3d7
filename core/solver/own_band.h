#pragma once

#include "core/model/network.h"

namespace retune {

/// In a combined GSM band, a cell may have locked carriers in a band that is otherwise blocked for it. Where
/// the rules leave the order of its carriers open, this puts a channel of its own band on carrier 0, the
/// BCCH.
void keepBcchsInOwnBand(const Network& network, Plan& plan);

} // namespace retune
