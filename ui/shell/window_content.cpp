#include "ui/shell/window_content.h"

#include "ui/base/widgets.h"
#include "ui/base/words.h"
#include "ui/coverage/coverage_studies.h"
#include "ui/export/export_menu.h"
#include "ui/import/import_dialog.h"
#include "ui/results/verdict.h"
#include "ui/shell/commands.h"
#include "ui/shell/edit_menus.h"
#include "ui/shell/editor_page.h"
#include "ui/shell/file_menu.h"
#include "ui/shell/job_monitor.h"
#include "ui/shell/language_menu.h"
#include "ui/shell/layer_chooser.h"
#include "ui/shell/notice.h"
#include "ui/shell/plan_menu.h"
#include "ui/shell/plan_notices.h"
#include "ui/shell/recovery_offer.h"
#include "ui/shell/tool_box.h"
#include "ui/shell/view_menu.h"
#include "ui/shell/welcome_page.h"
#include "ui/studies/studies.h"

#include <QBoxLayout>
#include <QLabel>
#include <QMenuBar>
#include <QScrollArea>
#include <QStackedWidget>
#include <QStatusBar>
#include <QTabBar>
#include <QToolBar>

namespace retune::ui {

WindowContent::WindowContent(Document& document, Planner& planner, Recovery& recovery)
    : document_(document), planner_(planner), pages_(new QStackedWidget), editor_(new EditorPage(document)),
      jobs_(new JobMonitor), verdict_(new QLabel), error_(new Notice("errorNotice")) {
    setWindowFlags(Qt::Widget);
    verdict_->setObjectName("verdict");
    verdict_->setContentsMargins(6, 0, 0, 0);
    // A long verdict must not widen the window.
    verdict_->setMinimumWidth(1);
    statusBar()->addWidget(verdict_);
    statusBar()->addPermanentWidget(jobs_);
    buildMenus();
    buildPages(recovery);
    followDocument();
    installImport(*this);
    installExport(*this);
    installStudies(*this);
    connect(editor_->findChild<ToolBox*>(), &ToolBox::pathDrawn, this, installCoverageStudies(*this));
    editor_->restoreLayout();
    showPage(welcome_);
}

WindowContent::~WindowContent() {
    // The panels and menus refer to this as their PanelHost, so they must go first.
    delete takeCentralWidget();
    delete menuBar();
}

void WindowContent::continueFrom(const WindowContent& other) {
    if (other.editing())
        showPage(editor_);
    editor_->continueFrom(*other.editor_);
}

void WindowContent::saveLayout() const {
    editor_->saveLayout();
}

void WindowContent::buildMenus() {
    const auto addMenu = [this](const QString& title) { return menuBar()->addMenu(title); };
    files_ = new FileMenu(*this, addMenu(tr("&File")));
    QMenu* edit = addMenu(tr("&Edit"));
    QMenu* tools = addMenu(tr("&Tools"));
    QMenu* zone = addMenu(tr("&Zone"));
    QMenu* plan = addMenu(tr("&Plan"));
    QMenu* studies = addMenu(tr("&Studies"));
    QMenu* view = addMenu(tr("&View"));
    fillHelpMenu(addMenu(tr("&Help")));
    editorMenus_ = {edit, tools, zone, plan, studies};
    menus_ = {{Menu::Import, files_->importMenu()},
              {Menu::Export, files_->exportMenu()},
              {Menu::Plan, plan},
              {Menu::Studies, studies}};

    fillEditMenu(edit, *this);
    edit->addSeparator();
    addCommand(edit, {"find", tr("&Find Cell…"), QKeySequence::Find, "find"},
               [this] { editor_->findCell(); });
    auto* toolBox = new ToolBox(document_, map(), tools);
    for (QWidget* notice : makePlanNotices(document_, planner_))
        toolBox->addNotice(notice);
    editor_->setToolOptions(toolBox);
    fillZoneMenu(zone, *this, editor_->timeline());
    QWidget* planButtons = fillPlanMenu(plan, *this, planner_, *jobs_);
    auto* layers = new LayerChooser(document_, map(), view->addMenu(tr("&Layer")));
    editor_->addPanels(*this, planner_, view);
    view->addSeparator();
    fillViewMenu(view, map());
    QMenu* languages = view->addMenu(tr("Lan&guage"));
    fillLanguageMenu(languages, [this] { emit languageChosen(); });
    // Studies and exports belong to widgets, and would end with them.
    connect(jobs_, &JobMonitor::busyChanged, languages, &QWidget::setDisabled);
    buildToolBar(toolBox->toolActions(), planButtons, layers);
}

void WindowContent::buildToolBar(const QList<QAction*>& tools, QWidget* planButtons, QWidget* layers) {
    QToolBar* bar = editor_->addToolBar(tr("Toolbar"));
    bar->setObjectName("toolbar");
    bar->setMovable(false);
    bar->setIconSize({20, 20});
    const auto addNamed = [&](std::initializer_list<const char*> names) {
        for (const char* name : names)
            bar->addAction(menuBar()->findChild<QAction*>(name));
    };
    bar->addWidget(editor_->workspaceTabs());
    bar->addSeparator();
    addNamed({"new", "open", "save", "undo", "redo"});
    bar->addSeparator();
    bar->addActions(tools);
    bar->addSeparator();
    bar->addWidget(planButtons);
    bar->addSeparator();
    layers->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Preferred);
    bar->addWidget(layers);
    addNamed({"sideBySide", "zoomOut", "zoomIn", "fit"});
}

