#include "app/cli/planning.h"

#include "app/cli/alternatives.h"
#include "app/cli/figures.h"
#include "app/cli/verdicts.h"
#include "core/base/error.h"
#include "core/model/parameter.h"
#include "core/planning/proofs.h"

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

std::string statusText(const Result& result) {
    switch (result.status) {
    case Status::Optimal:
        return "optimal: " + whatIsOptimal(result.goal, result.aim);
    case Status::Feasible:
        return "feasible: valid, not proven best";
    case Status::Infeasible:
        return "infeasible: no plan can do what was asked";
    case Status::Unknown:
        return "unknown: no plan was found that does what was asked";
    }
    return {};
}

void reportStatus(Console& console, const Problem& problem, const Result& result) {
    JsonReply& json = console.json();
    json.set("status", nameOf(result.status)).set("stop", nameOf(result.stop));
    json.set("method", result.method).set("goal", nameOf(result.goal));
    if (result.status == Status::Optimal)
        json.set("proven", whatIsOptimal(result.goal, result.aim));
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
    } else if (result.hasPlans() && result.value() > 0) {
        goal += ", for which no lower bound is known";
    }
    console.fact("goal", goal);
    if (result.retuneBound) {
        const bool isFromLive = result.score.fromLive.has_value();
        json.set(isFromLive ? "live_retune_bound" : "retune_bound", result.retuneBound->value);
        console.fact("retune bound", fmt::format("{:.0f}{}", result.retuneBound->value,
                                                 isFromLive ? " from the live plan" : ""));
    }
    if (result.obstacle)
        json.set("obstacle", boundJson(problem, *result.obstacle));
}

std::string_view whyNotWritten(const Result& result) {
    if (result.stop == StopReason::Interrupted)
        return "the search was interrupted before it had a valid plan";
    return result.objection.empty() ? "no plan keeps every rule" : "the plan does not keep to what was asked";
}

BcchFreedom chosenBcchFreedom(const Arguments& arguments) {
    if (arguments.has("--keep-bcch") || arguments.has("--keep-live"))
        return BcchFreedom::Keep;
    return arguments.has("--move-bcch") ? BcchFreedom::Move : BcchFreedom::Usual;
}

} // namespace

Options searchOptions() {
    return {{"--time", "SECONDS", "Stop after this long (default: a few seconds; 10 for refarm)"},
            {"--iterations", "N", "Stop after so many steps; with --seed and --threads, fixes the plan"},
            seedOption(),
            threadsOption()};
}

Options planningOptions() {
    return Options{
               goalOption(),
               channelsOption(),
               modulusOption(),
               outputOption("Write the plan as .csv or .ass, or the project with its plans as .retune"),
               {"--method", "NAME", "See retune-cli methods (default: auto)"},
               {.name = "--set", .value = "KEY=VALUE", .help = "A setting of the method", .repeats = true}} +
           searchOptions();
}

Option keepBcchOption() {
    return {"--keep-bcch", "", "Let no BCCH move, not even from the plan on air"};
}

Options retuneOptions() {
    return {{"--prefer", "CHOICE",
             "goal (default): the best goal; changes: the fewest changes; balance: most of the gain for few "
             "changes"},
            {"--max-retunes", "N", "Seek the best goal within N retunes"},
            {"--target", "VALUE", "Seek the fewest retunes with the goal at VALUE or better"},
            {"--front", "", "Also list the trade-off between the goal and retunes"},
            {"--front-plans", "FOLDER", "The same, and write the plan of each point into this folder"},
            keepBcchOption(),
            {"--keep-live", "", "For identities: plan only the new cells, and change no PCI that is on air"}};
}

Request requestOf(const Arguments& arguments) {
    arguments.forbidTogether("--max-retunes", "--target");
    arguments.forbidTogether("--keep-bcch", "--move-bcch");
    const bool targetInPercent = arguments.text("--target").value_or("").ends_with('%');
    return {.goal = chosenGoal(arguments),
            .method = arguments.text("--method").value_or("auto"),
            .settings = arguments.settings(),
            .maxRetunes = arguments.integer("--max-retunes", 0),
            .target = targetInPercent ? arguments.share("--target") : arguments.number("--target", 0, 1e12),
            .front = arguments.has("--front") || arguments.has("--front-plans"),
            .seed = arguments.seed(),
            .threads = chosenThreads(arguments),
            .seconds = arguments.number("--time", 0, longestSearchSeconds),
            .iterations = arguments.count("--iterations", 0),
            .maxLiveRetunes = arguments.integer("--max-live-retunes", 0),
            .prefer = preferenceNamed(arguments.text("--prefer").value_or("goal")),
            .bcch = chosenBcchFreedom(arguments)};
}

