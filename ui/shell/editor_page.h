#pragma once

#include "ui/document/planner.h"
#include "ui/host/panel_host.h"

#include <QMainWindow>

class QTabWidget;

namespace retune::ui {

class MapView;
class Timeline;

/// The map, with the docks round it.
class EditorPage : public QMainWindow {
    Q_OBJECT

public:
    explicit EditorPage(Document& document);

    MapView& map() const { return *map_; }
    Timeline& timeline() const { return *timeline_; }

    /// Builds the docks and the window's own panels, and lists them in the menu.
    void addPanels(PanelHost& host, Planner& planner, QMenu* menu);
    void addPanel(QWidget* panel, const QString& title);
    void raisePanel(QWidget* panel);
    void setToolOptions(QWidget* options);

    void continueFrom(const EditorPage& other);
    void saveLayout() const;
    void restoreLayout();

private:
    QDockWidget* addDock(const char* name, const QString& title, QWidget* content, Qt::DockWidgetArea area);
    void addBottomDock();

    MapView* map_;
    Timeline* timeline_;
    QTabWidget* setUp_;
    QTabWidget* tabs_;
    QMenu* menu_ = nullptr;
    QAction* showTabs_ = nullptr;
    QByteArray defaultLayout_;
};

} // namespace retune::ui
