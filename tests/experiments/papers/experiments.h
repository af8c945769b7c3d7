#pragma once

#include "core/solver/solve.h"
#include "tests/support/measuring.h"
#include "tests/support/reference.h"

/// Each experiment prints Markdown tables for docs/reproduced-results.md. main.cpp lists them.
namespace retune::experiments {

void philadelphia();
void patternSettings();
void factorRatios();
void macrocells();
void macrocellGaps();
void microcells();
void transitions();
void spectrumSaved();
void harmonisation();
void blockingInTransition();
void growingDemand();
void bounds();
void randomDemand();
void callPolicies();
void burstyCellsAgainstBandwidth();

using test::printHeader;
using test::printRow;
using test::Row;

/// False, with a line that says what is left out, when the reference material is absent.
bool canRead(const std::string& name);

/// Solves on one thread. Unless the request has a limit, the method runs to its end, so figures repeat.
/// Throws std::runtime_error when the plan is not valid.
Result validResult(const Problem& problem, Request request);

/// The cells whose demand is higher in the last zone than in the first.
std::vector<int> growingCells(const Problem& steps);

/// "+4.2 %": how far a value lies above another.
std::string percentAbove(double value, double base);

} // namespace retune::experiments
