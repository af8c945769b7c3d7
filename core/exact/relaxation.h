#pragma once

#include "core/base/work_limit.h"
#include "core/exact/linear_model.h"

namespace retune {

/// A model solved, or nearly, without its demand for whole numbers.
struct Relaxation {
    /// No solution costs less. It is the relaxation's optimum when the work sufficed.
    double bound = 0;
    std::vector<double> values;
    /// For each row; not 0 where the row raises the bound.
    std::vector<double> prices;
};

/// By the simplex method for a small model, and by `relaxByGradients` for a large one.
/// A step of work is about one multiplication.
Relaxation relax(const LinearModel& model, WorkLimit& work);

/// Each round costs one pass over the terms, so the bound of a huge model is weaker, but never late.
Relaxation relaxByGradients(const LinearModel& model, WorkLimit& work);

} // namespace retune
