#pragma once

#include "core/base/deadline.h"
#include "core/exact/linear_model.h"

#include <cstdint>
#include <optional>
#include <string>

namespace retune {

enum class SolverKind { Cbc, Glpk };

struct IntegerOptions {
    SolverKind solver = SolverKind::Cbc;
    /// A solution to begin from, or empty. It is ignored if it breaks a row.
    std::vector<double> start;
    Deadline deadline = Deadline();
    /// Of the branch-and-bound tree.
    std::optional<std::int64_t> nodes;
    /// Looked up in PATH unless it holds a slash.
    std::string cbcProgram = "cbc";
};

struct IntegerSolution {
    /// The best solution known, which is the start unless a solver beat it.
    std::optional<std::vector<double>> values;
    /// Nothing is better than `values`; without values, there is no solution.
    bool proven = false;
    /// Sentences for the planner about a solver that was missing or failed.
    std::vector<std::string> notes;
};

/// CBC runs as a child process, because its licence cannot be linked with ours and it cannot be interrupted.
/// When it is missing or dies, GLPK takes over.
IntegerSolution solveInteger(const LinearModel& model, const IntegerOptions& options);

} // namespace retune
