#pragma once

#include "app/cli/inputs.h"
#include "core/solver/result.h"

// What `solve`, `reconfigure` and `day` have in common.
namespace retune::cli {

/// The goal, the band, the method, the limits of the search and -o.
Options planningOptions();

/// --max-retunes, --target and --front.
Options retuneOptions();

Request requestOf(const Arguments& arguments);

/// Solves, writes the plans where -o says, and reports. A plan that breaks a rule is never written.
Exit planAndReport(const Arguments& arguments, Console& console, const Project& project,
                   const Problem& problem, const Request& request);

} // namespace retune::cli
