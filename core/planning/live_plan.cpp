#include "core/planning/live_plan.h"

#include "core/base/error.h"
#include "core/export/report.h"

namespace retune {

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
    for (int cell = 0; cell < project.cellCount(); ++cell)
        project.cells[cell].bsic = report.project.cells[cell].bsic;
    project.livePlan = project.zones[zone].plan;
}

} // namespace retune
