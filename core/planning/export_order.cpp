#include "core/planning/export_order.h"

#include "core/base/error.h"
#include "core/export/places.h"
#include "core/model/parameter.h"

#include <algorithm>

namespace retune {
namespace {

std::vector<ZonePlan> plansToExport(const Project& project, const ExportOrder& order,
                                    const ExportFormat& format) {
    std::vector<ZonePlan> plans = order.plans ? *order.plans : plansOf(project);
    if (plans.empty() && project.livePlan)
        plans.push_back({project.zones[order.zone.value_or(0)].name, *project.livePlan});
    if (plans.size() == 1 && std::ranges::count(project.zones, plans[0].zone, &Zone::name) == 0)
        plans[0].zone = project.zones[order.zone.value_or(0)].name;
    if (plans.empty() && format.needsPlan)
        reject("there is no plan to export yet");
    if (plans.empty())
        for (const Zone& zone : project.zones)
            plans.push_back({zone.name, Plan(project.cells.size())});
    return plans;
}

/// The project as it was, with the report's plans. Its BSICs stay those on air while it has a live plan, so
/// that the next work order still has their changes.
void saveWithReport(const std::filesystem::path& path, Project project, const Report& report,
                    bool takesBsics) {
    for (int cell = 0; cell < project.cellCount(); ++cell)
        if (takesBsics || !project.cells[cell].bsic)
            project.cells[cell].bsic = report.project.cells[cell].bsic;
    savePlans(path, project, plansOf(report.project));
}

/// Narrows the report to the order's zone where the format would hold several. Returns the zone's index in
/// it.
int selectZone(Report& report, const Project& project, const ExportOrder& order, const ExportFormat& format) {
    if (!order.zone) {
        if (format.holdsOneZone && report.plans.size() > 1)
            report.notes.push_back(
                phrase("The file holds only the zone \"{}\"", report.project.zones[0].name));
        return 0;
    }
    const std::string& name = project.zones[*order.zone].name;
    if (std::ranges::count(report.project.zones, name, &Zone::name) == 0)
        reject("zone \"{}\" has no plan yet", name);
    const int zone = zoneNamed(report.project, name);
    if (format.holdsOneZone)
        return zone;
    report = narrowedTo(std::move(report), zone);
    return 0;
}

/// Of the plans that the report holds, as they were given.
std::optional<Audit> auditOfExport(const Project& project, const ExportOrder& order, const Report& report,
                                   std::vector<ZonePlan> given) {
    const bool hasOwnPlans = order.plans ? !order.plans->empty() : !plansOf(project).empty();
    if (!hasOwnPlans && !project.livePlan)
        return std::nullopt;
    AuditOrder audit = hasOwnPlans ? AuditOrder() : livePlanOf(project, order.zone);
    for (int index = 0; hasOwnPlans && index < report.project.zoneCount(); ++index) {
        const std::string& name = report.project.zones[index].name;
        const auto plan = std::ranges::find(given, name, &ZonePlan::zone);
        audit.zones.push_back(zoneNamed(project, name));
        audit.plans.push_back(plan == given.end() ? ZonePlan{name, report.plans[index]} : std::move(*plan));
    }
    audit.goal = order.goal;
    return auditPlans(project, makeProblem(project, report.problem.network), audit);
}

void takeVerdict(Report& report, const Audit& audit) {
    report.verdict = audit.verdict();
    report.remarks = audit.remarks;
    report.assumptions = sentencesOn(audit.assumptions);
    // The report of a live plan has only the first of the audited zones.
    report.score.zones.assign(audit.score.zones.begin(), audit.score.zones.begin() + sizeOf(report.plans));
    static_cast<Figures&>(report.score) =
        audit.isLive ? static_cast<const Figures&>(audit.score.zones.front()) : audit.score;
}

Exported writeExport(const Project& project, const ExportOrder& order, const ExportFormat& format,
                     const PictureDrawer& draw) {
    BsicOptions bsic = order.bsic;
    bsic.always |= format.needsBsics;
    std::vector<ZonePlan> plans = plansToExport(project, order, format);
    Exported exported{{order.path}, makeReport(project, plans, bsic)};
    Report& report = exported.report;
    const int zone = selectZone(report, project, order, format);
    exported.audit = auditOfExport(project, order, report, std::move(plans));
    if (exported.audit)
        takeVerdict(report, *exported.audit);
    if (format.isPicture)
        draw(order.path, report, zone);
    else if (format.contents)
        exported.files = exportReport(order.path, report, {order.tables, zone});
    else
        saveWithReport(order.path, project, report, !project.livePlan || order.bsic.always);
    if (format.notes)
        std::ranges::move(format.notes(report, zone), std::back_inserter(report.notes));
    if (format.isGeographic && !hasRealPlaces(project))
        report.notes.push_back(
            phrase("The network has no latitudes and longitudes, so it is drawn at 0° N 0° E"));
    return exported;
}

} // namespace

bool Exported::isHarmful() const {
    return audit && std::ranges::any_of(audit->findings, [this](const Finding& finding) {
               if (finding.kind == Finding::Kind::DarkCell)
                   return report.project.livePlan && !finding.wasLive;
               return finding.kind == Finding::Kind::BrokenRule && finding.violation.rule != RuleKind::Bsic;
           });
}

Exported exportProject(const Project& project, const ExportOrder& order, const PictureDrawer& draw) {
    const ExportFormat format = exportFormatOf(order.path);
    if (project.zones.empty())
        reject("there is no plan to export yet");
    if (format.needsFrequencies && !parameterOf(project).isSpectrum)
        reject("a {} file holds GSM frequencies, and this project has LTE or NR identities",
               format.extension);
    if (format.isPicture && !draw)
        reject("this program was built without Qt (RETUNE_WINDOW), so it cannot draw {} files",
               format.extension);
    if (format.isPicture)
        return writeExport(project, order, format, draw);
    Exported exported;
    inEnglish([&] { exported = writeExport(project, order, format, draw); });
    return exported;
}

} // namespace retune
