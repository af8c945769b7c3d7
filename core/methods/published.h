#pragma once

#include "core/solver/method.h"

namespace retune {

/// The methods of the five papers, in the order in which they are offered.
std::vector<Method> publishedMethods();

} // namespace retune
