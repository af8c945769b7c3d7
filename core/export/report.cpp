#include "core/export/report.h"

#include "core/analysis/bsic_clashes.h"
#include "core/base/error.h"
#include "core/io/bytes/text.h"
#include "core/model/gsm_bands.h"
#include "core/model/parameter.h"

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

/// For each cell, the cells that must be told apart from it and have its BSIC.
std::vector<std::vector<int>> rivalsWithSameBsic(const Report& report) {
    const std::vector<Cell>& cells = report.project.cells;
    const Neighbourhoods neighbourhoods(report.network());
    std::vector<std::vector<int>> rivals(cells.size());
    for (int cell = 0; cell < sizeOf(cells); ++cell)
        if (cells[cell].bsic)
            for (const auto& rival : neighbourhoods.rivalsOf(cell))
                if (cells[rival.cell].bsic == cells[cell].bsic)
                    rivals[cell].push_back(rival.cell);
    return rivals;
}

/// A new cell needs its first BSIC. A cell on air whose BSIC is not known gets no step, because nobody knows
/// what it broadcasts today.
std::vector<WorkStep> bsicSteps(const std::vector<Cell>& before, const Report& report) {
    const std::vector<Cell>& after = report.project.cells;
    const std::optional<Plan>& live = report.project.livePlan;
    const auto isNew = [&](int cell) {
        return live && (*live)[cell].empty() && !report.plans[0][cell].empty();
    };
    std::vector<WorkStep> steps;
    for (int cell = 0; cell < sizeOf(after); ++cell)
        if ((before[cell].bsic || isNew(cell)) && before[cell].bsic != after[cell].bsic)
            steps.push_back({.action = WorkStep::Action::ChangeBsic,
                             .cell = cell,
                             .oldBsic = before[cell].bsic,
                             .newBsic = after[cell].bsic});
    return steps;
}

void addTransitions(Report& report, const CarrierRules& rules, const std::vector<Cell>& cellsOnAir,
                    bool cycle) {
    const Project& project = report.project;
    const auto sameBsic = rivalsWithSameBsic(report);
    const Plan& start = project.livePlan ? *project.livePlan : report.plans[0];
    Transceivers onAir = transceiversOf(start);
    const auto add = [&](std::string from, const Plan& before, const Zone& zone) -> Transition& {
        Transition transition = {std::move(from), zone.name, changesBetween(before, *zone.plan),
                                 workOrder(rules, onAir, *zone.plan, sameBsic)};
        transition.offAir = static_cast<int>(
            std::ranges::count(transition.steps, WorkStep::Action::OffAir, &WorkStep::action));
        transition.controlMoves = transition.changes.bcchMoves;
        return report.transitions.emplace_back(std::move(transition));
    };
    if (const auto steps = bsicSteps(cellsOnAir, report); project.livePlan || !steps.empty()) {
        Transition& first = add(std::string(livePlanName), start, project.zones[0]);
        first.steps.insert(first.steps.begin(), steps.begin(), steps.end());
        first.bsicChanges = sizeOf(steps);
        first.leavesLivePlan = true;
    }
    const int zones = project.zoneCount();
    for (int zone = 0; zone < (cycle ? zones : zones - 1); ++zone)
        add(project.zones[zone].name, report.plans[zone], project.zones[(zone + 1) % zones]);
}

void addBsics(Report& report, const CarrierRules& rules, const BsicOptions& options) {
    std::vector<Cell>& cells = report.project.cells;
    const BsicPlan bsics = assignBsics(rules, cells, report.plans, options, report.project.livePlan);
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
        notes.insert(notes.end(), plan.warnings.begin(), plan.warnings.end());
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
    report.score = evaluateFromLive(report.problem, report.plans, project.livePlan);
    if (parameterOf(project).isSpectrum && (bsic.always || gsmBandOf(project)))
        addBsics(report, rules, bsic);
    addTransitions(report, rules, project.cells, cycle);
    for (const std::string& warning : project.warnings)
        report.notes.push_back(phrase("Warning from the import: {}", warning));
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
    if (zone > 0)
        report.project.livePlan.reset();
    report.score = evaluateFromLive(report.problem, report.plans, report.project.livePlan);
    std::erase_if(report.transitions, [&](const Transition& transition) {
        return transition.to != report.project.zones[0].name;
    });
    return report;
}

} // namespace retune
