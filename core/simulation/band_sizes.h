#pragma once

#include "core/model/network.h"

#include <functional>

namespace retune {

/// The band's first `channels` channels, continued past its end where it has fewer.
Band bandOfSize(const Network& network, int channels);

/// The least size from `first` to `last` that passes, by doubling strides and then halving.
std::optional<int> leastPassing(int first, int last, const std::function<bool(int)>& passes);

} // namespace retune
