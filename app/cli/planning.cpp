#include "app/cli/planning.h"

#include "app/cli/figures.h"
#include "core/base/error.h"
#include "core/solver/solve.h"

namespace retune::cli {
namespace {

constexpr double longestSearchSeconds = 1e7;

std::string progressLine(const Progress& progress) {
    std::string text = fmt::format("{:3.0f} %", 100 * progress.done);
    if (progress.value)
        text += fmt::format("  best {:.6g}", *progress.value);
    if (progress.bound)
        text += fmt::format("  bound {:.6g}", *progress.bound);
    if (progress.retunes)
        text += fmt::format("  retunes {}", *progress.retunes);
    return text;
}

std::string_view whyItStopped(StopReason reason) {
    switch (reason) {
    case StopReason::Finished:
        return "finished";
    case StopReason::Bound:
        return "met the bound";
    case StopReason::Target:
        return "met the target";
    case StopReason::Time:
        return "reached its time limit";
    case StopReason::Iterations:
        return "spent its iterations";
    case StopReason::Interrupted:
        return "was interrupted";
    }
    return {};
}

std::string_view verdictOf(Status status) {
    switch (status) {
    case Status::Optimal:
        return "optimal: no plan is better";
    case Status::Feasible:
        return "feasible: valid, not proven best";
    case Status::Infeasible:
        return "infeasible: no plan can do what was asked";
    case Status::Unknown:
        return "unknown: no plan was found that does what was asked";
    }
    return {};
}

void reportOutcome(Console& console, const Problem& problem, const Result& result) {
    JsonObject& json = console.json();
    json.set("status", nameOf(result.status)).set("stop", nameOf(result.stop));
    json.set("method", result.method).set("goal", nameOf(result.goal));
    console.fact("status", std::string(verdictOf(result.status)));
    console.fact("search", fmt::format("{} {} after {:.2f} s, seed {}", result.method,
                                       whyItStopped(result.stop), result.seconds, result.seed));
    std::string goal(nameOf(result.goal));
    if (result.hasPlans()) {
        json.set("value", result.value());
        goal += " " + shown(result.goal, result.value());
    }
    if (result.bound) {
        json.set("bound", result.bound->value);
        goal += ", lower bound " + shown(result.goal, result.bound->value);
    }
    console.fact("goal", goal);
    if (result.retuneBound) {
        json.set("retune_bound", result.retuneBound->value);
        console.fact("retune bound", fmt::format("{:.0f}", result.retuneBound->value));
    }
    if (result.obstacle)
        json.set("obstacle", boundJson(problem, *result.obstacle));
}

JsonObject alternativeJson(Goal goal, const DayScore& score) {
    JsonObject json;
    json.set("value", score.value(goal));
    setFigures(json, score);
    setChanges(json, score.changes);
    return json;
}

void reportStaticPlan(Console& console, const Problem& problem, const Result& result) {
    console.line();
    if (!result.staticPlan) {
        console.json().setNull("static");
        console.line("No static plan was found to compare with.");
        return;
    }
    const DayScore& score = result.staticPlan->score;
    const bool fitsBand = findViolations(*problem.network, result.staticPlan->plans.front()).count == 0;
    console.json().set(
        "static", alternativeJson(result.goal, score).set("valid", fitsBand && score.valid(result.goal)));
    std::string text = fmt::format("One static plan for the whole day: {} {}", nameOf(result.goal),
                                   shown(result.goal, score.value(result.goal)));
    if (result.hasPlans())
        text += fmt::format(" (this day: {})", shown(result.goal, result.value()));
    if (!fitsBand)
        text += "; it does not fit the band";
    else if (!score.valid(result.goal))
        text += fmt::format("; it leaves {} unserved", counted(score.unserved, "{} carrier", "{} carriers"));
    console.line(text + ".");
}

void reportFront(Console& console, const Result& result) {
    std::vector<JsonObject> points;
    std::vector<Console::Row> rows = {{"retunes", std::string(nameOf(result.goal)), "added", "removed"}};
    for (const ScoredPlans& point : result.front) {
        const Changes& changes = point.score.changes;
        points.push_back(alternativeJson(result.goal, point.score));
        rows.push_back({std::to_string(changes.retunes), shown(result.goal, point.score.value(result.goal)),
                        std::to_string(changes.added), std::to_string(changes.removed)});
    }
    console.json().set("front", points);
    if (points.empty())
        return;
    console.line();
    console.line("What retunes buy:");
    console.table(rows, 0);
}

} // namespace

Options planningOptions() {
    return {goalOption(),
            channelsOption(),
            outputOption("Write the plan as .csv or .ass, or the project with its plans as .retune"),
            {"--method", "NAME", "See retune-cli methods (default: auto)"},
            {.name = "--set", .value = "KEY=VALUE", .help = "A setting of the method", .repeats = true},
            {"--time", "SECONDS", "Stop after this long (default: a few seconds)"},
            {"--iterations", "N", "Stop after so many steps; with --seed and --threads, fixes the plan"},
            seedOption(),
            threadsOption()};
}

Options retuneOptions() {
    return {{"--max-retunes", "N", "Seek the best goal within N retunes"},
            {"--target", "VALUE", "Seek the fewest retunes with the goal at VALUE or better"},
            {"--front", "", "Also list the trade-off between the goal and retunes"}};
}

Request requestOf(const Arguments& arguments) {
    arguments.forbidTogether("--max-retunes", "--target");
    const bool targetInPercent = arguments.text("--target").value_or("").ends_with('%');
    return {.goal = chosenGoal(arguments),
            .method = arguments.text("--method").value_or("auto"),
            .settings = arguments.settings(),
            .maxRetunes = arguments.integer("--max-retunes", 0),
            .target = targetInPercent ? arguments.share("--target") : arguments.number("--target", 0, 1e12),
            .front = arguments.has("--front"),
            .seed = arguments.seed(),
            .threads = chosenThreads(arguments),
            .seconds = arguments.number("--time", 0, longestSearchSeconds),
            .iterations = arguments.count("--iterations", 0)};
}

Exit planAndReport(const Arguments& arguments, Console& console, const Project& project,
                   const Problem& problem, const Request& request) {
    const bool isDay = problem.zones.size() > 1;
    const auto output = chosenOutput(arguments, {".csv", ".ass", ".retune"});
    if (output && isDay && extensionOf(*output) == ".ass")
        reject("Cannot write {}: an .ass file holds one zone. Use .csv or .retune", output->string());

    const Result result = solve(problem, request, console.stop(),
                                [&](const Progress& progress) { console.progress(progressLine(progress)); });
    const bool keepsRules = result.hasPlans() && result.score.violations == 0;
    if (output && keepsRules)
        savePlans(*output, project, labelled(problem, result.plans));

    console.line(heading(*arguments.text("INPUT"), problem));
    reportOutcome(console, problem, result);
    if (result.hasPlans())
        reportScore(console, problem, result.score, request.previous.has_value());
    if (isDay)
        reportStaticPlan(console, problem, result);
    if (request.front)
        reportFront(console, result);
    console.json().set("seconds", result.seconds).set("iterations", result.iterations);
    console.json().set("seed", result.seed);
    for (const std::string& sentence : result.notes)
        console.note(sentence);
    if (result.stop == StopReason::Interrupted)
        console.note(result.hasPlans()
                         ? "The search was interrupted; this is its best plan so far. Run it again with "
                           "--time to set its length"
                         : "The search was interrupted before it had a plan; let it run longer");
    if (output && keepsRules)
        console.wrote(*output);
    else if (output)
        console.note(fmt::format("{} was not written: no plan keeps every rule", output->string()));
    return result.succeeded() ? Exit::Success : Exit::NoValidPlan;
}

} // namespace retune::cli
