#include "core/planning/live_plan.h"

#include "core/analysis/bsic_clashes.h"
#include "core/base/error.h"
#include "core/export/report.h"

namespace retune {
namespace {

void addViolations(Score& score, const Violations& more) {
    score.violations += more.count;
    score.broken.insert(score.broken.end(), more.listed.begin(), more.listed.end());
}

} // namespace

void addBsicClashes(Score& score, const Network& network, const std::vector<Cell>& cells, const Plan& live) {
    addViolations(score, findBsicClashes(network, cells, live));
}

DayScore auditLivePlan(const Project& project, const Problem& problem) {
    if (!project.livePlan)
        reject("this project has no live plan");
    DayScore day = evaluate(problem, std::vector<Plan>(problem.zones.size(), *project.livePlan));
    const Violations clashes = findBsicClashes(*problem.network, project.cells, *project.livePlan);
    for (Score& zone : day.zones) {
        addViolations(zone, clashes);
        day.violations = zone.violations;
    }
    return day;
}

std::optional<int> fullestZone(const Project& project) {
    std::optional<int> fullest;
    std::size_t most = 0;
    for (int zone = 0; zone < project.zoneCount(); ++zone) {
        if (!project.zones[zone].plan)
            continue;
        std::size_t carriers = 0;
        for (const Channels& channels : *project.zones[zone].plan)
            carriers += channels.size();
        if (!fullest || carriers > most) {
            fullest = zone;
            most = carriers;
        }
    }
    return fullest;
}

void declareLive(Project& project, int zone, const BsicOptions& bsic) {
    if (!project.zones[zone].plan)
        reject("zone \"{}\" has no plan yet", project.zones[zone].name);
    const Report report = makeReport(project, bsic);
    // The work order has a step only for a BSIC that was known.
    for (int cell = 0; cell < project.cellCount(); ++cell)
        if (project.cells[cell].bsic)
            project.cells[cell].bsic = report.project.cells[cell].bsic;
    project.livePlan = project.zones[zone].plan;
}

} // namespace retune
