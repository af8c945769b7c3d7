#include "core/export/report.h"

#include "core/base/error.h"
#include "core/export/steady_carriers.h"
#include "core/import/bands.h"
#include "core/io/text.h"

#include <algorithm>

namespace retune {
namespace {

Project withOnlyPlannedZones(Project project, std::vector<ZonePlan> plans) {
    if (plans.empty() || project.zones.empty())
        reject("there is no plan to export yet");
    if (plans.size() == 1 && std::ranges::count(project.zones, plans[0].zone, &Zone::name) == 0)
        plans[0].zone = project.zones[0].name;
    for (Zone& zone : project.zones) {
        zone.plan.reset();
        // A zone with nothing on air leaves no rows in a plan's file.
        if (plans.size() > 1 && std::ranges::count(zone.demand, 0.0) == project.cellCount())
            zone.plan.emplace(project.cells.size());
    }
    for (ZonePlan& plan : plans)
        project.zones[zoneNamed(project, plan.zone)].plan = std::move(plan.plan);
    std::erase_if(project.zones, [](const Zone& zone) { return !zone.plan; });
    return project;
}

Transition transitionTo(const CarrierRules& rules, Transceivers& onAir, std::string from, const Plan& before,
                        const Zone& zone) {
    Transition transition = {std::move(from), zone.name, changesBetween(before, *zone.plan),
                             workOrder(rules, onAir, *zone.plan)};
    for (const WorkStep& step : transition.steps) {
        transition.offAir += step.action == WorkStep::Action::OffAir ? 1 : 0;
        transition.controlMoves += step.carrier == 0 && step.oldChannel && step.newChannel ? 1 : 0;
    }
    return transition;
}

void addTransitions(Report& report, const CarrierRules& rules, bool cycle) {
    const Project& project = report.project;
    const int zones = project.zoneCount();
    Transceivers onAir = transceiversOf(project.livePlan.value_or(report.plans[0]));
    if (project.livePlan)
        report.transitions.push_back(
            transitionTo(rules, onAir, std::string(livePlanName), *project.livePlan, project.zones[0]));
    for (int zone = 0; zone < (cycle ? zones : zones - 1); ++zone)
        report.transitions.push_back(transitionTo(rules, onAir, project.zones[zone].name, report.plans[zone],
                                                  project.zones[(zone + 1) % zones]));
}

void addBsics(Report& report, const CarrierRules& rules, const BsicOptions& options) {
    std::vector<Cell>& cells = report.project.cells;
    const BsicPlan bsics = assignBsics(rules, cells, report.plans, options);
    for (int cell = 0; cell < sizeOf(cells); ++cell)
        cells[cell].bsic = bsics.codes[cell];
    if (!bsics.changed.empty())
        report.notes.push_back(phrase("The BSIC changes in {}, starting with \"{}\"",
                                      counted(sizeOf(bsics.changed), "{} cell", "{} cells"),
                                      excerpt(cells[bsics.changed[0]].id)));
    if (!bsics.clashing.empty())
        report.notes.push_back(phrase(
            "No BSIC was free for {}, starting with \"{}\": a nearby cell has the same BCCH and BSIC",
            counted(sizeOf(bsics.clashing), "{} cell", "{} cells"), excerpt(cells[bsics.clashing[0]].id)));
}

} // namespace

Report makeReport(const Project& project, std::vector<ZonePlan> plans, const BsicOptions& bsic) {
    std::vector<std::string> notes;
    for (const ZonePlan& plan : plans)
        if (!plan.unknownCells.empty())
            notes.push_back(phrase(
                "The plan of zone \"{}\" names {} that the network lacks, starting with \"{}\"", plan.zone,
                counted(sizeOf(plan.unknownCells), "{} cell", "{} cells"), excerpt(plan.unknownCells[0])));
    Report report{.project = withOnlyPlannedZones(project, std::move(plans)), .notes = std::move(notes)};
    report.problem = makeProblem(report.project);
    for (const Zone& zone : report.project.zones)
        requireFewRepeats(report.network(), report.plans.emplace_back(*zone.plan));

    const CarrierRules rules(report.network());
    const bool cycle = report.plans.size() > 1 && report.plans.size() == project.zones.size();
    const std::vector<Plan> given = report.plans;
    steadyCarriers(rules, project.livePlan, report.plans, cycle);
    if (report.plans != given)
        report.notes.push_back(phrase(
            "Channels were reordered within cells, so that BCCHs and kept channels stay on their carriers"));
    for (int zone = 0; zone < sizeOf(report.plans); ++zone)
        report.project.zones[zone].plan = report.plans[zone];

    report.score = evaluate(report.problem, report.plans);
    addTransitions(report, rules, cycle);
    if (bsic.always || gsmBandOf(project))
        addBsics(report, rules, bsic);
    if (project.rules.estimated)
        report.notes.push_back(
            phrase("Neighbours or interference are an estimate from geometry, not a measurement"));
    return report;
}

Report makeReport(const Project& project, const BsicOptions& bsic) {
    std::vector<ZonePlan> plans = plansOf(project);
    if (plans.empty() && project.livePlan)
        plans.push_back({std::string(livePlanName), *project.livePlan});
    return makeReport(project, std::move(plans), bsic);
}

Report narrowedTo(Report report, int zone) {
    report.project.zones = {report.project.zones[zone]};
    report.problem = report.problem.only(zone);
    report.plans = {report.plans[zone]};
    report.score = evaluate(report.problem, report.plans);
    std::erase_if(report.transitions, [&](const Transition& transition) {
        return transition.to != report.project.zones[0].name;
    });
    if (zone > 0)
        report.project.livePlan.reset();
    return report;
}

} // namespace retune
