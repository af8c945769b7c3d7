#pragma once

#include "core/exact/integer_solver.h"
#include "core/exact/relaxation.h"

#include <memory>

struct glp_prob;

namespace retune {

/// GLPK's simplex method on a model that may gain rows between solves. It stays on one thread.
class Simplex {
public:
    explicit Simplex(const LinearModel& model);

    Relaxation solve(WorkLimit& work);
    /// The work that `solve` charges for one pivot.
    static std::int64_t pivotCost(const LinearModel& model);

    glp_prob* problem() const { return problem_.get(); }

private:
    void loadNewRows();

    const LinearModel& model_;
    std::unique_ptr<glp_prob, void (*)(glp_prob*)> problem_;
};

IntegerSolution solveWithGlpk(const LinearModel& model, const IntegerOptions& options);

} // namespace retune