Project startingFromGivenPlan(const Arguments& arguments, Project project, PlanOrder& order,
                              Console& console) {
    const bool isNamed = arguments.has("--from") || arguments.has("--from-zone");
    if (isNamed || (order.scope == Scope::Zone && order.start != Start::Nothing)) {
        ZonePlan from = previousPlan(arguments, project, order.zone, console);
        lockUnchangeable(project, from);
        order.from = std::move(from.plan);
    }
    return project;
}

ProgressCallback progressOn(Console& console) {
    return [&console](const Progress& progress) { console.progress(progressLine(progress)); };
}

std::optional<std::filesystem::path> planOutput(const Arguments& arguments, const Project& project,
                                                const PlanOrder& order) {
    auto output = chosenOutput(arguments, {".csv", ".ass", ".retune"});
    if (output && order.scope == Scope::Day && project.zoneCount() > 1 && extensionOf(*output) == ".ass")
        reject("Cannot write {}: an .ass file holds one zone. Use .csv or .retune", output->string());
    return output;
}

Exit planAndReport(const Arguments& arguments, Console& console, PlanOrder order) {
    order.request = requestOf(arguments);
    letPlanReplace(arguments, "--from");
    Project project = loadInput(arguments);
    order.zone = chosenZone(arguments, project);
    const Project planned = startingFromGivenPlan(arguments, project, order, console);
    const auto output = planOutput(arguments, project, order);
    if (arguments.has("--keep-live") && parameterOf(project).followsDemand)
        reject(
            "--keep-live is for LTE and NR identities; for frequencies, use --keep-bcch or --max-retunes 0");
    if (const auto folder = arguments.text("--front-plans")) {
        std::error_code error;
        std::filesystem::create_directories(*folder, error);
        if (error)
            reject("--front-plans: the folder {} cannot be made: {}", *folder, error.message());
    }
    for (const std::string& caveat : caveatsOf(order))
        console.warn(caveat);
    const Outcome outcome = carryOut(planned, order, console.stop(), progressOn(console));
    if (order.scope == Scope::Day && project.zoneCount() == 1) {
        setChanges(console.json(), {});
        if (parameterOf(project).followsDemand)
            console.note("The day has one zone, so its plan is static and nothing is retuned during the day");
    }
    // The project's work order has to start where this day does.
    if (order.scope == Scope::Day && order.from)
        project.livePlan = order.from;
    return reportOutcome(arguments, console, project, outcome, output);
}

Exit reportOutcome(const Arguments& arguments, Console& console, const Project& project,
                   const Outcome& outcome, const std::optional<std::filesystem::path>& output) {
    const Problem& problem = outcome.problem;
    const Request& request = outcome.request;
    const Result& result = outcome.result;
    if (output && result.isUsable())
        savePlans(*output, project, labelled(problem, result.plans));

    console.line(heading(*arguments.text("INPUT"), problem));
    console.fact("status", statusText(result));
    if (result.hasPlans() && result.objection.empty()) {
        reportVerdict(console, project, outcome.audit(project, result, result.goal));
    } else {
        console.json().set("valid", false);
        reportAssumptions(console, project, assumptionsOf(project));
    }
    reportStatus(console, problem, result);
    if (result.hasPlans())
        reportScore(console, problem, result.score, request.previous.has_value());
    reportChoices(console, outcome);
    if (problem.zones.size() > 1)
        reportStaticPlan(console, project, outcome);
    if (request.front)
        reportFront(console, project, outcome, arguments.text("--front-plans"));
    reportWarnings(console, project);
    console.json().set("seconds", result.seconds).set("iterations", result.iterations);
    console.json().set("seed", result.seed);
    for (const std::string& sentence : result.notes)
        console.note(sentence);
    if (result.stop == StopReason::Interrupted && result.hasPlans())
        console.note("The search was interrupted; this is its best plan so far. Run it again with --time to "
                     "set its length");
    if (output && result.isUsable())
        console.wrote(*output);
    else if (output)
        console.note(fmt::format("{} was not written: {}", output->string(), whyNotWritten(result)));
    return result.succeeded() ? Exit::Success : Exit::NoValidPlan;
}

} // namespace retune::cli
