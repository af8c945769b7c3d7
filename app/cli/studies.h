#pragma once

#include "app/cli/inputs.h"
#include "core/simulation/calls/study_plans.h"
#include "core/simulation/estimates.h"

// What the commands of the traffic studies have in common.
namespace retune::cli {

/// --iterations, --seed and --threads.
Options studyOptions();

/// --set, with these settings in its help.
Option settingsOption(const std::vector<Setting>& settings);

StudyRun studyRunOf(const Arguments& arguments, Console& console);

/// Adds the seed, the time taken, why the study ended, and its notes.
void closeStudy(Console& console, const StudyRun& run, const std::vector<std::string>& notes = {});

/// Sets `key` to the value, and `key`_interval to its two ends.
JsonReply& setEstimate(JsonReply& json, const std::string& key, const Estimate& estimate);

/// "2.13 % (2.05 % to 2.21 %)".
std::string shownShare(const Estimate& estimate);
std::string shownNumber(const Estimate& estimate, int decimals);

/// The plans of --plan, or else the project's own, for one zone or for the day.
StudyPlans chosenPlans(const Arguments& arguments, const Project& project, std::optional<int> zone);

} // namespace retune::cli
