#pragma once

#include "app/cli/inputs.h"
#include "core/job/result.h"

// What `solve`, `reconfigure` and `day` have in common.
namespace retune::cli {

/// The goal, the band, the method, the limits of the search and -o.
Options planningOptions();

/// The time, the iterations, the seed and the threads.
Options searchOptions();
/// The flags that say how changes are traded against the goal.
Options retuneOptions();
Option keepBcchOption();

Request requestOf(const Arguments& arguments);

/// The project to plan, in which the channels that the plan of --from marks as unchangeable are locked.
/// Gives the order that plan, if it needs one or one is named.
Project startingFromGivenPlan(const Arguments& arguments, Project project, PlanOrder& order,
                              Console& console);

ProgressCallback progressOn(Console& console);
/// The path of -o, checked before the work starts.
std::optional<std::filesystem::path> planOutput(const Arguments& arguments, const Project& project,
                                                const PlanOrder& order);
/// Writes the plans into `output`, with the project if that is a .retune file, and reports them. A plan that
/// breaks a rule or misses a limit is never written.
Exit reportOutcome(const Arguments& arguments, Console& console, const Project& project,
                   const Outcome& outcome, const std::optional<std::filesystem::path>& output);

/// Carries out the order for INPUT with the request of the flags, and reports.
Exit planAndReport(const Arguments& arguments, Console& console, PlanOrder order);

} // namespace retune::cli
