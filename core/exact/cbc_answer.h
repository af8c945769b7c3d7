#pragma once

#include "core/exact/integer_solver.h"

#include <istream>

namespace retune {

/// Reads CBC's solution file: a status line, then the index, name, value and cost of each variable that is
/// not 0. None when it is not one, or names a variable that the model lacks.
std::optional<IntegerSolution> readCbcAnswer(std::istream& file, int variables);

} // namespace retune
