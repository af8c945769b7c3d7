#pragma once

#include "ui/document/planner.h"
#include "ui/host/panel_host.h"

#include <QMainWindow>

class QSplitter;
class QStackedWidget;
class QTabBar;

namespace retune::ui {

class AnalysisArea;
class MapArea;
class MapView;
class TableDrawer;
class Timeline;

/// The map and what lies round it in each of the four kinds of work.
class EditorPage : public QMainWindow {
    Q_OBJECT

public:
    enum class Workspace { Edit, Plan, Analyse, Coverage };

    explicit EditorPage(Document& document);

    MapView& map() const;
    Timeline& timeline() const { return *timeline_; }
    /// For the toolbar.
    QTabBar* workspaceTabs() const { return workspaces_; }

    /// Builds the docks and the window's own panels, and lists them in the View menu.
    void addPanels(PanelHost& host, Planner& planner, QMenu* view);
    QAction* addPanel(QWidget* panel, const QString& title, PanelHost::PanelKind kind);
    void setToolOptions(QWidget* options);
    void uncoverMap();
    void findCell();
    void closeOwnWindows();

    void continueFrom(const EditorPage& other);
    void saveLayout() const;
    void restoreLayout();

private:
    void addViewCommands(QMenu* view);
    void addDocks(PanelHost& host, Planner& planner);
    QDockWidget* addDock(const char* name, const QString& title, QWidget* content, Qt::DockWidgetArea area);
    QWidget* makeCoverageForm(PanelHost& host);
    void addOwnPanels(PanelHost& host, Planner& planner);
    void switchTo(Workspace workspace);
    void arrange();
    void fitBottomDock();
    void leaveAnalysis();
    /// As the docks are outside Analyse, which hides them.
    QByteArray dockLayout() const;

    MapArea* mapArea_;
    AnalysisArea* analysis_;
    QSplitter* splitter_;
    Timeline* timeline_;
    TableDrawer* tables_;
    QTabBar* workspaces_;
    /// A form for each workspace but Analyse.
    QStackedWidget* forms_;
    QList<QDockWidget*> sideDocks_;
    QDockWidget* bottomDock_ = nullptr;
    QMenu* panelMenu_ = nullptr;
    QAction* sideBySide_ = nullptr;
    Workspace workspace_ = Workspace::Edit;
    /// The last one that was not Analyse.
    Workspace formWorkspace_ = Workspace::Edit;
    QAction* coverage_ = nullptr;
    QByteArray layoutOutsideAnalysis_;
    QByteArray defaultLayout_;
};

} // namespace retune::ui
