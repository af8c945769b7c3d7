#include "core/io/files.h"

#include "core/io/bytes/disk.h"
#include "core/io/bytes/output_guard.h"
#include "core/io/bytes/text.h"
#include "core/io/cell_index.h"
#include "core/io/cost259.h"
#include "core/io/ground_keys.h"
#include "core/io/osmo_bsc_reader.h"
#include "core/io/plan_table.h"
#include "core/io/reader_table.h"
#include "core/io/table_file.h"

#include <algorithm>

namespace retune {
namespace {

/// The plans that another project holds, moved onto this project's cells.
std::vector<ZonePlan> plansFrom(const Project& source, const std::string& origin, const Project& project) {
    std::vector<ZonePlan> plans = plansOf(source);
    if (plans.empty() && source.livePlan)
        plans.push_back({"live", *source.livePlan});
    if (plans.empty())
        reject("{} holds no plan", origin);
    const CellIndex index(project.cells);
    for (ZonePlan& zone : plans) {
        Plan moved(project.cells.size());
        for (int cell = 0; cell < source.cellCount(); ++cell) {
            if (const auto ours = index.exactly(source.cells[cell].id))
                moved[*ours] = std::move(zone.plan[cell]);
            else if (!zone.plan[cell].empty())
                zone.unknownCells.push_back(source.cells[cell].id);
        }
        zone.plan = std::move(moved);
    }
    return plans;
}

} // namespace

Project loadProject(const std::filesystem::path& path) {
    const std::string text = readText(path);
    Project project = projectReaderFor(path, text).parse(text, path.string());
    project_keys::resolvePaths(project.ground, path);
    if (OutputGuard* guard = OutputGuard::current())
        guard->noteInputs(project.ground);
    return project;
}

void saveProject(const std::filesystem::path& path, const Project& project) {
    if (project.ground == Ground()) {
        writeBytes(path, formatProject(project));
        return;
    }
    Project movable = project;
    project_keys::relatePaths(movable.ground, path);
    writeBytes(path, formatProject(movable));
}

std::vector<ZonePlan> plansOf(const Project& project) {
    std::vector<ZonePlan> plans;
    for (const Zone& zone : project.zones)
        if (zone.plan)
            plans.push_back({zone.name, *zone.plan});
    return plans;
}

void takeBsics(std::vector<Cell>& cells, const ZonePlan& plan) {
    for (int cell = 0; cell < sizeOf(plan.bsics); ++cell)
        if (plan.bsics[cell])
            cells[cell].bsic = plan.bsics[cell];
}

void lockUnchangeable(Project& project, const ZonePlan& plan) {
    for (int cell = 0; cell < sizeOf(plan.unchangeable); ++cell)
        for (const int channel : plan.unchangeable[cell])
            if (std::vector<int>& locked = project.cells[cell].locked;
                std::ranges::count(locked, channel) == 0)
                locked.push_back(channel);
}

std::vector<ZonePlan> loadPlans(const std::filesystem::path& path, const Project& project) {
    const std::string extension = extensionOf(path);
    const std::string origin = path.string();
    if (extension == ".retune")
        return plansFrom(loadProject(path), origin, project);
    if (extension == ".ass")
        return {parseAssignment(readText(path), origin, project)};
    TableFile file = readTable(path);
    if (file.kind == TableFile::Kind::OsmoBsc)
        return {parseOsmoBscPlan(readText(path), origin, project)};
    if (std::ranges::count(file.sheets, planSheetName) > 0)
        file = readTable(path, {.sheet = std::string(planSheetName)});
    std::vector<ZonePlan> plans = readPlanTable(file.table, origin, project);
    if (!plans.empty())
        plans.front().warnings = std::move(file.warnings);
    return plans;
}

void requirePlanFormat(const std::filesystem::path& path, int zones) {
    const std::string extension = extensionOf(path);
    if (extension != ".csv" && extension != ".ass" && extension != ".retune")
        reject("{}: a plan is written as .csv, .ass or .retune", path.string());
    if (extension == ".ass" && zones != 1)
        reject("{}: an .ass file holds one zone, not {}; write .csv or .retune", path.string(), zones);
}

void savePlans(const std::filesystem::path& path, const Project& project,
               const std::vector<ZonePlan>& plans) {
    requirePlanFormat(path, sizeOf(plans));
    const std::string extension = extensionOf(path);
    if (extension == ".csv") {
        writeBytes(path, formatPlanCsv(project, plans));
    } else if (extension == ".ass") {
        writeBytes(path, formatAssignment(project, plans.front()));
    } else {
        Project planned = project;
        for (const ZonePlan& zone : plans)
            planned.zones[zoneNamed(planned, zone.zone)].plan = zone.plan;
        saveProject(path, planned);
    }
}

} // namespace retune
