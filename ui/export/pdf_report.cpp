#include "core/io/bytes/disk.h"
#include "core/model/parameter.h"
#include "ui/base/words.h"
#include "ui/export/pdf_identities.h"
#include "ui/export/pdf_maps.h"
#include "ui/export/pdf_pages.h"
#include "ui/export/pdf_rows.h"
#include "ui/export/pictures.h"

namespace retune::ui {
namespace {

// A report is for reading; the workbook holds everything.

constexpr int mostListedRows = 1500;

QString transitionTitle(const Transition& transition) {
    const QString from = transition.leavesLivePlan ? UiText::tr("Live plan") : toQt(transition.from);
    return UiText::tr("%1 → %2").arg(from, toQt(transition.to));
}

int carrierCount(const Plan& plan) {
    int carriers = 0;
    for (const Channels& channels : plan)
        carriers += sizeOf(channels);
    return carriers;
}

void addOmission(PdfPages& pages, std::int64_t rows) {
    if (rows > mostListedRows)
        pages.paragraph(UiText::tr("Only the first %1 of %2 rows are shown. The workbook has more room.")
                            .arg(numberText(mostListedRows), numberText(static_cast<double>(rows))));
}

void addIntroduction(PdfPages& pages, const Report& report) {
    const Project& project = report.project;
    if (!project.description.empty())
        pages.paragraph(toQt(project.description));
    const QString band =
        project.spectrum.band.endless() ? UiText::tr("1 upwards") : toQt(project.spectrum.band.toString());
    if (plansIdentities(project))
        pages.paragraph(UiText::tr("%1, with the PCIs %2.")
                            .arg(UiText::tr("%Ln cell(s)", nullptr, project.cellCount()), band));
    else
        pages.paragraph(UiText::tr("%1 and %2, in channels %3.")
                            .arg(UiText::tr("%Ln cell(s)", nullptr, project.cellCount()),
                                 UiText::tr("%n zone(s)", nullptr, project.zoneCount()), band));
    pages.paragraph(toQt(report.verdict));
    for (const std::vector<std::string>* sentences : {&report.remarks, &report.assumptions})
        for (const std::string& text : *sentences)
            pages.paragraph(toQt(text));
    for (const std::string& note : report.notes)
        pages.paragraph(sentence(toQt(note)));
}

void addSummary(PdfPages& pages, const Report& report) {
    const Project& project = report.project;
    pages.heading(UiText::tr("Summary"));
    QList<QStringList> rows = {{UiText::tr("Zone"), UiText::tr("Carriers"), UiText::tr("Span"),
                                UiText::tr("Channels"), UiText::tr("Violations"), UiText::tr("Unserved"),
                                UiText::tr("Blocking"), UiText::tr("Interference")}};
    const auto addRow = [&](const QString& name, const QString& carriers, const Figures& figures) {
        rows.append({name, carriers, numberText(figures.span), numberText(figures.channels),
                     numberText(static_cast<double>(figures.violations)), numberText(figures.lacking()),
                     figures.offeredErlangs > 0 ? percentText(figures.blocking()) : "–",
                     report.network().hasInterference() ? numberText(figures.interference, 3) : "–"});
    };
    for (int zone = 0; zone < project.zoneCount(); ++zone)
        addRow(toQt(project.zones[zone].name), numberText(carrierCount(report.plans[zone])),
               report.score.zones[zone]);
    if (project.zoneCount() > 1)
        addRow(UiText::tr("All zones"), {}, report.score);
    pages.table(rows);

    rows = {{UiText::tr("Transition"), UiText::tr("Retunes"), UiText::tr("Added"), UiText::tr("Removed"),
             UiText::tr("Kept"), UiText::tr("BCCH moves"), UiText::tr("BSIC changes"),
             UiText::tr("Off air first")}};
    for (const Transition& transition : report.transitions)
        rows.append({transitionTitle(transition), numberText(transition.changes.retunes),
                     numberText(transition.changes.added), numberText(transition.changes.removed),
                     numberText(transition.changes.kept), numberText(transition.changes.bcchMoves),
                     numberText(transition.bsicChanges), numberText(transition.offAir)});
    pages.table(rows);
}

void addCharts(PdfPages& pages, const Report& report) {
    QStringList transitions;
    QList<PdfPages::StackedBars> changes = {
        {UiText::tr("Retunes")}, {UiText::tr("Added")}, {UiText::tr("Removed")}};
    for (const Transition& transition : report.transitions) {
        transitions << transitionTitle(transition);
        changes[0].values << transition.changes.retunes;
        changes[1].values << transition.changes.added;
        changes[2].values << transition.changes.removed;
    }
    if (!transitions.empty())
        pages.barChart(UiText::tr("Changes by transition"), transitions, changes);

    QStringList zones;
    PdfPages::StackedBars carriers;
    std::map<int, std::array<double, 2>> usersByStep;
    for (const Zone& zone : report.project.zones) {
        zones << toQt(zone.name);
        carriers.values << carrierCount(*zone.plan);
        for (const Channels& channels : *zone.plan)
            for (int carrier = 0; const int channel : channels)
                usersByStep[report.network().step(channel)][carrier++ == 0 ? 0 : 1] +=
                    1.0 / report.project.zoneCount();
    }
    if (zones.size() > 1)
        pages.barChart(UiText::tr("Carriers on air by zone"), zones, {carriers});

    QStringList channels;
    QList<PdfPages::StackedBars> users = {{UiText::tr("Control carriers")}, {UiText::tr("Traffic carriers")}};
    for (const auto& [step, counts] : usersByStep) {
        channels << QString::number(channelAt(report.project.spectrum.numbering, step));
        users[0].values << counts[0];
        users[1].values << counts[1];
    }
    pages.barChart(UiText::tr("Cells on each channel in use, on average over the zones"), channels, users);
}

void addPlanTable(PdfPages& pages, const Report& report) {
    pages.heading(UiText::tr("Plan"));
    pages.table(planRows(report, mostListedRows));
    addOmission(pages, std::int64_t{report.project.cellCount()} * report.project.zoneCount());
}

void addWorkOrder(PdfPages& pages, const Report& report, const Transition& transition) {
    pages.heading(!parameterOf(report.project).followsDemand
                      ? UiText::tr("Work order")
                      : UiText::tr("Work order: %1").arg(transitionTitle(transition)));
    if (transition.steps.empty())
        pages.paragraph(UiText::tr("Nothing changes."));
    pages.table(workOrderRows(report, transition, mostListedRows));
    addOmission(pages, sizeOf(transition.steps));
}

void addViolations(PdfPages& pages, const Report& report) {
    QList<QStringList> rows = {{UiText::tr("Zone"), UiText::tr("Broken rule")}};
    for (int zone = 0; zone < report.project.zoneCount(); ++zone)
        for (const Violation& violation : report.score.zones[zone].broken)
            if (rows.size() <= mostListedRows)
                rows.append(
                    {toQt(report.project.zones[zone].name), toQt(describe(report.network(), violation))});
    pages.heading(UiText::tr("Violations"));
    // The sentences about identities are too long for a row, and there is only one zone.
    if (!parameterOf(report.project).followsDemand)
        for (const QStringList& row : rows.mid(1))
            pages.paragraph(sentence(row.back()));
    else
        pages.table(rows);
    addOmission(pages, report.score.violations);
}

} // namespace

void savePdfReport(const std::filesystem::path& path, const Report& report) {
    const QString kind = toQt(parameterOf(report.project).words.labels().plan);
    const QString title =
        report.project.name.empty() ? kind : UiText::tr("%1: %2").arg(kind, toQt(report.project.name));
    PdfPages pages(title);
    pages.heading(title, 0, 24);
    addIntroduction(pages, report);
    if (plansIdentities(report.project)) {
        addIdentitySummary(pages, report);
    } else {
        addSummary(pages, report);
        addCharts(pages, report);
    }
    addMaps(pages, report.project);
    if (usesPrediction(report.project))
        addCoverageMaps(pages, report.project);
    if (report.score.violations > 0)
        addViolations(pages, report);
    for (const Transition& transition : report.transitions)
        addWorkOrder(pages, report, transition);
    addPlanTable(pages, report);
    writeBytes(path, pages.finish());
}

} // namespace retune::ui
