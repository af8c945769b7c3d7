#include "ui/export/export_menu.h"

#include "core/export/export.h"
#include "core/io/disk.h"
#include "ui/base/widgets.h"
#include "ui/base/words.h"
#include "ui/base/workbench.h"
#include "ui/export/pictures.h"

#include <QAction>
#include <QWidget>

namespace retune::ui {
namespace {

struct ExportChoice {
    const char* name;
    QString text;
    QString filters;
    /// After the project's title in the name offered.
    QString ending;
    std::vector<TableKind> tables = {TableKind::Plan};
    QKeySequence shortcut;
};

/// What the window shows when the user chooses to export.
struct ExportSubject {
    Project project;
    int zone = 0;
    Layer layer = Layer::Channels;
};

ExportSubject subjectOf(Workbench& workbench) {
    const Document& document = workbench.document();
    ExportSubject subject = {document.project(), document.zoneIndex(), workbench.layer()};
    for (int zone = 0; zone < subject.project.zoneCount(); ++zone)
        if (const Plan* plan = document.plan(zone))
            subject.project.zones[zone].plan = *plan;
    return subject;
}

Report writeData(const std::filesystem::path& path, const ExportSubject& subject,
                 const std::vector<TableKind>& tables) {
    const std::string extension = extensionOf(path);
    Report report = makeReport(subject.project, BsicOptions{.always = extension == ".cfg"});
    const std::string& shown = subject.project.zones[subject.zone].name;
    const auto zone = std::ranges::find(report.project.zones, shown, &Zone::name);
    if (zone == report.project.zones.end() && (extension == ".cfg" || extension == ".ass"))
        reject("zone \"{}\" has no plan yet", shown);
    exportReport(path, report, {tables, static_cast<int>(zone - report.project.zones.begin())});
    return report;
}

/// Returns what to tell the user. Pictures and the PDF are for reading, and follow the language; data do not.
QString writeSubject(const std::filesystem::path& path, const ExportSubject& subject,
                     const std::vector<TableKind>& tables) {
    const std::string extension = extensionOf(path);
    Report report;
    if (extension == ".png" || extension == ".svg") {
        saveMap(path, subject.project, subject.zone, subject.layer);
    } else if (extension == ".pdf") {
        report = makeReport(subject.project);
        savePdfReport(path, report);
    } else {
        inEnglish([&] { report = writeData(path, subject, tables); });
    }
    const QString note = report.score.violations == 0 ? Words::tr("Exported %1")
                                                      : Words::tr("Exported %1, but the plan breaks rules");
    return note.arg(toQt(path));
}

void runExport(Workbench& workbench, BackgroundJob& job, const ExportChoice& choice) {
    ExportSubject subject = subjectOf(workbench);
    if (choice.ending != ".png" && plansOf(subject.project).empty() && !subject.project.livePlan) {
        workbench.showError(Words::tr("There is no plan to export yet. Press Plan first."));
        return;
    }
    const QString path = askSavePath(workbench.widget(), Words::tr("Export"),
                                     workbench.document().title() + choice.ending, choice.filters);
    if (path.isEmpty())
        return;
    job.start([subject = std::move(subject), file = toPath(path),
               tables = choice.tables](JobContext&) { return writeSubject(file, subject, tables); },
              [&workbench](const QString& note) { workbench.showNote(note); });
}

} // namespace

void installExport(Workbench& workbench) {
    const QString csv = Words::tr("CSV table (*.csv)");
    const std::vector<ExportChoice> choices = {
        {"exportPlan", Words::tr("&Plan as CSV…"), csv, ".csv", {TableKind::Plan}, QKeySequence("Ctrl+E")},
        {"exportWorkOrder", Words::tr("Work &Order as CSV…"), csv, "-work-order.csv", {TableKind::Changes}},
        {"exportTables",
         Words::tr("&All Tables as CSV…"),
         csv,
         ".csv",
         {allTableKinds.begin(), allTableKinds.end()}},
        {"exportWorkbook",
         Words::tr("&Workbook…"),
         Words::tr("Excel workbook (*.xlsx)"),
         ".xlsx",
         {},
         QKeySequence("Ctrl+Shift+E")},
        {"exportReport", Words::tr("&Report as PDF…"), Words::tr("PDF document (*.pdf)"), ".pdf"},
        {"exportMap", Words::tr("&Map as a Picture…"), Words::tr("PNG image (*.png);;SVG drawing (*.svg)"),
         ".png"},
        {"exportGeoJson", Words::tr("&GeoJSON…"), Words::tr("GeoJSON (*.geojson)"), ".geojson"},
        {"exportKml", Words::tr("&KML…"), Words::tr("KML (*.kml)"), ".kml"},
        {"exportOsmoBsc", Words::tr("Osmo&BSC Configuration of This Zone…"),
         Words::tr("OsmoBSC configuration (*.cfg)"), ".cfg"},
        {"exportAssignment", Words::tr("&COST 259 Assignment of This Zone…"),
         Words::tr("COST 259 assignment (*.ass)"), ".ass"}};
    auto* job = new BackgroundJob(workbench.widget());
    workbench.watch(*job);
    for (const ExportChoice& choice : choices) {
        auto* action = new QAction(choice.text, workbench.widget());
        action->setObjectName(choice.name);
        action->setShortcut(choice.shortcut);
        QObject::connect(action, &QAction::triggered, job,
                         [&workbench, job, choice] { runExport(workbench, *job, choice); });
        QObject::connect(job, &BackgroundJob::runningChanged, action, &QAction::setDisabled);
        workbench.addMenuAction(Workbench::Menu::Export, action);
    }
}

} // namespace retune::ui
