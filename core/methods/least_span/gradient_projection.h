#pragma once

#include "core/base/deadline.h"
#include "core/base/random.h"

#include <optional>
#include <vector>

namespace retune {

/// The paper's problem RAPP: maximise Σ x² + Σ benefit × x, where x ≥ 0, Σ x = total, and the variables of
/// each row sum to 1 at most.
struct RelaxedPattern {
    std::vector<double> benefits;
    std::vector<std::vector<int>> rows;
};

/// Climbs from the point where all variables are equal to a vertex, and returns the variables that are 1
/// there. None when that point breaks a row, the vertex is fractional or the deadline passes.
std::optional<std::vector<int>> climbToWholeVertex(const RelaxedPattern& problem, int total, Random& random,
                                                   const Deadline& deadline);

} // namespace retune
