#pragma once

#include "app/cli/console.h"
#include "core/planning/audit.h"

// How an audit is printed, the same for every command.
namespace retune::cli {

/// The verdict, and beside it one line on what it rests on. Its remarks become notes.
void reportVerdict(Console& console, const Project& project, const Audit& audit);

/// That line alone, for a command that judges no plan.
void reportAssumptions(Console& console, const Project& project, const std::vector<Assumption>& assumptions);

/// Each finding and each assumption in a sentence of its own.
void listFindings(Console& console, const Audit& audit);

} // namespace retune::cli
