#include "app/cli/commands.h"
#include "app/cli/figures.h"
#include "app/cli/planning.h"
#include "core/planning/refarming.h"

namespace retune::cli {
namespace {

JsonReply pointJson(const RefarmPoint& point) {
    const Result& result = point.outcome.result;
    JsonReply json;
    json.set("cleared", point.cleared.size()).set("band", point.band.toString());
    json.set("status", nameOf(result.status));
    if (!result.hasPlans())
        return json;
    json.set("carriers_moved", point.carriersMoved()).set("value", result.value());
    setFigures(json, result.score);
    setChanges(json, result.score.changes);
    setStepFromLive(json, result.score);
    return json;
}

void reportCurve(Console& console, const Refarming& refarming) {
    const Outcome& answer = refarming.answer().outcome;
    std::vector<Goal> costs;
    if (answer.problem.network->hasInterference())
        costs.push_back(Goal::Interference);
    if (answer.result.score.offeredErlangs > 0)
        costs.push_back(Goal::Blocking);
    std::vector<Console::Row> rows = {{"channels cleared", "carriers moved", "BCCH moves", "daily retunes"}};
    for (const Goal cost : costs)
        rows.front().emplace_back(nameOf(cost));
    rows.front().emplace_back("unserved");

    std::vector<JsonReply> points;
    for (const RefarmPoint& point : refarming.curve) {
        points.push_back(pointJson(point));
        const DayScore& score = point.outcome.result.score;
        Console::Row& row = rows.emplace_back(Console::Row{std::to_string(point.cleared.size())});
        if (!point.outcome.result.hasPlans()) {
            row.resize(rows.front().size(), "no plan");
            continue;
        }
        row.insert(row.end(), {std::to_string(point.carriersMoved()), std::to_string(point.bcchMoves()),
                               std::to_string(score.fromLive ? score.changes.retunes : 0)});
        for (const Goal cost : costs)
            row.push_back(shown(cost, score.value(cost)));
        row.push_back(std::to_string(score.unserved));
    }
    console.json().set("cleared", refarming.answer().cleared).set("curve", points);
    console.line();
    console.line("What clearing the channels costs, from the edge of the band inwards:");
    console.table(rows, 0);
}

Exit runRefarm(const Arguments& arguments, Console& console) {
    RefarmOrder order{.channels = *chosenBand(arguments, "--clear"),
                      .plan = {.scope = arguments.has("--zone") ? Scope::Zone : Scope::Day,
                               .request = requestOf(arguments)}};
    order.points = arguments.integer("--points", 1, 1000).value_or(order.points);
    letPlanReplace(arguments, "--from");
    Project project = loadFrequencyInput(arguments);
    order.plan.zone = chosenZone(arguments, project);
    const Project planned = startingFromGivenPlan(arguments, project, order.plan, console);
    const auto output = planOutput(arguments, project, order.plan);
    const Refarming refarming = refarm(planned, order, console.stop(), progressOn(console));

    const RefarmPoint& answer = refarming.answer();
    if (order.plan.scope == Scope::Day && order.plan.from)
        project.livePlan = order.plan.from;
    setChanges(console.json(), {});
    const Exit exit =
        reportOutcome(arguments, console, withBand(project, answer.band), answer.outcome, output);
    if (answer.outcome.result.hasPlans())
        console.json().set("carriers_moved", answer.carriersMoved());
    reportCurve(console, refarming);
    return exit;
}

} // namespace

Command refarmCommand() {
    return {
        "refarm",
        "Clear part of the band with the fewest changes, and show what that costs",
        Options{
            inputOption(),
            {"--clear", "LIST", "The channels to give up, such as 100-124", true},
            {"--zone", "NAME", "Only this zone (default: the whole day)"},
            {"--points", "N", "The points on the curve, besides that for nothing cleared (default 5)"},
            keepBcchOption(),
            {"--goal", "GOAL",
             "What is least among the plans with the fewest changes (default: interference, or else span)"},
            channelsOption(),
            outputOption("Write the plan as .csv or .ass, or the project with its plans and its new band as "
                         ".retune")} +
            fromOptions("The plan on air (default: the project's live plan)") + searchOptions(),
        {"town.retune --clear 98-124 -o refarmed.retune"},
        runRefarm};
}

} // namespace retune::cli
