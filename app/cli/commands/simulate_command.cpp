#include "app/cli/commands.h"
#include "app/cli/figures.h"
#include "app/cli/studies.h"
#include "core/base/error.h"
#include "core/simulation/calls/call_study.h"
#include "core/simulation/calls/day_clock.h"

#include <numeric>

namespace retune::cli {
namespace {

std::vector<CallPolicy> chosenPolicies(const Arguments& arguments, bool day) {
    std::vector<CallPolicy> policies;
    if (arguments.text("--policy") == "all") {
        for (const CallPolicy policy : allCallPolicies)
            if (day || !switchesPlans(policy))
                policies.push_back(policy);
        return policies;
    }
    for (const std::string& name : arguments.list("--policy"))
        policies.push_back(callPolicyNamed(name));
    return policies.empty() ? std::vector{CallPolicy::Fixed} : policies;
}

JsonReply& setCalls(JsonReply& json, const CallFigures& figures) {
    const CallCounts& counts = figures.counts;
    json.set("blocking", figures.blocking.value);
    json.set("interval", std::vector{figures.blocking.low, figures.blocking.high});
    setEstimate(json, "dropping", figures.dropping)
        .set("calls", counts.offered)
        .set("blocked", counts.blocked);
    json.set("handovers", counts.handovers)
        .set("dropped", counts.dropped())
        .set("disturbed", counts.disturbed);
    return json.set("retunes", counts.retunes).set("added", counts.added).set("removed", counts.removed);
}

void setCallStudy(JsonReply& json, const Network& network, const CallStudy& study) {
    setCalls(json.set("policy", nameOf(study.policy)), study);
    setEstimate(json, "request_blocking", study.requestBlocking);
    setEstimate(json, "disturbed_per_hour", study.disturbedPerHour);
    setEstimate(json, "retunes_per_hour", study.retunesPerHour);
    if (study.erlangBlocking)
        json.set("erlang_b", *study.erlangBlocking);
    json.set("hours", study.hours).set("events", study.events);
    std::vector<JsonReply> cells;
    for (int cell = 0; cell < network.cellCount(); ++cell)
        setCalls(cells.emplace_back().set("cell", network.id(cell)), study.cells[cell]);
    json.set("cells", cells);
    if (study.periods.empty())
        return;
    std::vector<JsonReply> periods;
    for (int period = 0; period < sizeOf(study.periods); ++period)
        setCalls(
            periods.emplace_back().set("time", clockTime(secondsPerDay * period / sizeOf(study.periods))),
            study.periods[period]);
    json.set("days", study.days).set("switches", study.switches).set("periods", periods);
}

void printCallDetails(Console& console, const Network& network, const CallStudy& study) {
    const auto rowOf = [](const std::string& label, const CallFigures& figures) {
        const CallCounts& counts = figures.counts;
        return Console::Row{label,
                            std::to_string(counts.offered),
                            shownShare(figures.blocking),
                            std::to_string(counts.dropped()),
                            std::to_string(counts.disturbed),
                            std::to_string(counts.retunes)};
    };
    std::vector<Console::Row> rows = {{"cell", "calls", "blocking", "dropped", "disturbed", "retunes"}};
    for (int cell = 0; cell < network.cellCount(); ++cell)
        rows.push_back(rowOf(network.id(cell), study.cells[cell]));
    console.table(rows);
    rows.resize(1);
    rows.front().front() = "from";
    for (int period = 0; period < sizeOf(study.periods); ++period)
        rows.push_back(
            rowOf(clockTime(secondsPerDay * period / sizeOf(study.periods)), study.periods[period]));
    if (!study.periods.empty())
        console.table(rows);
}

void printCallStudy(Console& console, const CallStudy& study) {
    const CallCounts& counts = study.counts;
    console.line(fmt::format("\nPolicy {}: {} new calls and {} handovers in {}", nameOf(study.policy),
                             counts.offered, counts.handovers,
                             study.days > 0 ? counted(study.days, "{} day", "{} days")
                                            : fmt::format("{:.1f} hours", study.hours)));
    console.fact("blocking", shownShare(study.blocking) + " of new calls");
    if (study.erlangBlocking && study.policy == CallPolicy::Fixed)
        console.fact("Erlang B", percent(*study.erlangBlocking) + ", which holds when nobody moves");
    if (counts.handovers > 0 || counts.cut > 0)
        console.fact("dropping", shownShare(study.dropping) + " of admitted calls");
    if (study.policy == CallPolicy::Fixed)
        return;
    console.fact("disturbed", shownNumber(study.disturbedPerHour, 1) + " calls an hour");
    console.fact("retunes", shownNumber(study.retunesPerHour, 1) + " an hour");
    console.fact("carriers", fmt::format("{} switched on and {} off in all", counts.added, counts.removed));
    if (switchesPlans(study.policy))
        console.fact("plan switches", fmt::format("{} in all", study.switches));
}

/// A plan that breaks rules has its own exit status, so it is caught before the study refuses it.
bool reportBrokenPlan(Console& console, const Network& network, const std::vector<Plan>& plans) {
    for (const Plan& plan : plans) {
        if (const Violations broken = findViolations(network, plan); broken.count > 0) {
            console.json().set("violations", broken.count);
            console.note(fmt::format("The plan breaks rules, so it was not simulated. {}",
                                     describe(network, broken.listed.front())));
            return true;
        }
    }
    return false;
}

Exit runSimulate(const Arguments& arguments, Console& console) {
    arguments.forbidTogether("--calls", "--days");
    const StudyRun run = studyRunOf(arguments, console);
    const Project project = loadFrequencyInput(arguments);
    const bool dayAsked = arguments.has("--day") || arguments.has("--days");
    const std::vector<CallPolicy> policies = chosenPolicies(arguments, dayAsked && project.zoneCount() > 1);
    const bool switching = std::ranges::any_of(policies, switchesPlans);
    const bool day = dayAsked || switching;
    if (day && (arguments.has("--zone") || project.zoneCount() < 2))
        reject("--day and the policies schedule and threshold need several zones, and no --zone");
    const std::optional<int> zone = day ? std::nullopt : std::optional(chosenZone(arguments, project));
    const Problem problem = zone ? makeProblem(project).only(*zone) : makeProblem(project);

    CallRequest request{.model = CallModel::from({"simulate", CallModel::settings(), arguments.settings()}),
                        .starts = day ? zoneStarts(project) : std::vector<double>(),
                        .calls = arguments.count("--calls", 1).value_or(CallRequest().calls),
                        .days = arguments.integer("--days", 1, 1'000'000)};
    StudyPlans plans = chosenPlans(arguments, project, zone);
    if (switching && arguments.has("--plan") && plans.byZone.empty())
        reject("The policies schedule and threshold need a plan for each zone, and --plan holds one");
    if (completePlans(problem, policies, run.part(0, 0), plans))
        console.note("Plans that neither --plan nor the project supplied were made by auto");
    if (!std::ranges::all_of(problem.zones, &Demand::inErlangs))
        console.note(fmt::format("Demand in channels was read as the load that they carry at {} blocking",
                                 percent(project.spectrum.gradeOfService)));

    console.line(heading(*arguments.text("INPUT"), problem));
    console.line(fmt::format("Seed {}; 95 % intervals are in brackets.", run.seed));
    std::vector<JsonReply> studies;
    for (int index = 0; index < sizeOf(policies) && !run.stopped(); ++index) {
        request.policy = policies[index];
        request.plans = plans.forPolicy(request.policy);
        if (reportBrokenPlan(console, *problem.network, request.plans))
            return Exit::NoValidPlan;
        const double share = 1.0 / sizeOf(policies);
        const CallStudy study = studyCalls(problem, request, run.part(index * share, (index + 1) * share));
        printCallStudy(console, study);
        if (arguments.has("--details"))
            printCallDetails(console, *problem.network, study);
        if (index == 0)
            setCallStudy(console.json(), *problem.network, study);
        setCallStudy(studies.emplace_back(), *problem.network, study);
    }
    if (policies.size() > 1)
        console.json().set("policies", studies);
    closeStudy(console, run);
    return Exit::Success;
}

} // namespace

Command simulateCommand() {
    return {
        "simulate",
        "Simulate calls, in one zone or through the day",
        Options{inputOption(),
                zoneOption(),
                {"--day", "", "Simulate whole days, with load that ramps between zones"},
                {"--plan", "PLAN", "The plan or plans (default: the project's, or else made by auto)"},
                {"--policy", "LIST", "fixed (default), schedule, threshold, borrow or lcar; several, or all"},
                {"--calls", "N", "New calls to count (default 1000000; a day runs at least 5 times)"},
                {"--days", "N", "Days to simulate, instead of --calls"},
                settingsOption(CallModel::settings()),
                {"--details", "", "Also print each cell and each half hour"},
                channelsOption()} +
            studyOptions(),
        {"town.retune --zone noon --plan noon.csv --set dwell=0", "town.retune --day --policy all"},
        runSimulate};
}

} // namespace retune::cli
