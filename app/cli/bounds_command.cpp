#include "app/cli/commands.h"
#include "app/cli/figures.h"
#include "app/cli/inputs.h"
#include "core/bounds/identity_bounds.h"
#include "core/job/standing.h"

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

void reportGoalBound(Console& console, const Problem& problem, Goal goal, const Deadline& deadline) {
    JsonReply& json = console.json().set("goal", nameOf(goal));
    const std::optional<Bound> bound = lowerBound(problem, goal, deadline);
    if (goal == Goal::Clashes || !bound) {
        json.set("bound", 0).set("cells", std::vector<std::string>());
        console.fact(std::string(nameOf(goal)), "at least 0");
        if (goal != Goal::Clashes) {
            console.note(fmt::format("No useful lower bound on {} is known for this problem; --goal span and "
                                     "--goal outage have one",
                                     nameOf(goal)));
        } else if (const auto obstacle = unavoidableTopClashes(*problem.network)) {
            json.set("status", "infeasible").set("obstacle", boundJson(problem, *obstacle));
            console.fact("top clashes", fmt::format("at least {:.0f}", obstacle->value));
            explainBound(console, problem, *obstacle);
        }
        return;
    }
    json.set("bound", bound->value).set("zone", problem.zones[bound->zone].zone);
    json.set("cells", idsOf(*problem.network, bound->cells)).set("reason", bound->reason);
    console.fact(std::string(nameOf(goal)), "at least " + shown(goal, bound->value));
    explainBound(console, problem, *bound);

    const Band& band = problem.network->band();
    if (band.endless() || (goal != Goal::Span && goal != Goal::Channels))
        return;
    const int room = goal == Goal::Span ? band.last() - band.first() + 1 : band.size();
    if (bound->value > room) {
        json.set("status", "infeasible");
        console.note(fmt::format("The band offers only {}, so no plan serves all demand", room));
    }
}

Exit runBounds(const Arguments& arguments, Console& console) {
    arguments.forbidTogether("--day", "--zone");
    arguments.forbidTogether("--day", "--from");
    const Deadline deadline(console.stop(), arguments.number("--time", 0, 1e7).value_or(Deadline::never));
    Project project = loadInput(arguments);
    const int zone = chosenZone(arguments, project);
    std::optional<Plan> previous;
    if (arguments.has("--from") || arguments.has("--from-zone") ||
        (plansIdentities(project) && project.livePlan)) {
        ZonePlan from = previousPlan(arguments, project, zone, console);
        lockUnchangeable(project, from);
        previous = std::move(from.plan);
    }
    const Problem given = arguments.has("--day") ? makeProblem(project) : makeProblem(project).only(zone);
    const Goal goal = chosenGoal(arguments).value_or(defaultGoal(given));
    Problem problem = posedFor(goal, given);
    problem.network = std::make_shared<Network>(given.network->straightened());

    console.line(heading(*arguments.text("INPUT"), given));
    reportGoalBound(console, problem, goal, deadline);
    if (previous) {
        for (Channels& channels : *previous)
            for (int& channel : channels)
                channel = given.network->step(channel);
        const Bound bound =
            mayLeaveCarriersOff(goal)
                ? Bound{.reason = "Under this goal, a carrier can be switched off instead of retuned."}
                : retuneBound(*problem.network, problem.zones.front(), *previous, deadline);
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
