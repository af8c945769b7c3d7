#pragma once

#include "core/solver/solve.h"
#include "tests/support/measuring.h"
#include "tests/support/reference.h"

namespace retune::bench {

using test::printHeader;
using test::printRow;
using test::scenario;
using test::sharedProblem;

struct Options {
    int seeds = 5;
    /// Multiplies every time limit.
    double timeScale = 1;
    int threads = 2;
    /// Only the cases whose names hold this text are run.
    std::string only;
};

struct Case {
    std::string name;
    Problem problem;
    Request request;
    /// The figure to compare with, and where it comes from.
    std::string reference;
};

// Each part prints a Markdown table for docs/benchmarks.md.
void runCases(const std::vector<Case>& cases, const Options& options);
void compareWithPapers(const Options& options);
void compareWithGeneralSolvers(const Options& options);
void measureScaling(const Options& options);
void countMoves(const Options& options);
void measureThreads(const Options& options);

std::vector<Case> spanCases();
std::vector<Case> graphCases();
std::vector<Case> colouringCases();
std::vector<Case> transitionCases();
std::vector<Case> dayCases();
std::vector<Case> interferenceCases();
std::vector<Case> outageCases();

/// Each cell's centre, measured from the middle of all of them.
std::vector<Point> centresFromMiddle(const Project& project);

/// A hex city whose crowd moves through the zones, with its own sizes, rules and demand for each seed.
Project generatedCity(std::uint64_t seed, int zones);

Result solveCase(const Case& given, const Options& options, int seed, const ProgressCallback& progress = {});
/// Retunes where they are what the request seeks, else the goal's value.
double figureOf(const Result& result);

/// Whether a bound shows that no plan has a better figure.
bool isProven(const Result& result);

/// "median / worst", where more is worse.
std::string medianAndWorst(std::vector<double> values, int digits = 5);

} // namespace retune::bench
