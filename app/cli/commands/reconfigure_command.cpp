#include "app/cli/commands.h"
#include "app/cli/planning.h"

namespace retune::cli {
namespace {

Exit runReconfigure(const Arguments& arguments, Console& console) {
    return planAndReport(arguments, console, {.scope = Scope::Zone});
}

} // namespace

Command reconfigureCommand() {
    return {"reconfigure",
            "Move from one plan to a zone's demand with few retunes",
            Options{inputOption(), zoneOption()} +
                fromOptions("The plan to move from (default: the live plan, or the zone before)") +
                retuneOptions() + planningOptions(),
            {"town.retune --zone evening --from noon.csv -o evening.csv",
             "town.retune --prefer changes -o repaired.csv",
             "town.retune --zone evening --from noon.csv --method cres --set window=0.4"},
            runReconfigure};
}

} // namespace retune::cli
