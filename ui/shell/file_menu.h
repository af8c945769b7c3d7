#pragma once

#include "ui/host/panel_host.h"
#include "ui/shell/examples.h"

class QMenu;

namespace retune::ui {

/// New, open and save, the recent files, and the question before work is lost.
class FileMenu : public QObject {
    Q_OBJECT

public:
    FileMenu(PanelHost& host, QMenu* menu);

    QMenu* importMenu() const { return import_; }
    QMenu* exportMenu() const { return export_; }
    /// For when there is no project to act on.
    void setProjectOpen(bool open);

    void createProject();
    void browse();
    /// Opens a project, a graph or a scenario. Any other file goes to the importer.
    void open(const QString& path);
    void startImport(const QString& path = {});
    /// Offers to save changes, reads the file on another thread, and hands its project to `take`.
    void read(const QString& path, const std::function<void(Project)>& take);
    /// Offers to save changes. False when the user would rather keep the project open.
    bool mayDiscard();

    /// The latest first.
    static QStringList recentFiles();

signals:
    void closed();

private:
    void save();
    void saveAs();
    void askBeforeReplacing();
    void write(const QString& path);
    /// Keeps the window painted, but takes no input, until the file that is being written is whole.
    void finishWriting();
    void listRecentFiles(QMenu* menu);
    static void remember(const QString& path);

    PanelHost& host_;
    Document& document_;
    QMenu* import_ = nullptr;
    QMenu* export_ = nullptr;
    QList<QAction*> projectActions_;
    BackgroundJob* reading_;
    BackgroundJob* writing_;
};

} // namespace retune::ui
