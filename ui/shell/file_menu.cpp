#include "ui/shell/file_menu.h"

#include "ui/base/icons.h"
#include "ui/base/widgets.h"
#include "ui/base/words.h"
#include "ui/jobs/failure.h"
#include "ui/shell/commands.h"
#include "ui/shell/new_dialog.h"

#include <QFileInfo>
#include <QMenu>
#include <QMessageBox>
#include <QSettings>

namespace retune::ui {

FileMenu::FileMenu(PanelHost& host, QMenu* menu) : QObject(menu), host_(host), document_(host.document()) {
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
    if (!mayDiscard())
        return;
    try {
        Project project = readProject(path);
        // Saving must not overwrite a file of another format.
        const bool native = extension == "retune";
        if (!native && project.name.empty())
            project.name = file.completeBaseName().toStdString();
        remember(path);
        document_.reset(std::move(project), native ? file.absoluteFilePath() : QString());
    } catch (...) {
        host_.showError(failureText());
    }
}

void FileMenu::startImport(const QString& path) {
    QAction* action = import_->actions().constFirst();
    action->setData(path);
    action->trigger();
    action->setData({});
}

bool FileMenu::mayDiscard() {
    commitTyping();
    if (!document_.modified())
        return true;
    QMessageBox question(QMessageBox::Question, tr("Unsaved Changes"),
                         tr("Save the changes to \"%1\"?").arg(document_.title()),
                         QMessageBox::Save | QMessageBox::Discard | QMessageBox::Cancel, host_.widget());
    question.setTextFormat(Qt::PlainText);
    question.setDefaultButton(QMessageBox::Save);
    const int answer = question.exec();
    return answer == QMessageBox::Discard || (answer == QMessageBox::Save && save());
}

bool FileMenu::save() {
    commitTyping();
    return document_.path().isEmpty() ? saveAs() : write(document_.path());
}

bool FileMenu::saveAs() {
    const QString path = askSavePath(host_.widget(), tr("Save As"), document_.title() + ".retune",
                                     tr("Retune projects (*.retune)"));
    return !path.isEmpty() && write(path);
}

bool FileMenu::write(const QString& path) {
    try {
        document_.saveAs(path);
    } catch (...) {
        host_.showError(failureText());
        return false;
    }
    remember(path);
    host_.showNote(tr("Saved %1").arg(path));
    return true;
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
