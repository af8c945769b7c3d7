#include "ui/shell/editor_page.h"

#include "ui/base/icons.h"
#include "ui/base/widgets.h"
#include "ui/coverage/coverage_panel.h"
#include "ui/document/offering.h"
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
#include "ui/shell/areas/analysis_area.h"
#include "ui/shell/areas/map_area.h"
#include "ui/shell/areas/table_drawer.h"
#include "ui/shell/commands.h"
#include "ui/studies/refarming_panel.h"

#include <QBoxLayout>
#include <QDockWidget>
#include <QLabel>
#include <QMenu>
#include <QScrollArea>
#include <QSettings>
#include <QSplitter>
#include <QStackedWidget>
#include <QTabBar>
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
    auto* hide = new QAction(icon("close"), EditorPage::tr("Hide this panel"), bar);
    QObject::connect(hide, &QAction::triggered, dock, &QWidget::close);
    QToolButton* button = makeToolButton(hide);
    button->setIconSize({11, 11});
    button->setFocusPolicy(Qt::NoFocus);
    auto* row = new QHBoxLayout(bar);
    row->setContentsMargins(9, 3, 3, 1);
    QLabel* title = makeLabel(dock->windowTitle(), "dockTitle");
    QObject::connect(dock, &QWidget::windowTitleChanged, title, &QLabel::setText);
    row->addWidget(title, 1);
    row->addWidget(button);
    return bar;
}

} // namespace

EditorPage::EditorPage(Document& document)
    : mapArea_(new MapArea(document)), analysis_(new AnalysisArea), splitter_(new QSplitter),
      timeline_(new Timeline(document)), tables_(new TableDrawer), workspaces_(new QTabBar),
      forms_(new QStackedWidget) {
    setWindowFlags(Qt::Widget);
    setCorner(Qt::BottomRightCorner, Qt::RightDockWidgetArea);
    setTabPosition(Qt::AllDockWidgetAreas, QTabWidget::North);
    workspaces_->setObjectName("workspaces");
    workspaces_->setUsesScrollButtons(false);
    workspaces_->setFocusPolicy(Qt::TabFocus);
    for (const QString& title : {tr("Edit"), tr("Plan", "a verb, on a tab"), tr("Analyse"), tr("Coverage")})
        workspaces_->addTab(title);
    splitter_->setChildrenCollapsible(false);
    splitter_->setHandleWidth(1);
    splitter_->addWidget(analysis_);
    splitter_->addWidget(mapArea_);
    // Or the window would grow in the moment when both it and the docks are shown.
    analysis_->setMinimumWidth(320);
    analysis_->hide();
    auto* centre = new QWidget;
    makeFlushColumn(centre)->addWidget(splitter_, 1);
    setCentralWidget(centre);

    connect(workspaces_, &QTabBar::currentChanged, this,
            [this](int tab) { switchTo(static_cast<Workspace>(tab)); });
    connect(analysis_->enlargeAction(), &QAction::toggled, this, &EditorPage::arrange);
    // The map can have the main window again.
    connect(analysis_->ownWindowAction(), &QAction::triggered, this, &EditorPage::leaveAnalysis);
    connect(tables_, &TableDrawer::openChanged, this, &EditorPage::fitBottomDock);
    connect(&document, &Document::replaced, this, &EditorPage::leaveAnalysis);
}

MapView& EditorPage::map() const {
    return mapArea_->map();
}

void EditorPage::setToolOptions(QWidget* options) {
    static_cast<QVBoxLayout*>(centralWidget()->layout())->insertWidget(0, options);
}

void EditorPage::addPanels(PanelHost& host, Planner& planner, QMenu* view) {
    auto* centre = static_cast<QVBoxLayout*>(centralWidget()->layout());
    centre->insertWidget(centre->indexOf(splitter_), new ChoiceStrip(host.document(), planner));
    addViewCommands(view);
    addDocks(host, planner);
    addOwnPanels(host, planner);
    arrange();
}

void EditorPage::addViewCommands(QMenu* view) {
    sideBySide_ = addCommand(
        view, {"sideBySide", tr("Two &Maps Side by Side"), QKeySequence("Ctrl+B"), "side-by-side"}, [] {});
    sideBySide_->setCheckable(true);
    connect(sideBySide_, &QAction::toggled, mapArea_, &MapArea::setSideBySide);
    view->addSeparator();
    for (int tab = 0; tab < workspaces_->count(); ++tab) {
        QAction* action = addCommand(
            view, {"workspace", workspaces_->tabText(tab), QKeySequence(QString("Alt+%1").arg(tab + 1))},
            [this, tab] { switchTo(static_cast<Workspace>(tab)); });
        workspaces_->setTabToolTip(tab, action->toolTip());
        if (static_cast<Workspace>(tab) == Workspace::Coverage)
            coverage_ = action;
    }
    panelMenu_ = view->addMenu(tr("&Panels"));
    addCommand(panelMenu_, {"showTables", tr("Show or Hide the &Tables"), QKeySequence("Ctrl+J")}, [this] {
        leaveAnalysis();
        tables_->toggle();
    });
    panelMenu_->addActions({analysis_->enlargeAction(), analysis_->ownWindowAction()});
    addCommand(panelMenu_, {"resetLayout", tr("&Reset Layout")}, [this] {
        leaveAnalysis();
        closeOwnWindows();
        tables_->open(TableDrawer::closed);
        restoreState(defaultLayout_);
    });
    panelMenu_->addSeparator();
}

