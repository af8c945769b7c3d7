#pragma once

#include "core/model/project.h"

namespace retune {

/// Reads a DIMACS colouring graph: `p kind nodes edges`, `e a b [gap]` and `n node demand`.
Project parseDimacs(std::string_view text, const std::string& origin);

} // namespace retune
