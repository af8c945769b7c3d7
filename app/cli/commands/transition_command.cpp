#include "app/cli/commands.h"
#include "app/cli/figures.h"
#include "app/cli/studies.h"
#include "core/base/error.h"
#include "core/simulation/calls/day_clock.h"
#include "core/simulation/transition.h"

#include <cmath>

namespace retune::cli {
namespace {

JsonReply transitionJson(const TransitionStudy& transition) {
    JsonReply json;
    json.set("best_moment", transition.bestMoment).set("blocking", transition.blockingAtBest);
    json.set("blocking_if_early", transition.blockingIfEarly)
        .set("blocking_if_late", transition.blockingIfLate);
    std::vector<JsonReply> moments;
    for (const auto& [share, oldBlocking, newBlocking] : transition.moments)
        moments.emplace_back().set("moment", share).set("old_plan", oldBlocking).set("new_plan", newBlocking);
    json.set("moments", moments);
    return json;
}

void printMoments(Console& console, const TransitionStudy& transition, const ZoneTimes& times) {
    constexpr int stride = 4;
    std::vector<Console::Row> rows = {{"time", "old plan", "new plan"}};
    for (int step = 0; step < sizeOf(transition.moments); step += stride) {
        const auto& [share, oldBlocking, newBlocking] = transition.moments[step];
        rows.push_back(
            {clockTime(std::lerp(times.ramp, times.end, share)), percent(oldBlocking), percent(newBlocking)});
    }
    console.table(rows);
}

Exit runTransition(const Arguments& arguments, Console& console) {
    const StudyRun run = studyRunOf(arguments, console);
    const double ramp = arguments.number("--ramp", 0, secondsPerDay).value_or(CallModel().ramp);
    const Project project = loadFrequencyInput(arguments);
    const int zones = project.zoneCount();
    if (zones < 2)
        reject("{} has one zone, so there is no transition", *arguments.text("INPUT"));
    const int only = arguments.has("--zone") ? chosenZone(arguments, project) : -1;
    const Problem problem = makeProblem(project);
    StudyPlans plans = chosenPlans(arguments, project, {});
    if (arguments.has("--plan") && plans.byZone.empty())
        reject("A transition needs a plan for each zone, and --plan holds one");
    if (completePlans(problem, std::array{CallPolicy::Schedule}, run, plans))
        console.note("The project has no plan for each zone, so auto made them");

    const std::vector<TransitionStudy> arrivals = studyTransitions(problem, plans.byZone);
    const std::vector<ZoneTimes> times = zoneTimes(zoneStarts(project), ramp);
    console.line(heading(*arguments.text("INPUT"), problem));
    std::vector<JsonReply> transitions;
    for (int from = 0; from < sizeOf(plans.byZone); ++from) {
        const int to = (from + 1) % zones;
        if (only >= 0 && to != only)
            continue;
        const TransitionStudy& transition = arrivals[to];
        const std::string time =
            clockTime(std::lerp(times[from].ramp, times[from].end, transition.bestMoment));
        const Changes changes = changesBetween(plans.byZone[from], plans.byZone[to]);
        JsonReply& json = transitions.emplace_back(transitionJson(transition));
        json.set("from", project.zones[from].name).set("to", project.zones[to].name).set("time", time);
        setChanges(json, changes);

        console.line(fmt::format("\nFrom \"{}\" to \"{}\", {}:", project.zones[from].name,
                                 project.zones[to].name,
                                 counted(changes.retunes, "{} retune", "{} retunes")));
        console.fact("switch at", fmt::format("{}, {:.0f} % of the way", time, 100 * transition.bestMoment));
        console.fact("blocking",
                     fmt::format("{} on the way; {} if switched at its start, {} at its end",
                                 percent(transition.blockingAtBest), percent(transition.blockingIfEarly),
                                 percent(transition.blockingIfLate)));
        if (only >= 0)
            printMoments(console, transition, times[from]);
    }
    console.json().set("transitions", transitions);
    closeStudy(console, run);
    return transitions.empty() ? Exit::NoValidPlan : Exit::Success;
}

} // namespace

Command transitionCommand() {
    return {"transition",
            "Find the best moment to switch plans while load moves between zones",
            Options{inputOption(),
                    {"--zone", "NAME", "Only the transition into this zone, moment by moment"},
                    {"--plan", "PLAN", "The day's plans (default: the project's, or else made by auto)"},
                    {"--ramp", "SECONDS", "How long the load takes to move (default 3600)"},
                    channelsOption()} +
                studyOptions(),
            {"town.retune --plan day.csv --zone evening"},
            runTransition};
}

} // namespace retune::cli