void WindowContent::buildPages(Recovery& recovery) {
    welcome_ = new WelcomePage(*this, *files_);
    pages_->addWidget(scrollable(welcome_));
    pages_->addWidget(editor_);
    error_->addAnswer("dismiss", tr("Dismiss"), [this] { error_->hide(); });

    auto* centre = new QWidget;
    QVBoxLayout* column = makeFlushColumn(centre);
    column->addWidget(new RecoveryOffer(recovery, *this, *files_));
    column->addWidget(pages_, 1);
    setCentralWidget(centre);

    // Errors float over the map, so that it does not jump under the pointer when one appears.
    auto* overMap = new QVBoxLayout(&map());
    overMap->setContentsMargins({});
    overMap->addStretch(1);
}

void WindowContent::followDocument() {
    watch(planner_.job());
    connect(files_, &FileMenu::closed, this, [this] { showPage(welcome_); });
    connect(&document_, &Document::refused, this, &WindowContent::showError);
    connect(&document_, &Document::noted, this, &WindowContent::showNote);
    connect(&planner_, &Planner::failed, this, &WindowContent::showError);
    connect(&document_.undoStack(), &QUndoStack::indexChanged, error_, &QWidget::hide);
    connect(&planner_.job(), &BackgroundJob::runningChanged, error_, &QWidget::hide);
    connect(&document_, &Document::fileStateChanged, this, &WindowContent::showTitle);
    connect(&document_, &Document::audited, this, &WindowContent::showVerdict);
    connect(&document_, &Document::zoneChanged, this, &WindowContent::showVerdict);
    connect(&document_, &Document::replaced, this, [this] {
        jobs_->abandonAll();
        showPage(editor_);
        if (document_.shownPlan())
            showLayer(Layer::Channels);
    });
    connect(&planner_, &Planner::planned, this, &WindowContent::showOutcome);
    connect(&document_, &Document::previewChanged, this, [this] {
        if (document_.preview() && layer() == Layer::Demand && !document_.inGesture())
            showLayer(Layer::Channels);
    });
}

void WindowContent::showOutcome() {
    if (document_.inGesture())
        return;
    const Planner::FinishedRun& run = *planner_.lastRun();
    if (run.result.score.unserved == 0) {
        if (layer() == Layer::Demand || layer() == Layer::Outage || layer() == Layer::Bound)
            showLayer(Layer::Channels);
        return;
    }
    showLayer(Layer::Outage);
    const std::vector<Score>& zones = run.result.score.zones;
    const auto worst = std::ranges::max_element(zones, {}, &Score::unserved);
    if (sizeOf(zones) == document_.project().zoneCount() && zones[document_.zoneIndex()].unserved == 0)
        document_.setZone(static_cast<int>(worst - zones.begin()));
}

void WindowContent::showPage(QWidget* page) {
    pages_->setCurrentIndex(page == editor_ ? 1 : 0);
    static_cast<QVBoxLayout*>((editing() ? &map() : centralWidget())->layout())->insertWidget(0, error_);
    error_->hide();
    welcome_->refreshSoon();
    if (!editing())
        editor_->closeOwnWindows();
    files_->setProjectOpen(editing());
    for (QMenu* menu : editorMenus_)
        menu->setEnabled(editing());
    verdict_->clear();
    if (editing())
        map().setFocus();
    showTitle();
}

bool WindowContent::editing() const {
    return pages_->currentWidget() == editor_;
}

void WindowContent::showTitle() {
    window()->setWindowTitle(editing() ? document_.title() + "[*]" : QString());
    window()->setWindowModified(editing() && document_.modified());
}

void WindowContent::showVerdict() {
    const std::optional<Verdict> verdict = Verdict::of(document_, planner_);
    if (!verdict || !editing() || verdict->line() == verdict_->text())
        return;
    verdict_->setText(verdict->line());
    // A passing message would hide the news.
    statusBar()->clearMessage();
}

MapView& WindowContent::map() const {
    return editor_->map();
}

QAction* WindowContent::addPanel(QWidget* panel, const QString& title, PanelKind kind) {
    return editor_->addPanel(panel, title, kind);
}

void WindowContent::uncoverMap() {
    editor_->uncoverMap();
}

void WindowContent::addMenuAction(Menu menu, QAction* action) {
    menus_.at(menu)->addAction(action);
}

void WindowContent::watch(BackgroundJob& job) {
    jobs_->watch(job);
    connect(&job, &BackgroundJob::failed, this, &WindowContent::showError);
}

int WindowContent::channel() const {
    return map().channel();
}

Layer WindowContent::layer() const {
    return map().layer();
}

void WindowContent::showLayer(Layer layer) {
    map().setLayer(layer);
}

void WindowContent::showChannel(int channel) {
    map().setChannel(channel);
}

void WindowContent::showValues(CellValues values) {
    map().showValues(std::move(values));
}

void WindowContent::revealCells(const std::vector<int>& cells) {
    document_.select(cells);
    map().reveal(document_.selection());
}

bool WindowContent::adopt(Project project) {
    if (!files_->mayDiscard())
        return false;
    document_.reset(std::move(project));
    return true;
}

void WindowContent::showError(const QString& message) {
    uncoverMap();
    error_->say(sentence(message), "error");
}

void WindowContent::showNote(const QString& message) {
    // Long enough to read it.
    statusBar()->showMessage(message, std::max(4000, 70 * sizeOf(message)));
}

} // namespace retune::ui
