#include "app/cli/commands.h"
#include "app/cli/planning.h"

namespace retune::cli {
namespace {

Exit runDay(const Arguments& arguments, Console& console) {
    arguments.forbidTogether("--afresh", "--from");
    arguments.forbidTogether("--afresh", "--from-zone");
    return planAndReport(arguments, console,
                         {.start = arguments.has("--afresh") ? Start::Nothing : Start::Usual});
}

} // namespace

Command dayCommand() {
    return {
        "day",
        "Plan all zones together, with few changes from the live plan and round the cycle",
        Options{inputOption(),
                {"--from", "PLAN", "The plan on air (default: the project's live plan, if it has one)"},
                {"--from-zone", "NAME", "Which zone of that plan (default: the last)"},
                {"--afresh", "", "Plan as if nothing were on air"},
                {"--max-live-retunes", "N", "Allow at most N retunes from the plan on air to the first zone"},
                {"--move-bcch", "", "In a GSM band, let BCCHs move between zones for the sake of the goal"}} +
            retuneOptions() + planningOptions(),
        {"town.retune -o day.csv", "town.retune --prefer changes -o repaired.retune", "town.retune --front",
         "town.retune --max-retunes 10 -o planned.retune"},
        runDay};
}

} // namespace retune::cli
