#include "app/cli/commands.h"
#include "app/cli/figures.h"
#include "app/cli/inputs.h"
#include "app/cli/verdicts.h"
#include "core/model/parameter.h"
#include "core/planning/proofs.h"

namespace retune::cli {
namespace {

void explainBound(Console& console, const Problem& problem, const Bound& bound) {
    if (problem.zones.size() > 1)
        console.fact("in zone", problem.zones[bound.zone].zone);
    if (!bound.cells.empty())
        console.fact("cells", listed(idsOf(*problem.network, bound.cells)));
    if (!bound.reason.empty())
        console.fact("because", bound.reason);
}

void reportGoalBound(Console& console, const Problem& problem, Goal goal, const ApplicableBounds& bounds) {
    JsonReply& json = console.json().set("goal", nameOf(goal));
    if (const std::optional<Bound>& bound = bounds.goal) {
        json.set("bound", bound->value).set("zone", problem.zones[bound->zone].zone);
        json.set("cells", idsOf(*problem.network, bound->cells)).set("reason", bound->reason);
        console.fact(std::string(nameOf(goal)), "at least " + shown(goal, bound->value));
        explainBound(console, problem, *bound);
    } else {
        json.set("bound", 0).set("cells", std::vector<std::string>());
        console.fact(std::string(nameOf(goal)), "no lower bound is known");
        if (problem.network->parameter().isSpectrum)
            console.note("The goals span and outage have a lower bound; choose one with --goal");
    }
    if (!bounds.obstacle)
        return;
    json.set("status", "infeasible").set("obstacle", boundJson(problem, *bounds.obstacle));
    console.fact(goal == Goal::Clashes ? "top clashes" : "unserved",
                 fmt::format("at least {}", bounds.leastUnserved));
    explainBound(console, problem, *bounds.obstacle);
    if (goal != Goal::Clashes)
        console.note("The band is too narrow, so no plan serves all demand");
}

Exit runBounds(const Arguments& arguments, Console& console) {
    arguments.forbidTogether("--day", "--zone");
    arguments.forbidTogether("--day", "--from");
    const Deadline deadline(console.stop(), arguments.number("--time", 0, 1e7).value_or(Deadline::never));
    Project project = loadInput(arguments);
    const int zone = chosenZone(arguments, project);
    std::optional<Plan> previous;
    if (arguments.has("--from") || arguments.has("--from-zone") ||
        (!parameterOf(project).followsDemand && project.livePlan)) {
        ZonePlan from = previousPlan(arguments, project, zone, console);
        lockUnchangeable(project, from);
        previous = std::move(from.plan);
    }
    const Problem given = arguments.has("--day") ? makeProblem(project) : makeProblem(project).only(zone);
    const Goal goal = chosenGoal(arguments).value_or(defaultGoal(given));
    const Problem problem = posedFor(goal, given);
    const ApplicableBounds bounds = provenBounds(problem, goal, previous, deadline);

    console.line(heading(*arguments.text("INPUT"), given));
    reportAssumptions(console, project, assumptionsOf(project));
    reportGoalBound(console, problem, goal, bounds);
    if (previous) {
        const Bound bound = bounds.retunes.value_or(Bound{
            .reason = "Where demand may stay unserved, a carrier can be switched off instead of retuned."});
        console.json().set("retune_bound", bound.value);
        console.json().set("retune_cells", idsOf(*problem.network, bound.cells));
        console.fact("retunes", fmt::format("at least {:.0f}", bound.value));
        explainBound(console, problem, bound);
    }
    reportWarnings(console, project);
    console.json().set("seconds", console.seconds());
    return Exit::Success;
}

} // namespace

Command boundsCommand() {
    return {"bounds",
            "Show a value that no plan can beat, and the cells that cause it",
            Options{inputOption(),
                    zoneOption(),
                    {"--day", "", "Bound the whole day instead of one zone"},
                    goalOption(),
                    channelsOption(),
                    modulusOption(),
                    {"--time", "SECONDS", "Settle for a weaker bound after this long"}} +
                fromOptions("Also bound the retunes from this plan"),
            {"town.retune --day", "town.retune --zone evening --from noon.csv --channels 1-60"},
            runBounds};
}

} // namespace retune::cli