QDockWidget* EditorPage::addDock(const char* name, const QString& title, QWidget* content,
                                 Qt::DockWidgetArea area) {
    auto* dock = new QDockWidget(title);
    dock->setObjectName(name);
    dock->setTitleBarWidget(makeTitleBar(dock));
    dock->setWidget(content);
    addDockWidget(area, dock);
    return dock;
}

void EditorPage::addDocks(PanelHost& host, Planner& planner) {
    const int line = fontMetrics().height();
    // Other languages need more room than English; one long word tells how much.
    const int extra = std::max(0, fontMetrics().horizontalAdvance(tr("Retunes")) -
                                      fontMetrics().horizontalAdvance("Retunes"));
    const int left = 17 * line + extra / 2;
    const int right = 18 * line + extra;
    forms_->addWidget(sidePanel(new NetworkPanel(host), {left, 0}));
    forms_->addWidget(sidePanel(new PlanningPanel(host.document(), planner), {left, 0}));
    forms_->addWidget(sidePanel(makeCoverageForm(host), {left, 0}));
    sideDocks_ = {
        addDock("setUpDock", {}, forms_, Qt::LeftDockWidgetArea),
        addDock("resultDock", tr("Result"), sidePanel(new ResultPanel(host, planner), {right, 21 * line}),
                Qt::RightDockWidgetArea),
        addDock("cellDock", tr("Cell"), sidePanel(new CellPanel(host.document()), {right, 20 * line}),
                Qt::RightDockWidgetArea)};
    for (const QDockWidget* dock : sideDocks_)
        panelMenu_->addAction(dock->toggleViewAction());
    panelMenu_->addSeparator();

    auto* content = new QWidget;
    QVBoxLayout* column = makeFlushColumn(content);
    column->addWidget(timeline_);
    column->addWidget(tables_, 1);
    bottomDock_ = new QDockWidget(tr("Timeline"));
    bottomDock_->setObjectName("timelineDock");
    bottomDock_->setFeatures(QDockWidget::NoDockWidgetFeatures);
    bottomDock_->setTitleBarWidget(new QWidget);
    bottomDock_->setWidget(content);
    addDockWidget(Qt::BottomDockWidgetArea, bottomDock_);
}

QWidget* EditorPage::makeCoverageForm(PanelHost& host) {
    connect(coverage_, &QAction::visibleChanged, this, [this] {
        if (!coverage_->isVisible() && formWorkspace_ == Workspace::Coverage)
            switchTo(Workspace::Edit);
        workspaces_->setTabVisible(static_cast<int>(Workspace::Coverage), coverage_->isVisible());
    });
    offerOnlyIf(coverage_, host.document(), canPredict);
    return new CoveragePanel(host, mapArea_->tiles());
}

void EditorPage::addOwnPanels(PanelHost& host, Planner& planner) {
    using enum PanelHost::PanelKind;
    Document& document = host.document();
    auto* front = new FrontPanel(host, planner);
    auto* compare = new ComparePanel(host, planner);
    auto* refarming = new RefarmingPanel(host, planner);
    addPanel(new CellTable(host), tr("Cells"), Table);
    QAction* changes = addPanel(new RetunesPanel(host), tr("Changes"), Table);
    QAction* problems = addPanel(new ProblemsPanel(host, planner), tr("Problems"), Table);
    const auto addForFrequencies = [&](QWidget* panel, const QString& title, PanelHost::PanelKind kind) {
        QAction* action = addPanel(panel, title, kind);
        offerOnlyIf(action, document, plansFrequencies);
        return action;
    };
    addForFrequencies(new ZonesPanel(document), tr("Zones"), Chart);
    addForFrequencies(new MatrixPanel(host), tr("Matrix"), Chart);
    addPanel(new ProgressPanel(document, planner), tr("Progress"), Chart);
    constexpr auto menu = PanelHost::Menu::Plan;
    host.addPanelCommand(menu, tr("Trace the &Trade-off"), addPanel(front, tr("Trade-off"), Chart),
                         [front] { front->trace(); });
    host.addPanelCommand(menu, tr("Compare &Methods"), addForFrequencies(compare, tr("Compare"), Chart),
                         [compare] { compare->run(); });
    host.addPanelCommand(menu, tr("&Give Up Channels (Refarming)"),
                         addForFrequencies(refarming, tr("Refarming"), Study),
                         [refarming] { refarming->askForChannels(); });

    connect(timeline_, &Timeline::transitionClicked, this, [this, changes] {
        map().setLayer(Layer::Changes);
        uncoverMap();
        if (tables_->isVisible() && tables_->openIndex() != TableDrawer::closed)
            changes->trigger();
    });
    // The map itself shows unserved demand.
    connect(&planner, &Planner::planned, this, [this, &planner, problems] {
        if (!planner.lastRun()->isSafe && planner.lastRun()->result.score.unserved == 0 &&
            workspace_ != Workspace::Analyse)
            problems->trigger();
    });
}

