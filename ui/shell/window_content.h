#pragma once

#include "ui/document/planner.h"
#include "ui/host/panel_host.h"

#include <QMainWindow>

class QLabel;
class QStackedWidget;

namespace retune::ui {

class EditorPage;
class FileMenu;
class JobMonitor;
class MapView;
class Notice;
class Recovery;
class WelcomePage;

/// All that the window shows, in one language: menus and status bar round the welcome page or the editor.
class WindowContent : public QMainWindow, public PanelHost {
    Q_OBJECT

public:
    WindowContent(Document& document, Planner& planner, Recovery& recovery);
    ~WindowContent() override;

    /// Shows what `other` shows, with the same choices in its panels.
    void continueFrom(const WindowContent& other);
    void saveLayout() const;
    FileMenu& files() const { return *files_; }
    JobMonitor& jobs() const { return *jobs_; }
    MapView& map() const;

    Document& document() override { return document_; }
    QWidget* widget() override { return this; }
    QAction* addPanel(QWidget* panel, const QString& title, PanelKind kind) override;
    void uncoverMap() override;
    void addMenuAction(Menu menu, QAction* action) override;
    void watch(BackgroundJob& job) override;
    Layer layer() const override;
    int channel() const override;
    void showLayer(Layer layer) override;
    void showChannel(int channel) override;
    void showValues(CellValues values) override;
    void revealCells(const std::vector<int>& cells) override;
    bool adopt(Project project) override;
    void showError(const QString& message) override;
    void showNote(const QString& message) override;

signals:
    void languageChosen();

private:
    void buildMenus();
    void buildToolBar(const QList<QAction*>& tools, QWidget* planButtons, QWidget* layers);
    void buildPages(Recovery& recovery);
    void followDocument();
    void showPage(QWidget* page);
    bool editing() const;
    void showTitle();
    void showVerdict();
    /// Chooses the layer that says most about a new plan.
    void showOutcome();

    Document& document_;
    Planner& planner_;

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
};

} // namespace retune::ui
