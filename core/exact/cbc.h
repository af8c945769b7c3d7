#pragma once

#include "core/exact/integer_solver.h"

#include <stdexcept>

namespace retune {

/// CBC is missing, was killed or gave no answer. The message is a note for the planner.
class CbcFailure : public std::runtime_error {
public:
    using std::runtime_error::runtime_error;
};

/// Throws CbcFailure.
IntegerSolution solveWithCbc(const LinearModel& model, const IntegerOptions& options);

} // namespace retune
