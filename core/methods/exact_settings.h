#pragma once

#include "core/exact/integer_solver.h"
#include "core/job/method.h"

// What the methods that solve an integer programme have in common.
namespace retune {

Setting solverSetting();

/// The job's solver and deadline. Its iterations are the nodes of each search tree.
IntegerOptions integerOptionsOf(const Job& job);

/// Why a model with a variable for each cell and so many channels is too large to build, if it is.
std::optional<std::string> whyModelTooLarge(const Network& network, int channels);

/// Adds the solver's notes that the draft lacks.
void addSolverNotes(const IntegerSolution& solution, Draft& draft);

} // namespace retune
