#include "app/cli/commands.h"
#include "app/cli/figures.h"
#include "app/cli/inputs.h"
#include "app/cli/verdicts.h"
#include "core/model/gsm.h"
#include "core/planning/live_plan.h"

namespace retune::cli {
namespace {

/// The project with the plans of the file in its zones, and no others.
Project withPlansOfFile(Project project, const std::string& file, int chosen, Console& console) {
    std::vector<ZonePlan> plans = loadPlans(file, project);
    for (Zone& zone : project.zones)
        zone.plan.reset();
    for (ZonePlan& plan : plans) {
        if (!plan.unknownCells.empty())
            reject("{} names cells that the network lacks: {}", file, listed(plan.unknownCells));
        for (const std::string& warning : plan.warnings)
            console.note(warning);
        takeBsics(project.cells, plan);
        const bool isOfAnyZone =
            plans.size() == 1 &&
            (chosen >= 0 || std::ranges::count(project.zones, plan.zone, &Zone::name) == 0);
        project.zones[isOfAnyZone ? std::max(chosen, 0) : zoneNamed(project, plan.zone)].plan =
            std::move(plan.plan);
    }
    return project;
}

Exit runSetLive(const Arguments& arguments, Console& console) {
    const std::filesystem::path output = *chosenOutput(arguments, {".retune"});
    Project project = loadInput(arguments);
    const int chosen = arguments.has("--zone") ? chosenZone(arguments, project) : -1;
    const auto file = arguments.text("PLAN");
    Project planned = file ? withPlansOfFile(project, *file, chosen, console) : project;
    const std::optional<int> zone = chosen >= 0 ? chosen : fullestZone(planned);
    if (!zone)
        reject("{} holds no plan; name a PLAN file", *arguments.text("INPUT"));
    std::vector<int> firstBsics;
    for (int cell = 0; cell < project.cellCount(); ++cell)
        if (!planned.cells[cell].bsic)
            firstBsics.push_back(cell);
    declareLive(planned, *zone, chosenBsicOptions(arguments));
    project.cells = planned.cells;
    project.livePlan = planned.livePlan;
    saveProject(output, project);

    const Audit audit = auditPlans(project, livePlanOf(project));
    const DayScore& score = audit.score;
    console.line(fmt::format("The plan of zone \"{}\" is now the live plan.", project.zones[*zone].name));
    reportVerdict(console, project, audit);
    if (score.unserved > 0 && project.zoneCount() > 1)
        console.note("The verdict is for this one plan through the whole day. Other zones need carriers that "
                     "it does not have");
    if (!firstBsics.empty() && isGsm(project.spectrum))
        console.note(
            fmt::format("No BSIC was known for {}. The project now has those of the exported table of cells",
                        countAndExamples(project, firstBsics)));
    console.json().set("zone", project.zones[*zone].name).set("violations", score.violations);
    reportWarnings(console, project);
    console.wrote(output);
    if (score.violations == 0)
        return Exit::Success;
    console.note(fmt::format("`retune-cli check {} --live` lists the violations", output.string()));
    return Exit::NoValidPlan;
}

} // namespace

Command setLiveCommand() {
    return {"set-live",
            "Record that a plan is now on air, with the BSICs of its work order",
            {inputOption(),
             {"PLAN", "", "A file with the plan (default: the project's saved plans)"},
             {"--zone", "NAME", "The zone whose plan is on air (default: the one with the most carriers)"},
             nccOption(),
             newBsicOption(),
             outputOption("The project with its new live plan, as .retune", true)},
            {"repaired.retune -o town.retune", "repaired.retune --ncc 4-5 -o town.retune"},
            runSetLive};
}

} // namespace retune::cli
