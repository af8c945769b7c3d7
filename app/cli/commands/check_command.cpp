#include "app/cli/commands.h"
#include "app/cli/figures.h"
#include "app/cli/inputs.h"
#include "app/cli/verdicts.h"
#include "core/analysis/residue_clashes.h"
#include "core/base/error.h"
#include "core/model/parameter.h"

#include <utility>

namespace retune::cli {
namespace {

void addPlan(AuditOrder& order, int zone, ZonePlan plan) {
    order.zones.push_back(zone);
    order.plans.push_back(std::move(plan));
}

AuditOrder plansOfFile(const Arguments& arguments, const Project& project, Console& console) {
    const std::string file = *arguments.text("PLAN");
    const std::vector<ZonePlan> plans = loadPlans(file, project);
    AuditOrder order;
    if (plans.size() > 1 && !arguments.has("--zone") && !arguments.has("--from")) {
        for (const ZonePlan& plan : plans)
            if (std::ranges::find(project.zones, plan.zone, &Zone::name) == project.zones.end())
                reject("{} plans a zone \"{}\" that the project lacks; choose one with --zone", file,
                       plan.zone);
        for (int zone = 0; zone < project.zoneCount(); ++zone) {
            const std::string& name = project.zones[zone].name;
            if (const auto plan = std::ranges::find(plans, name, &ZonePlan::zone); plan != plans.end())
                addPlan(order, zone, *plan);
            else
                console.note(fmt::format("{} has no plan for zone \"{}\"", file, name));
        }
        return order;
    }
    const int zone = chosenZone(arguments, project);
    addPlan(order, zone, planForZone(plans, project, zone, file));
    const std::string& label = order.plans.front().zone;
    if (!arguments.has("--zone") && label != project.zones[zone].name &&
        std::ranges::find(project.zones, label, &Zone::name) != project.zones.end())
        console.note(fmt::format("This is the check against the first zone. The plan is labelled \"{0}\": "
                                 "add --zone \"{0}\" to check it against that one",
                                 label));
    return order;
}

AuditOrder plansOfProject(const Arguments& arguments, const Project& project, Console& console) {
    const bool oneZone = arguments.has("--zone") || arguments.has("--from");
    const int chosen = chosenZone(arguments, project);
    AuditOrder order;
    for (int zone = 0; zone < project.zoneCount() && !arguments.has("--live"); ++zone)
        if (const Zone& saved = project.zones[zone]; saved.plan && (!oneZone || zone == chosen))
            addPlan(order, zone, {saved.name, *saved.plan});
    if (!order.zones.empty())
        return order;
    if (!project.livePlan)
        reject("{} holds no such plan to check; name a PLAN file", *arguments.text("INPUT"));
    console.note("This is the check of the project's live plan");
    return livePlanOf(project, oneZone ? std::optional(chosen) : std::nullopt);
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

Exit runCheck(const Arguments& arguments, Console& console) {
    arguments.forbidTogether("PLAN", "--live");
    const std::optional<Goal> goal = chosenGoal(arguments);
    const Project project = loadInput(arguments);
    AuditOrder order = arguments.has("PLAN") ? plansOfFile(arguments, project, console)
                                             : plansOfProject(arguments, project, console);
    order.goal = goal;
    if (order.plans.size() == 1 && (arguments.has("--from") || arguments.has("--from-zone")))
        order.previous = previousPlan(arguments, project, order.zones.front(), console).plan;
    const Audit audit = auditPlans(project, order);

    DayScore score = audit.score;
    // A plan of identities has no day, so its only retunes are those from the live plan.
    const bool hasOnlyLiveStep = !parameterOf(project).followsDemand && score.fromLive;
    if (hasOnlyLiveStep)
        score.changes = *score.fromLive;
    console.json().set("status", nameOf(audit.isValid() ? Status::Feasible : Status::Unknown));
    console.json().set("goal", nameOf(audit.goal)).set("value", score.value(audit.goal));
    console.line(heading(*arguments.text("INPUT"), audit.problem));
    reportVerdict(console, project, audit);
    reportScore(console, audit.problem, score, order.previous || hasOnlyLiveStep);
    listFindings(console, audit);
    for (const ZonePlan& plan : order.plans)
        for (const std::string& warning : plan.warnings)
            console.note(warning);
    if (plansIdentities(project))
        listClashes(console, audit.network(), order.plans.front().plan, arguments.has("--clashes"));
    reportWarnings(console, project);
    return audit.isValid() ? Exit::Success : Exit::NoValidPlan;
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
