#include "app/cli/commands.h"
#include "app/cli/figures.h"
#include "app/cli/inputs.h"
#include "core/analysis/bsic_clashes.h"
#include "core/analysis/residue_clashes.h"
#include "core/analysis/unassigned_carriers.h"
#include "core/base/error.h"
#include "core/model/gsm.h"
#include "core/planning/live_plan.h"

#include <utility>

namespace retune::cli {
namespace {

/// The zones under audit, each with its plan.
struct Audit {
    std::vector<int> zones;
    std::vector<ZonePlan> plans;
    /// Every zone has the live plan.
    bool isLive = false;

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
    audit.isLive = true;
    for (int zone = 0; zone < project.zoneCount(); ++zone)
        if (!oneZone || zone == chosen)
            audit.add(zone, {project.zones[zone].name, *project.livePlan});
    return audit;
}

JsonReply violationJson(const Network& network, const std::string& zone, const Violation& violation) {
    JsonReply json;
    json.set("zone", zone).set("rule", nameOf(violation.rule));
    json.set("cell", network.id(violation.cell)).set("channel", violation.channel);
    if (violation.otherCell) {
        json.set("other_cell", network.id(*violation.otherCell));
        json.set("other_channel", violation.otherChannel).set("gap", violation.gap);
    }
    if (violation.rule == RuleKind::Bsic)
        json.set("ncc", nccOf(violation.bsic)).set("bcc", bccOf(violation.bsic));
    if (const auto frequency = network.frequency(violation.cell))
        json.set("frequency", *frequency);
    if (violation.cellBetween)
        json.set("common_neighbour", network.id(*violation.cellBetween));
    return json;
}

/// Prints each fault, and collects them for the JSON.
class FaultList {
public:
    FaultList(Console& console, const Network& network, bool namesZones)
        : console_(console), network_(network), namesZones_(namesZones) {}

    void addBrokenRules(const std::string& zone, const ZonePlan& plan, const Score& score) {
        for (const std::string& id : plan.unknownCells)
            say(broken_.emplace_back().set("zone", zone).set("rule", "unknown_cell").set("cell", id), zone,
                fmt::format("The plan names a cell {} that the network lacks", id));
        for (const Violation& violation : score.broken)
            say(broken_.emplace_back(violationJson(network_, zone, violation)), zone,
                describe(network_, violation));
    }

    void addShortCells(const Demand& demand, const Plan& plan) {
        for (int cell = 0; cell < network_.cellCount() && !demand.inErlangs(); ++cell) {
            const int held = sizeOf(plan[cell]);
            if (held >= demand.carriers[cell])
                continue;
            std::string message =
                fmt::format("Cell {} has {} of the {} that it demands", network_.id(cell), held,
                            counted(demand.carriers[cell], "{} channel", "{} channels"));
            if (network_.plansIdentities())
                message = fmt::format("Cell {} has no PCI yet", network_.id(cell));
            if (held == 0 && isGsm(network_.spectrum()))
                message += "; in a GSM band its BCCH is always on air";
            JsonReply& json = short_.emplace_back().set("zone", demand.zone);
            say(json.set("cell", network_.id(cell)).set("unserved", demand.carriers[cell] - held),
                demand.zone, message);
        }
    }

    void addUnassigned(const std::string& zone, const ZonePlan& plan) {
        for (const UnassignedCarrier& carrier : plan.unassigned) {
            JsonReply& json = unassigned_.emplace_back().set("zone", zone);
            say(json.set("cell", network_.id(carrier.cell)).set("carrier", carrier.carrier), zone,
                describe(network_, carrier));
        }
    }

    /// Those of a plan that is not on air yet, which are no fault of the plan.
    void addBsicClashes(const std::string& zone, const Violations& clashes) {
        for (const Violation& clash : clashes.listed)
            say(bsicClashes_.emplace_back(violationJson(network_, zone, clash)), zone,
                describe(network_, clash));
    }

    void finish(const DayScore& score) {
        if (score.violations > sizeOf(broken_))
            console_.note(fmt::format("Only {} of the violations are listed", broken_.size()));
        console_.json().set("broken", broken_).set("short", short_).set("bsic_clashes", bsicClashes_);
        console_.json().set("unassigned", unassigned_);
        if (!bsicClashes_.empty())
            console_.note("The plan needs new BSICs where they clash; its work order has those changes");
    }

private:
    void say(JsonReply& json, const std::string& zone, const std::string& message) {
        if (std::exchange(isFirst_, false))
            console_.line();
        json.set("message", message);
        console_.line(namesZones_ ? zone + ": " + message : message);
    }