QAction* EditorPage::addPanel(QWidget* panel, const QString& title, PanelHost::PanelKind kind) {
    panel->setAccessibleName(title);
    QAction* action = panelMenu_->addAction(title);
    action->setObjectName("showPanel");
    if (kind == PanelHost::PanelKind::Table) {
        connect(action, &QAction::triggered, this, &EditorPage::leaveAnalysis);
        tables_->add(panel, action);
        return action;
    }
    analysis_->add(panel, action, kind == PanelHost::PanelKind::Chart ? tr("Charts") : tr("Studies"));
    connect(action, &QAction::triggered, this, [this, action] {
        if (!analysis_->hasOwnWindow(action))
            switchTo(Workspace::Analyse);
    });
    return action;
}

void EditorPage::switchTo(Workspace workspace) {
    const Workspace former = std::exchange(workspace_, workspace);
    if (former == workspace)
        return;
    if (workspace == Workspace::Analyse) {
        layoutOutsideAnalysis_ = saveState();
        for (QDockWidget* dock : sideDocks_)
            dock->hide();
    }
    arrange();
    if (former == Workspace::Analyse)
        restoreState(layoutOutsideAnalysis_);
    if (workspace == Workspace::Analyse)
        splitter_->setSizes({7000, 3000});
    else
        sideDocks_.front()->show();
}

void EditorPage::arrange() {
    const bool analysing = workspace_ == Workspace::Analyse;
    workspaces_->setCurrentIndex(static_cast<int>(workspace_));
    if (!analysing)
        formWorkspace_ = workspace_;
    forms_->setCurrentIndex(std::min(static_cast<int>(formWorkspace_), forms_->count() - 1));
    sideDocks_.front()->setWindowTitle(
        QStringList{tr("Network"), tr("Planning"), tr("Coverage")}[forms_->currentIndex()]);
    analysis_->setVisible(analysing);
    analysis_->enlargeAction()->setEnabled(analysing);
    analysis_->ownWindowAction()->setEnabled(analysing);
    mapArea_->setVisible(!analysing || !analysis_->enlargeAction()->isChecked());
    tables_->setVisible(!analysing);
    fitBottomDock();
}

void EditorPage::fitBottomDock() {
    const bool open = !tables_->isHidden() && tables_->openIndex() != TableDrawer::closed;
    tables_->ensurePolished();
    tables_->layout()->activate();
    const int height =
        timeline_->sizeHint().height() + (tables_->isHidden() ? 0 : tables_->sizeHint().height());
    bottomDock_->setMaximumHeight(open ? QWIDGETSIZE_MAX : height);
    resizeDocks({bottomDock_}, {height}, Qt::Vertical);
}

void EditorPage::leaveAnalysis() {
    switchTo(formWorkspace_);
}

void EditorPage::uncoverMap() {
    analysis_->enlargeAction()->setChecked(false);
}

void EditorPage::findCell() {
    uncoverMap();
    mapArea_->findCell();
}

void EditorPage::closeOwnWindows() {
    analysis_->closeOwnWindows();
}

QByteArray EditorPage::dockLayout() const {
    return workspace_ == Workspace::Analyse ? layoutOutsideAnalysis_ : saveState();
}

void EditorPage::continueFrom(const EditorPage& other) {
    switchTo(other.formWorkspace_);
    tables_->open(other.tables_->openIndex());
    restoreState(other.dockLayout());
    switchTo(other.workspace_);
    analysis_->continueFrom(*other.analysis_);
    copyFields(*other.findChild<PlanningPanel*>(), *findChild<PlanningPanel*>());
    sideBySide_->setChecked(other.sideBySide_->isChecked());
    map().copyLayer(other.map());
    map().copyViewport(other.map());
}

void EditorPage::saveLayout() const {
    QSettings settings;
    settings.setValue("docks", dockLayout());
    settings.setValue("openTable", tables_->openIndex());
}

void EditorPage::restoreLayout() {
    defaultLayout_ = saveState();
    const QSettings settings;
    tables_->open(settings.value("openTable", TableDrawer::closed).toInt());
    restoreState(settings.value("docks").toByteArray());
}

} // namespace retune::ui
