#include "app/cli/commands.h"
#include "app/cli/planning.h"

namespace retune::cli {
namespace {

Exit runSolve(const Arguments& arguments, Console& console) {
    return planAndReport(arguments, console, {.scope = Scope::Zone, .start = Start::Nothing});
}

} // namespace

Command solveCommand() {
    return {"solve",
            "Plan one zone",
            Options{inputOption(), zoneOption(), {"--target", "VALUE", "Stop once the goal is this good"}} +
                planningOptions(),
            {"town.retune --zone noon -o noon.csv", "town.retune --goal outage --channels 1-40 --time 10"},
            runSolve};
}

} // namespace retune::cli
