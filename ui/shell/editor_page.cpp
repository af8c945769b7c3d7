#include "ui/shell/editor_page.h"

#include "ui/base/icons.h"
#include "ui/base/widgets.h"
#include "ui/map/map_view.h"
#include "ui/panels/cell_panel.h"
#include "ui/panels/cell_table.h"
#include "ui/panels/network_panel.h"
#include "ui/panels/planning_panel.h"
#include "ui/panels/timeline.h"
#include "ui/results/choice_strip.h"
#include "ui/results/compare_panel.h"
#include "ui/results/plan_charts.h"
#include "ui/results/problems_panel.h"
#include "ui/results/result_panel.h"
#include "ui/results/retunes_panel.h"
#include "ui/results/run_charts.h"
#include "ui/shell/commands.h"
#include "ui/studies/refarming_panel.h"

#include <QBoxLayout>
#include <QDockWidget>
#include <QLabel>
#include <QMenu>
#include <QScrollArea>
#include <QSettings>
#include <QTabWidget>
#include <QToolButton>

namespace retune::ui {
namespace {

/// Never so narrow that the content is cut off, whatever width was saved under another language.
QScrollArea* sidePanel(QWidget* content, QSize size) {
    QScrollArea* area = scrollable(content, size);
    area->setMinimumWidth(size.width());
    return area;
}

QWidget* makeTitleBar(QDockWidget* dock) {
    auto* bar = new QWidget;
    auto* hide = new QAction(icon("close"), EditorPage::tr("Hide %1").arg(dock->windowTitle()), bar);
    QObject::connect(hide, &QAction::triggered, dock, &QWidget::close);
    QToolButton* button = makeToolButton(hide);
    button->setIconSize({11, 11});
    button->setFocusPolicy(Qt::NoFocus);
    auto* row = new QHBoxLayout(bar);
    row->setContentsMargins(9, 3, 3, 1);
    row->addWidget(makeLabel(dock->windowTitle(), "dockTitle"), 1);
    row->addWidget(button);
    return bar;
}

} // namespace

EditorPage::EditorPage(Document& document)
    : map_(new MapView(document)), timeline_(new Timeline(document)), setUp_(new QTabWidget),
      tabs_(new QTabWidget) {
    setWindowFlags(Qt::Widget);
    setCorner(Qt::BottomRightCorner, Qt::RightDockWidgetArea);
    setTabPosition(Qt::AllDockWidgetAreas, QTabWidget::North);
    auto* centre = new QWidget;
    QVBoxLayout* column = makeFlushColumn(centre);
    column->addWidget(map_, 1);
    setCentralWidget(centre);
}

void EditorPage::setToolOptions(QWidget* options) {
    static_cast<QVBoxLayout*>(centralWidget()->layout())->insertWidget(0, options);
}

QDockWidget* EditorPage::addDock(const char* name, const QString& title, QWidget* content,
                                 Qt::DockWidgetArea area) {
    auto* dock = new QDockWidget(title);
    dock->setObjectName(name);
    dock->setTitleBarWidget(makeTitleBar(dock));
    dock->setWidget(content);
    addDockWidget(area, dock);
    menu_->addAction(dock->toggleViewAction());
    return dock;
}

void EditorPage::addBottomDock() {
    tabs_->setObjectName("tabs");
    tabs_->setAccessibleName(tr("Tables and charts"));
    auto* content = new QWidget;
    QVBoxLayout* column = makeFlushColumn(content);
    column->addWidget(timeline_);
    column->addWidget(tabs_, 1);
    auto* dock = new QDockWidget(tr("Timeline"));
    dock->setObjectName("timelineDock");
    dock->setFeatures(QDockWidget::NoDockWidgetFeatures);
    dock->setTitleBarWidget(new QWidget);
    dock->setWidget(content);
    addDockWidget(Qt::BottomDockWidgetArea, dock);

    showTabs_ = addCommand(menu_, {"showTabs", tr("&Tables and Charts"), QKeySequence("Ctrl+J")}, [] {});
    showTabs_->setCheckable(true);
    showTabs_->setChecked(true);
    connect(showTabs_, &QAction::toggled, this, [this, dock](bool shown) {
        tabs_->setVisible(shown);
        dock->setMaximumHeight(shown ? QWIDGETSIZE_MAX : timeline_->sizeHint().height());
        if (shown)
            resizeDocks({dock}, {dock->widget()->sizeHint().height()}, Qt::Vertical);
    });
}

void EditorPage::addPanels(PanelHost& host, Planner& planner, QMenu* menu) {
    Document& document = host.document();
    const int line = fontMetrics().height();
    // Other languages need more room than English; one long word tells how much.
    const int extra = std::max(0, fontMetrics().horizontalAdvance(tr("Retunes")) -
                                      fontMetrics().horizontalAdvance("Retunes"));
    const int left = 16 * line + extra;
    const int right = 18 * line + extra;
    menu_ = menu;
    auto* centre = static_cast<QVBoxLayout*>(centralWidget()->layout());
    centre->insertWidget(centre->indexOf(map_), new ChoiceStrip(document, planner));
    setUp_->setObjectName("setUp");
    setUp_->addTab(sidePanel(new NetworkPanel(host), {left, 0}), tr("Network"));
    setUp_->addTab(sidePanel(new PlanningPanel(document, planner), {left, 0}), tr("Planning"));
    addDock("setUpDock", tr("Set-up"), setUp_, Qt::LeftDockWidgetArea);
    addDock("resultDock", tr("Result"), sidePanel(new ResultPanel(host, planner), {right, 17 * line}),
            Qt::RightDockWidgetArea);
    addDock("cellDock", tr("Cell"), sidePanel(new CellPanel(document), {right, 22 * line}),
            Qt::RightDockWidgetArea);
    addBottomDock();
    addCommand(menu, {"resetLayout", tr("&Reset Layout")}, [this] {
        restoreState(defaultLayout_);
        showTabs_->setChecked(true);
    });
    menu->addSeparator();

    auto* retunes = new RetunesPanel(host);
    auto* problems = new ProblemsPanel(host, planner);
    auto* front = new FrontPanel(host, planner);
    auto* compare = new ComparePanel(host, planner);
    auto* refarming = new RefarmingPanel(host, planner);
    addPanel(new CellTable(host), tr("Cells"));
    addPanel(retunes, tr("Retunes"));
    addPanel(problems, tr("Problems"));
    addPanel(new MatrixPanel(host), tr("Matrix"));
    addPanel(new ZonesPanel(document), tr("Zones"));
    addPanel(new ProgressPanel(planner), tr("Progress"));
    addPanel(front, tr("Trade-off"));
    addPanel(compare, tr("Compare"));
    addPanel(refarming, tr("Refarming"));

    host.addPanelCommand(PanelHost::Menu::Plan, tr("Trace the &Trade-off"), front,
                         [front] { front->trace(); });
    host.addPanelCommand(PanelHost::Menu::Plan, tr("Compare &Methods"), compare,
                         [compare] { compare->run(); });
    host.addPanelCommand(PanelHost::Menu::Plan, tr("&Give Up Channels (Refarming)"), refarming,
                         [refarming] { refarming->askForChannels(); });
    connect(timeline_, &Timeline::transitionClicked, this, [this, retunes] { raisePanel(retunes); });
    connect(&planner, &Planner::planned, this, [this, &planner, problems] {
        if (!planner.lastRun()->isSafe)
            raisePanel(problems);
    });
}

void EditorPage::addPanel(QWidget* panel, const QString& title) {
    panel->setAccessibleName(title);
    tabs_->addTab(scrollable(panel, {0, 11 * fontMetrics().height()}), title);
    menu_->addAction(title, this, [this, panel] { raisePanel(panel); });
}

void EditorPage::raisePanel(QWidget* panel) {
    showTabs_->setChecked(true);
    for (int tab = 0; tab < tabs_->count(); ++tab)
        if (tabs_->widget(tab)->isAncestorOf(panel))
            tabs_->setCurrentIndex(tab);
}

void EditorPage::continueFrom(const EditorPage& other) {
    restoreState(other.saveState());
    showTabs_->setChecked(other.showTabs_->isChecked());
    setUp_->setCurrentIndex(other.setUp_->currentIndex());
    tabs_->setCurrentIndex(other.tabs_->currentIndex());
    copyFields(*other.tabs_, *tabs_);
    copyFields(*other.findChild<PlanningPanel*>(), *findChild<PlanningPanel*>());
    map_->continueFrom(*other.map_);
}

void EditorPage::saveLayout() const {
    QSettings settings;
    settings.setValue("docks", saveState());
    settings.setValue("tabsShown", showTabs_->isChecked());
    settings.setValue("tab", tabs_->currentIndex());
}

void EditorPage::restoreLayout() {
    defaultLayout_ = saveState();
    const QSettings settings;
    restoreState(settings.value("docks").toByteArray());
    showTabs_->setChecked(settings.value("tabsShown", true).toBool());
    tabs_->setCurrentIndex(settings.value("tab").toInt());
}

} // namespace retune::ui
