#include "ui/export/export_menu.h"

#include "core/planning/export_order.h"
#include "core/planning/plan_order.h"
#include "ui/base/widgets.h"
#include "ui/base/words.h"
#include "ui/document/offering.h"
#include "ui/export/pictures.h"
#include "ui/host/panel_host.h"
#include "ui/layers/coverage_layers.h"

#include <QAction>
#include <QWidget>

namespace retune::ui {
namespace {

/// One command of the menu.
struct ExportChoice {
    ExportFormat format;
    QString name;
    QString text;
    /// After the project's title in the name offered.
    QString ending;
    std::vector<TableKind> tables = {TableKind::Plan};
    QKeySequence shortcut;
};

/// A command for each of the core's formats, and for CSV one for each thing that it can hold.
std::vector<ExportChoice> exportChoices() {
    std::vector<ExportChoice> choices;
    for (const ExportFormat& format : exportFormats()) {
        const QString extension = toQt(format.extension);
        if (extension == ".csv") {
            choices.push_back({format,
                               "exportPlan",
                               UiText::tr("&Plan as CSV…"),
                               "-plan.csv",
                               {TableKind::Plan},
                               QKeySequence("Ctrl+E")});
            choices.push_back({format,
                               "exportWorkOrder",
                               UiText::tr("Work &Order as CSV…"),
                               "-work-order.csv",
                               {TableKind::Changes}});
            choices.push_back({format,
                               "exportTables",
                               UiText::tr("&All Tables as CSV…"),
                               "-plan.csv",
                               {allTableKinds.begin(), allTableKinds.end()}});
            continue;
        }
        const QString text = format.holdsOneZone ? UiText::tr("%1 (plan on show)…") : QString("%1…");
        choices.push_back({.format = format,
                           .name = "export" + extension,
                           .text = text.arg(toQt(format.title)),
                           .ending = extension,
                           .shortcut = extension == ".xlsx" ? QKeySequence("Ctrl+Shift+E") : QKeySequence()});
    }
    return choices;
}

/// What the window shows when the user chooses to export.
struct ExportSubject {
    Project project;
    TimelinePlace place;
    Layer layer = Layer::Channels;
    std::optional<int> frequency;
    int channel = 0;
    /// The last prediction, or null.
    std::shared_ptr<const Coverage> coverage;
};

ExportSubject subjectOf(PanelHost& host) {
    const Document& document = host.document();
    ExportSubject subject = {document.project(),   document.place(), host.layer(),
                             document.frequency(), host.channel(),   document.predictor().coverage()};
    if (document.preview() && document.preview()->band)
        subject.project = withBand(std::move(subject.project), *document.preview()->band);
    for (int zone = 0; zone < subject.project.zoneCount(); ++zone)
        if (const Plan* plan = document.plan(zone))
            subject.project.zones[zone].plan = *plan;
    return subject;
}

/// Saves the layer on show if that is a prediction, and otherwise the C/I or, without a plan, the signal.
QString writeGeoTiff(const std::filesystem::path& path, const ExportSubject& subject) {
    LayerSource source = sourceOf(subject.project, subject.place, nullptr);
    source.frequency = subject.frequency;
    LayerType type = layerType(subject.layer);
    if (!type.view)
        type = layerType(source.plan ? Layer::Ci : Layer::Signal);
    saveGeoTiff(path, coverageMapOf(*predictCoverage(subject.project, {}, subject.coverage.get()),
                                    subject.project, coverageQuestionOf(*type.view, source)));
    return UiText::tr("Exported %1").arg(toQt(path)) + " · " + type.title;
}

/// With %1 for the file.
QString exportedNote(const Exported& exported) {
    switch (exported.audit ? exported.audit->validity() : Validity::Valid) {
    case Validity::BreaksRules:
        return UiText::tr("Exported %1, but the plan breaks rules");
    case Validity::LeavesCellsDark:
        return UiText::tr("Exported %1, but the plan leaves cells without a BCCH");
    case Validity::LeavesDemandUnserved:
        return UiText::tr("Exported %1, but the plan leaves demand unserved");
    case Validity::Valid:
        break;
    }
    return UiText::tr("Exported %1");
}

/// Returns what to tell the user.
QString writeSubject(ExportOrder order, const ExportSubject& subject) {
    const ExportFormat format = exportFormatOf(order.path);
    const Project& project = subject.project;
    const QString path = toQt(order.path);
    if (format.needsCoverage)
        return writeGeoTiff(order.path, subject);
    // A map is of the layer on show, which may need no plan.
    if (format.isPicture && format.holdsOneZone) {
        saveMap(order.path, project, subject.place, subject.layer,
                {.frequency = subject.frequency, .channel = subject.channel}, subject.coverage.get());
        return UiText::tr("Exported %1").arg(path);
    }
    if (format.holdsOneZone) {
        order.zone = subject.place.zone;
        if (subject.place.isLive)
            order.plans = {{project.zones[subject.place.zone].name, *project.livePlan}};
    }
    const Exported exported =
        exportProject(project, order, [](const std::filesystem::path& file, const Report& report, int) {
            savePdfReport(file, report);
        });
    QString note = exportedNote(exported).arg(path);
    // Asked for again, because the report's own notes are in English.
    if (format.notes && order.zone) {
        const int zone = zoneNamed(exported.report.project, project.zones[*order.zone].name);
        for (const std::string& difference : format.notes(exported.report, zone))
            note += " · " + sentence(toQt(difference));
    }
    return note;
}

void runExport(PanelHost& host, BackgroundJob& job, const ExportChoice& choice) {
    commitTyping();
    ExportSubject subject = subjectOf(host);
    if (choice.format.needsPlan && plansOf(subject.project).empty() && !subject.project.livePlan) {
        host.showError(UiText::tr("There is no plan to export yet. Press Plan first."));
        return;
    }
    const QString path =
        askSavePath(host.widget(), UiText::tr("Export"), host.document().title() + choice.ending,
                    QString("%1 (*%2)").arg(toQt(choice.format.title), toQt(choice.format.extension)));
    if (path.isEmpty())
        return;
    const Document& document = host.document();
    const ExportOrder order{.path = toPath(path),
                            .tables = choice.tables,
                            .goal = document.audit() && document.auditIsCurrent()
                                        ? std::optional(document.audit()->goal)
                                        : std::nullopt};
    job.start(
        [subject = std::move(subject), order, sources = document.sourceFiles()](JobContext& context) {
            OutputGuard guard(context.stopToken());
            guard.noteInputs(subject.project.ground);
            guard.noteInputs(sources);
            return writeSubject(order, subject);
        },
        [&host](const QString& note) { host.showNote(note); });
}

} // namespace

void installExport(PanelHost& host) {
    auto* job = new BackgroundJob(host.widget());
    host.watch(*job);
    for (const ExportChoice& choice : exportChoices()) {
        auto* action = new QAction(choice.text, host.widget());
        action->setObjectName(choice.name);
        action->setShortcut(choice.shortcut);
        QObject::connect(action, &QAction::triggered, job,
                         [&host, job, choice] { runExport(host, *job, choice); });
        QObject::connect(job, &BackgroundJob::runningChanged, action, &QAction::setDisabled);
        if (choice.format.needsFrequencies)
            offerOnlyIf(action, host.document(), plansFrequencies);
        if (choice.format.needsCoverage)
            offerOnlyIf(action, host.document(), canPredict);
        host.addMenuAction(PanelHost::Menu::Export, action);
    }
}

} // namespace retune::ui
