#pragma once

#include "ui/base/workbench.h"
#include "ui/document/planner.h"
#include "ui/document/recovery.h"

#include <QMainWindow>

class QLabel;
class QStackedWidget;

namespace retune::ui {

class EditorPage;
class FileMenu;
class JobMonitor;
class MapView;
class Notice;
class WelcomePage;

/// The window: menus and status bar round the welcome page or the editor.
class MainWindow : public QMainWindow, public Workbench {
    Q_OBJECT

public:
    MainWindow();
    ~MainWindow() override;

    void open(const QString& path);
    Planner& planner() { return planner_; }
    MapView& map() const;

    Document& document() override { return document_; }
    QWidget* widget() override { return this; }
    void addPanel(QWidget* panel, const QString& title) override;
    void raisePanel(QWidget* panel) override;
    void addMenuAction(Menu menu, QAction* action) override;
    void watch(BackgroundJob& job) override;
    Layer layer() const override;
    void showLayer(Layer layer) override;
    void showChannel(int channel) override;
    void showValues(CellValues values) override;
    void revealCells(const std::vector<int>& cells) override;
    bool adopt(Project project) override;
    void showError(const QString& message) override;
    void showNote(const QString& message) override;

protected:
    bool event(QEvent* event) override;
    void closeEvent(QCloseEvent* event) override;
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;

private:
    void buildMenus();
    void buildNotices();
    void followDocument();
    void offerRecovery();
    void showPage(QWidget* page);
    void showTitle();
    void showVerdict();

    Document document_;
    Planner planner_;
    Recovery recovery_;
    std::vector<Recovery::Orphan> orphans_;

    QStackedWidget* pages_;
    EditorPage* editor_;
    WelcomePage* welcome_ = nullptr;
    FileMenu* files_ = nullptr;
    std::map<Menu, QMenu*> menus_;
    /// Those that need a project.
    QList<QMenu*> editorMenus_;
    JobMonitor* jobs_;
    QLabel* verdict_;
    Notice* error_;
    Notice* recoveryOffer_;
};

} // namespace retune::ui
