#include "app/cli/commands.h"
#include "app/cli/planning.h"

namespace retune::cli {
namespace {

Exit runDay(const Arguments& arguments, Console& console) {
    const Request request = requestOf(arguments);
    const Project project = loadInput(arguments);
    if (project.zoneCount() == 1) {
        console.json().set("retunes", 0).set("added", 0).set("removed", 0);
        console.note("The day has one zone, so its plan is static and nothing is retuned");
    }
    return planAndReport(arguments, console, project, makeProblem(project), request);
}

} // namespace

Command dayCommand() {
    return {
        "day",
        "Plan all zones together, with few retunes round the cycle",
        Options{inputOption()} + retuneOptions() + planningOptions(),
        {"town.retune -o day.csv", "town.retune --front", "town.retune --max-retunes 10 -o planned.retune"},
        runDay};
}

} // namespace retune::cli
