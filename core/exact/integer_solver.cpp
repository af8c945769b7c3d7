#include "core/exact/integer_solver.h"

#include "core/exact/cbc.h"
#include "core/exact/glpk.h"

#include <cmath>

namespace retune {
namespace {

/// Solvers round and have tolerances, so their answer counts only once it has been checked.
void adoptAnswer(const LinearModel& model, IntegerSolution answer, IntegerSolution& best) {
    if (!answer.values) {
        best.proven = answer.proven && !best.values;
        return;
    }
    std::vector<double>& values = *answer.values;
    for (int index = 0; index < model.variableCount(); ++index)
        if (model.variable(index).integer)
            values[index] = std::round(values[index]);
    if (!model.isSatisfiedBy(values))
        return;
    best.proven = answer.proven;
    if (!best.values || model.costOf(values) < model.costOf(*best.values))
        best.values = std::move(values);
}

} // namespace

IntegerSolution solveInteger(const LinearModel& model, const IntegerOptions& options) {
    IntegerSolution best;
    IntegerOptions checked = options;
    if (sizeOf(options.start) == model.variableCount() && model.isSatisfiedBy(options.start))
        best.values = options.start;
    else
        checked.start.clear();
    if (model.variableCount() == 0) {
        best.proven = true;
        return best;
    }
    if (options.solver == SolverKind::Cbc && !options.deadline.passed()) {
        try {
            adoptAnswer(model, solveWithCbc(model, checked), best);
            return best;
        } catch (const CbcFailure& failure) {
            best.notes.emplace_back(failure.what());
        }
    }
    if (!options.deadline.passed())
        adoptAnswer(model, solveWithGlpk(model, checked), best);
    return best;
}

} // namespace retune