    Console& console_;
    const Network& network_;
    bool namesZones_;
    bool isFirst_ = true;
    std::vector<JsonReply> broken_;
    std::vector<JsonReply> short_;
    std::vector<JsonReply> unassigned_;
    std::vector<JsonReply> bsicClashes_;
};

void listFaults(Console& console, const Project& project, const Problem& problem, const Audit& audit,
                const DayScore& score) {
    const bool severalZones = audit.plans.size() > 1;
    FaultList faults(console, *problem.network, severalZones);
    for (int zone = 0; zone < sizeOf(audit.plans); ++zone) {
        const Demand& demand = problem.zones[zone];
        const ZonePlan& plan = audit.plans[zone];
        // The live plan breaks the same rules in every zone.
        if (!audit.isLive || zone == 0)
            faults.addBrokenRules(audit.isLive && severalZones ? "live" : demand.zone, plan,
                                  score.zones[zone]);
        faults.addShortCells(demand, plan.plan);
        faults.addUnassigned(demand.zone, plan);
        if (audit.isLive)
            continue;
        std::vector<Cell> cells = project.cells;
        takeBsics(cells, plan);
        faults.addBsicClashes(demand.zone, findBsicClashes(*problem.network, cells, plan.plan));
        for (const std::string& warning : plan.warnings)
            console.note(warning);
    }
    faults.finish(score);
}

/// They are many and break no rule, so the text has them only on request.
void listClashes(Console& console, const Network& network, const Plan& plan, bool inText) {
    std::vector<JsonReply> pairs;
    for (const ResidueClash& clash : findResidueClashes(network, plan)) {
        JsonReply& json = pairs.emplace_back().set("cell", network.id(clash.cell));
        json.set("other_cell", network.id(clash.otherCell)).set("weight", clash.weight);
        if (inText)
            console.line(describe(network, plan, clash));
    }
    console.json().set("clashing", pairs);
    if (!inText && !pairs.empty())
        console.note("Add --clashes to list the neighbours that clash");
}

DayScore scoreOf(const Project& project, const Problem& problem, const Audit& audit,
                 const std::optional<Plan>& previous) {
    std::vector<Plan> plans;
    plans.reserve(audit.plans.size());
    for (const ZonePlan& plan : audit.plans)
        plans.push_back(plan.plan);
    if (audit.isLive) {
        DayScore score = auditLivePlan(project, problem);
        score.changes = previous ? changesBetween(*previous, plans.front()) : Changes();
        return score;
    }
    const bool isWholeDay = sizeOf(plans) == project.zoneCount() && !previous;
    DayScore score =
        isWholeDay ? evaluateFromLive(problem, plans, project.livePlan) : evaluate(problem, plans, previous);
    score.violations = 0;
    for (int index = 0; index < sizeOf(plans); ++index) {
        rescoreUnassigned(*problem.network, audit.plans[index], score.zones[index]);
        score.zones[index].violations += sizeOf(audit.plans[index].unknownCells);
        score.violations += score.zones[index].violations;
    }
    return score;
}

Exit runCheck(const Arguments& arguments, Console& console) {
    arguments.forbidTogether("PLAN", "--live");
    const std::optional<Goal> givenGoal = chosenGoal(arguments);
    const Project project = loadInput(arguments);
    const Audit audit = arguments.has("PLAN") ? auditOfFile(arguments, project, console)
                                              : auditOfProject(arguments, project, console);
    const Problem day = makeProblem(project);
    Problem problem = {day.network, {}};
    for (const int zone : audit.zones)
        problem.zones.push_back(day.zones[zone]);
    const Goal goal = givenGoal.value_or(defaultGoal(problem));
    if (givenGoal)
        problem = posedFor(goal, problem);
    std::optional<Plan> previous;
    if (audit.plans.size() == 1 && (arguments.has("--from") || arguments.has("--from-zone")))
        previous = previousPlan(arguments, project, audit.zones.front(), console).plan;

    DayScore score = scoreOf(project, problem, audit, previous);
    // A plan of identities has no day, so its only retunes are those from the live plan.
    const bool leavesLivePcis = plansIdentities(project) && score.fromLive;
    if (leavesLivePcis)
        score.changes = *score.fromLive;
    const bool valid = score.valid(goal);
    console.json().set("status", valid ? "feasible" : "unknown").set("valid", valid);
    console.json().set("goal", nameOf(goal)).set("value", score.value(goal));
    console.line(heading(*arguments.text("INPUT"), problem));
    console.fact("verdict", valid ? "valid" : "NOT valid");
    reportScore(console, problem, score, previous || leavesLivePcis);
    listFaults(console, project, problem, audit, score);
    if (plansIdentities(project))
        listClashes(console, *problem.network, audit.plans.front().plan, arguments.has("--clashes"));
    reportWarnings(console, project);
    return valid ? Exit::Success : Exit::NoValidPlan;
}

} // namespace

Command checkCommand() {
    return {"check",
            "List every rule that a plan breaks, and score it",
            Options{inputOption(),
                    {"PLAN", "",
                     "A .csv, .ass, .cfg or .retune file (default: the project's saved or live plans)"},
                    {"--zone", "NAME", "The zone (default: each zone of a day's plan, else the first)"},
                    {"--live", "", "Check the project's live plan, though it has saved plans"},
                    {"--goal", "GOAL", "The goal whose value is shown; outage allows unserved demand"},
                    {"--clashes", "", "For identities: also list the neighbours that clash"},
                    channelsOption(),
                    modulusOption()} +
                fromOptions("Also count the retunes from this plan"),
            {"town.retune day.csv", "town.retune evening.csv --zone evening --from noon.csv"},
            runCheck};
}

} // namespace retune::cli
