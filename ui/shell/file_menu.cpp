#include "ui/shell/file_menu.h"

#include "core/io/files.h"
#include "ui/base/icons.h"
#include "ui/base/widgets.h"
#include "ui/base/words.h"
#include "ui/shell/commands.h"
#include "ui/shell/dialogs/new_dialog.h"

#include <QAbstractButton>
#include <QEventLoop>
#include <QFileInfo>
#include <QMenu>
#include <QMessageBox>
#include <QSettings>

namespace retune::ui {

FileMenu::FileMenu(PanelHost& host, QMenu* menu)
    : QObject(menu), host_(host), document_(host.document()), reading_(new BackgroundJob(this)),
      writing_(new BackgroundJob(this)) {
    for (BackgroundJob* job : {reading_, writing_}) {
        job->setObjectName("fileJob");
        host.watch(*job);
    }
    addCommand(menu, {"new", tr("&New…"), QKeySequence::New, "new"}, [this] { createProject(); });
    addCommand(menu, {"open", tr("&Open…"), QKeySequence::Open, "open"}, [this] { browse(); });
    QMenu* recent = menu->addMenu(tr("Open &Recent"));
    connect(menu, &QMenu::aboutToShow, this, [this, recent] { listRecentFiles(recent); });
    QMenu* examples = menu->addMenu(tr("Open Exa&mple"));
    for (const Example& example : allExamples())
        examples->addAction(example.title, this, [this, example] { example.openIn(host_); });
    import_ = menu->addMenu(icon("import"), tr("&Import"));
    menu->addSeparator();

    projectActions_ << addCommand(menu, {"save", tr("&Save"), QKeySequence::Save, "save"},
                                  [this] { save(); });
    projectActions_ << addCommand(menu, {"saveAs", tr("Save &As…"), QKeySequence("Ctrl+Shift+S")},
                                  [this] { saveAs(); });
    export_ = menu->addMenu(icon("export"), tr("&Export"));
    menu->addSeparator();
    projectActions_ << addCommand(menu, {"close", tr("&Close"), QKeySequence("Ctrl+W")}, [this] {
        if (!mayDiscard())
            return;
        document_.reset({});
        emit closed();
    });
    addCommand(menu, {"quit", tr("&Quit"), QKeySequence("Ctrl+Q")},
               [this] { host_.widget()->window()->close(); });
}

void FileMenu::setProjectOpen(bool open) {
    for (QAction* action : projectActions_)
        action->setEnabled(open);
    export_->setEnabled(open);
}

void FileMenu::createProject() {
    NewDialog dialog(host_.widget());
    if (dialog.exec() == QDialog::Accepted)
        host_.adopt(dialog.project());
}

void FileMenu::browse() {
    const QString path =
        askOpenPath(host_.widget(), tr("Open"),
                    tr("Projects, graphs and scenarios (*.retune *.col *.scen);;All files (*)"));
    if (!path.isEmpty())
        open(path);
}

void FileMenu::open(const QString& path) {
    const QFileInfo file(path);
    const QString extension = file.suffix().toLower();
    if (!QStringList{"retune", "col", "scen"}.contains(extension)) {
        startImport(path);
        return;
    }
    read(path, [this, file, native = extension == "retune"](Project project) {
        if (!native && project.name.empty())
            project.name = file.completeBaseName().toStdString();
        remember(file.filePath());
        // Saving must not overwrite a file of another format.
        document_.reset(std::move(project), native ? file.absoluteFilePath() : QString());
        if (!native)
            document_.setSourceFiles({toPath(file.absoluteFilePath())});
    });
}

void FileMenu::read(const QString& path, const std::function<void(Project)>& take) {
    if (!mayDiscard())
        return;
    reading_->start(
        [path](JobContext& job) {
            Project project = readProject(path);
            return job.stopToken().stop_requested() ? std::nullopt : std::optional(std::move(project));
        },
        [this, take, discarded = document_.snapshot().project](std::optional<Project> project) {
            finishWriting();
            // The planner may have gone on editing meanwhile.
            if (project && (document_.project() == *discarded || mayDiscard()))
                take(std::move(*project));
        });
}

void FileMenu::startImport(const QString& path) {
    QAction* action = import_->actions().constFirst();
    action->setData(path);
    action->trigger();
    action->setData({});
}

bool FileMenu::mayDiscard() {
    commitTyping();
    finishWriting();
    if (!document_.modified())
        return true;
    QMessageBox question(QMessageBox::Question, tr("Unsaved Changes"),
                         (document_.path().isEmpty()
                              ? tr("\"%1\" has not been saved as a project yet. Save it now?")
                              : tr("Save the changes to \"%1\"?"))
                             .arg(document_.title()),
                         QMessageBox::Save | QMessageBox::Discard | QMessageBox::Cancel, host_.widget());
    question.setTextFormat(Qt::PlainText);
    question.setDefaultButton(QMessageBox::Save);
    const int answer = question.exec();
    if (answer != QMessageBox::Save)
        return answer == QMessageBox::Discard;
    save();
    finishWriting();
    return !document_.modified();
}

void FileMenu::save() {
    finishWriting();
    if (document_.path().isEmpty())
        saveAs();
    else if (document_.fileHasChanged())
        askBeforeReplacing();
    else
        write(document_.path());
}

void FileMenu::askBeforeReplacing() {
    QMessageBox question(
        QMessageBox::Warning, tr("The File Has Changed"),
        tr("Another program has saved \"%1\" since you opened it. If you replace it, those changes are lost.")
            .arg(QFileInfo(document_.path()).fileName()),
        QMessageBox::Save | QMessageBox::Yes | QMessageBox::Cancel, host_.widget());
    question.setTextFormat(Qt::PlainText);
    question.button(QMessageBox::Save)->setText(tr("Save &As…"));
    question.button(QMessageBox::Yes)->setText(tr("&Replace"));
    question.setDefaultButton(QMessageBox::Save);
    const int answer = question.exec();
    if (answer == QMessageBox::Save)
        saveAs();
    else if (answer == QMessageBox::Yes)
        write(document_.path());
}

void FileMenu::saveAs() {
    const QString path = askSavePath(host_.widget(), tr("Save As"), document_.title() + ".retune",
                                     tr("Retune projects (*.retune)"));
    if (!path.isEmpty())
        write(path);
}

void FileMenu::write(const QString& path) {
    commitTyping();
    document_.endGesture();
    finishWriting();
    writing_->start(
        [path, project = document_.snapshot().project, sources = document_.sourceFiles()](JobContext&) {
            OutputGuard guard;
            guard.noteInputs(project->ground);
            guard.noteInputs(sources);
            saveProject(toPath(path), *project);
            return project;
        },
        [this, path](const std::shared_ptr<const Project>& saved) {
            document_.markSaved(path, *saved);
            remember(path);
            host_.showNote(tr("Saved %1").arg(path));
        });
}

void FileMenu::finishWriting() {
    while (writing_->running())
        QCoreApplication::processEvents(QEventLoop::ExcludeUserInputEvents | QEventLoop::WaitForMoreEvents);
}

QStringList FileMenu::recentFiles() {
    QStringList paths = QSettings().value("recentFiles").toStringList();
    paths.removeIf([](const QString& path) { return !QFileInfo::exists(path); });
    return paths;
}

void FileMenu::remember(const QString& path) {
    QStringList paths = recentFiles();
    paths.prepend(QFileInfo(path).absoluteFilePath());
    paths.removeDuplicates();
    QSettings().setValue("recentFiles", paths.mid(0, 8));
}

void FileMenu::listRecentFiles(QMenu* menu) {
    menu->clear();
    for (const QString& path : recentFiles())
        menu->addAction(QFileInfo(path).fileName().replace("&", "&&"), this, [this, path] { open(path); });
    menu->setEnabled(!menu->isEmpty());
}

} // namespace retune::ui
