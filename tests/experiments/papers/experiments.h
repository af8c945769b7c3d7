#pragma once

#include "core/solver/solve.h"

/// Each experiment prints Markdown tables for docs/reproduced-results.md. main.cpp lists them.
namespace retune::experiments {

void philadelphia();
void patternSettings();
void macrocells();
void microcells();
void transitions();
void spectrumSaved();
void harmonisation();
void growingDemand();
void bounds();
void randomDemand();
void callPolicies();
void burstyCellsAgainstBandwidth();

using Row = std::vector<std::string>;

/// Begins a table; the rows follow as they are measured.
void printHeader(std::string_view title, const Row& columns);
void printRow(const Row& cells);

/// A file under data/ in the reference material. None, with a line that says so, when it is absent.
std::optional<Project> sharedProject(const std::string& relative);
/// "odd-ring" for data/scenarios/odd-ring.retune.
std::optional<Project> sharedScenario(const std::string& name);

/// Solves on one thread. Unless the request has a limit, the method runs to its end, so figures repeat.
/// Throws std::runtime_error when the plan is not valid.
Result validResult(const Problem& problem, Request request);

/// "+4.2 %": how far a value lies above another.
std::string percentAbove(double value, double base);

} // namespace retune::experiments
