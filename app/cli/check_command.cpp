#include "app/cli/commands.h"
#include "app/cli/figures.h"
#include "app/cli/inputs.h"
#include "core/base/error.h"

namespace retune::cli {
namespace {

/// The zones under audit, each with its plan.
struct Audit {
    std::vector<int> zones;
    std::vector<ZonePlan> plans;

    void add(int zone, ZonePlan plan) {
        zones.push_back(zone);
        plans.push_back(std::move(plan));
    }
};

Audit auditOfFile(const Arguments& arguments, const Project& project, Console& console) {
    const std::string file = *arguments.text("PLAN");
    const std::vector<ZonePlan> plans = loadPlans(file, project);
    Audit audit;
    if (plans.size() > 1 && !arguments.has("--zone") && !arguments.has("--from")) {
        for (const ZonePlan& plan : plans)
            if (std::ranges::find(project.zones, plan.zone, &Zone::name) == project.zones.end())
                reject("{} plans a zone \"{}\" that the project lacks; choose one with --zone", file,
                       plan.zone);
        for (int zone = 0; zone < project.zoneCount(); ++zone) {
            const std::string& name = project.zones[zone].name;
            if (const auto plan = std::ranges::find(plans, name, &ZonePlan::zone); plan != plans.end())
                audit.add(zone, *plan);
            else
                console.note(fmt::format("{} has no plan for zone \"{}\"", file, name));
        }
        return audit;
    }
    const int zone = chosenZone(arguments, project);
    audit.add(zone, planForZone(plans, project, zone, file));
    const std::string& label = audit.plans.front().zone;
    if (!arguments.has("--zone") && label != project.zones[zone].name &&
        std::ranges::find(project.zones, label, &Zone::name) != project.zones.end())
        console.note(fmt::format("This is the check against the first zone. The plan is labelled \"{0}\": "
                                 "add --zone \"{0}\" to check it against that one",
                                 label));
    return audit;
}

Audit auditOfProject(const Arguments& arguments, const Project& project, Console& console) {
    const bool oneZone = arguments.has("--zone") || arguments.has("--from");
    const int chosen = chosenZone(arguments, project);
    Audit audit;
    for (int zone = 0; zone < project.zoneCount() && !arguments.has("--live"); ++zone)
        if (const Zone& saved = project.zones[zone]; saved.plan && (!oneZone || zone == chosen))
            audit.add(zone, {saved.name, *saved.plan});
    if (!audit.zones.empty())
        return audit;
    if (!project.livePlan)
        reject("{} holds no such plan to check; name a PLAN file", *arguments.text("INPUT"));
    console.note("This is the check of the project's live plan");
    for (int zone = 0; zone < project.zoneCount(); ++zone)
        if (!oneZone || zone == chosen)
            audit.add(zone, {project.zones[zone].name, *project.livePlan});
    return audit;
}

JsonObject violationJson(const Network& network, const std::string& zone, const Violation& violation) {
    JsonObject json;
    json.set("zone", zone).set("rule", nameOf(violation.rule));
    json.set("cell", network.id(violation.cell)).set("channel", violation.channel);
    if (violation.otherCell) {
        json.set("other_cell", network.id(*violation.otherCell));
        json.set("other_channel", violation.otherChannel).set("gap", violation.gap);
    }
    return json;
}

void listFaults(Console& console, const Problem& problem, const Audit& audit, const DayScore& score) {
    const Network& network = *problem.network;
    std::vector<JsonObject> broken;
    std::vector<JsonObject> shortCells;
    if (score.violations > 0 || score.unserved > 0)
        console.line();
    for (int zone = 0; zone < sizeOf(audit.plans); ++zone) {
        const Demand& demand = problem.zones[zone];
        const auto say = [&](JsonObject& json, const std::string& message) {
            json.set("message", message);
            console.line(audit.plans.size() > 1 ? demand.zone + ": " + message : message);
        };
        for (const std::string& id : audit.plans[zone].unknownCells)
            say(broken.emplace_back().set("zone", demand.zone).set("rule", "unknown_cell").set("cell", id),
                fmt::format("The plan names a cell {} that the network lacks", id));
        for (const Violation& violation : score.zones[zone].broken)
            say(broken.emplace_back(violationJson(network, demand.zone, violation)),
                describe(network, violation));
        for (int cell = 0; cell < network.cellCount() && !demand.inErlangs(); ++cell) {
            const int held = sizeOf(audit.plans[zone].plan[cell]);
            if (held >= demand.carriers[cell])
                continue;
            JsonObject& json = shortCells.emplace_back().set("zone", demand.zone);
            say(json.set("cell", network.id(cell)).set("unserved", demand.carriers[cell] - held),
                fmt::format("Cell {} has {} of the {} that it demands", network.id(cell), held,
                            counted(demand.carriers[cell], "{} channel", "{} channels")));
        }
    }
    if (score.violations > sizeOf(broken))
        console.note(fmt::format("Only {} of the violations are listed", broken.size()));
    console.json().set("broken", broken).set("short", shortCells);
}

Exit runCheck(const Arguments& arguments, Console& console) {
    arguments.forbidTogether("PLAN", "--live");
    const std::optional<Goal> givenGoal = chosenGoal(arguments);
    const Project project = loadInput(arguments);
    const Audit audit = arguments.has("PLAN") ? auditOfFile(arguments, project, console)
                                              : auditOfProject(arguments, project, console);
    Problem problem = {std::make_shared<Network>(project), {}};
    std::vector<Plan> plans;
    for (int index = 0; index < sizeOf(audit.zones); ++index) {
        problem.zones.push_back(makeDemand(*problem.network, project.zones[audit.zones[index]]));
        plans.push_back(audit.plans[index].plan);
    }
    const Goal goal = givenGoal.value_or(defaultGoal(problem));
    if (givenGoal)
        problem = posedFor(goal, problem);
    std::optional<Plan> previous;
    if (plans.size() == 1 && (arguments.has("--from") || arguments.has("--from-zone")))
        previous = previousPlan(arguments, project, audit.zones.front(), console);

    DayScore score = evaluate(problem, plans, previous);
    for (int index = 0; index < sizeOf(plans); ++index) {
        score.zones[index].violations += sizeOf(audit.plans[index].unknownCells);
        score.violations += sizeOf(audit.plans[index].unknownCells);
    }
    const bool valid = score.valid(goal);
    console.json().set("status", valid ? "feasible" : "unknown").set("valid", valid);
    console.json().set("goal", nameOf(goal)).set("value", score.value(goal));
    console.line(heading(*arguments.text("INPUT"), problem));
    console.fact("verdict", valid ? "valid" : "NOT valid");
    reportScore(console, problem, score, previous.has_value());
    listFaults(console, problem, audit, score);
    return valid ? Exit::Success : Exit::NoValidPlan;
}

} // namespace

Command checkCommand() {
    return {"check",
            "List every rule that a plan breaks, and score it",
            Options{inputOption(),
                    {"PLAN", "", "A .csv, .ass or .retune file (default: the project's saved or live plans)"},
                    {"--zone", "NAME", "The zone (default: each zone of a day's plan, else the first)"},
                    {"--live", "", "Check the project's live plan, though it has saved plans"},
                    {"--goal", "GOAL", "The goal whose value is shown; outage allows unserved demand"},
                    channelsOption()} +
                fromOptions("Also count the retunes from this plan"),
            {"town.retune day.csv", "town.retune evening.csv --zone evening --from noon.csv"},
            runCheck};
}

} // namespace retune::cli
