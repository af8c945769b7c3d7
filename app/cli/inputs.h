#pragma once

#include "app/cli/command.h"
#include "core/export/bsic.h"
#include "core/io/bytes/disk.h"
#include "core/io/files.h"
#include "core/planning/plan_order.h"

namespace retune::cli {

// Options that several commands share.
Option inputOption();
Option zoneOption();
Option channelsOption();
Option modulusOption();
Option nccOption();
Option newBsicOption();
Option goalOption();
Option seedOption();
Option threadsOption();
Option outputOption(std::string help, bool required = false);
/// --from and --from-zone.
Options fromOptions(std::string help);

/// The channels that the flag lists, if given.
std::optional<Band> chosenBand(const Arguments& arguments, const std::string& flag = "--channels");
BsicOptions chosenBsicOptions(const Arguments& arguments);
std::optional<Goal> chosenGoal(const Arguments& arguments);
/// Of --threads; 0 for every core.
int chosenThreads(const Arguments& arguments);

/// INPUT, in the band of --channels. It has at least one zone.
Project loadInput(const Arguments& arguments);
/// The same, but a project of identities is refused.
Project loadFrequencyInput(const Arguments& arguments);

/// The zone of --zone, or the first. An input without zones takes any name.
int chosenZone(const Arguments& arguments, const Project& project);

/// Each of the problem's plans under the name of its zone.
std::vector<ZonePlan> labelled(const Problem& problem, const std::vector<Plan>& plans);

/// The plan of that zone, or the only one whatever its name. `origin` names the file in errors.
ZonePlan planForZone(const std::vector<ZonePlan>& plans, const Project& project, int zone,
                     const std::string& origin);

/// The plan that `zone` is reached from: that of --from and --from-zone, or else the live plan, or else the
/// saved plan of the zone before. Throws InputError when there is none.
ZonePlan previousPlan(const Arguments& arguments, const Project& project, int zone, Console& console);

/// The path of -o, if given. Throws InputError unless it has one of the extensions (".csv") and can be
/// written, so that a long run is never lost at its end.
std::optional<std::filesystem::path> chosenOutput(const Arguments& arguments,
                                                  const std::vector<std::string>& extensions);

/// For a command whose -o is a plan: lets that replace the plan which the flag names. Call this before that
/// plan is read.
void letPlanReplace(const Arguments& arguments, const std::string& flag);

} // namespace retune::cli
