#include "ui/shell/main_window.h"

#include "ui/base/widgets.h"
#include "ui/base/words.h"
#include "ui/jobs/failure.h"
#include "ui/results/verdict.h"
#include "ui/shell/edit_menus.h"
#include "ui/shell/editor_page.h"
#include "ui/shell/extensions.h"
#include "ui/shell/file_menu.h"
#include "ui/shell/job_monitor.h"
#include "ui/shell/layer_chooser.h"
#include "ui/shell/notice.h"
#include "ui/shell/plan_menu.h"
#include "ui/shell/tool_box.h"
#include "ui/shell/view_menu.h"
#include "ui/shell/welcome_page.h"

#include <QBoxLayout>
#include <QCloseEvent>
#include <QFileInfo>
#include <QLabel>
#include <QMenuBar>
#include <QMimeData>
#include <QScreen>
#include <QScrollArea>
#include <QSettings>
#include <QStackedWidget>
#include <QStatusBar>
#include <QToolBar>

namespace retune::ui {
namespace {

QString droppedFile(const QMimeData& data) {
    return data.urls().value(0).toLocalFile();
}

} // namespace

MainWindow::MainWindow()
    : planner_(document_), recovery_(document_), pages_(new QStackedWidget),
      editor_(new EditorPage(document_)), jobs_(new JobMonitor), verdict_(new QLabel),
      error_(new Notice("errorNotice")), recoveryOffer_(new Notice("recoveryNotice")) {
    setAcceptDrops(true);
    verdict_->setObjectName("verdict");
    verdict_->setContentsMargins(6, 0, 0, 0);
    statusBar()->addWidget(verdict_);
    statusBar()->addPermanentWidget(jobs_);
    buildMenus();
    welcome_ = new WelcomePage(*this, *files_);
    pages_->addWidget(scrollable(welcome_));
    pages_->addWidget(editor_);
    buildNotices();
    followDocument();
    installExtensions(*this);

    resize(QSize(1440, 900).boundedTo(screen()->availableSize()));
    restoreGeometry(QSettings().value("geometry").toByteArray());
    editor_->restoreLayout();
    showPage(welcome_);
    offerRecovery();
}

MainWindow::~MainWindow() {
    // The widgets refer to the document and the planner, so they must go first.
    document_.disconnect();
    planner_.disconnect();
    delete takeCentralWidget();
    delete menuBar();
}

void MainWindow::buildMenus() {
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
    auto* toolBox = new ToolBox(document_, map(), tools);
    for (QWidget* notice : makePlanNotices(document_, planner_))
        toolBox->addNotice(notice);
    editor_->setToolOptions(toolBox);
    fillZoneMenu(zone, *this, editor_->timeline());
    QWidget* planButtons = fillPlanMenu(plan, *this, planner_, *jobs_);
    auto* layers = new LayerChooser(map(), view->addMenu(tr("&Layer")));
    editor_->addPanels(*this, planner_, view->addMenu(tr("&Panels")));
    view->addSeparator();
    fillViewMenu(view, map());

    QToolBar* bar = editor_->addToolBar(tr("Toolbar"));
    bar->setObjectName("toolbar");
    bar->setMovable(false);
    bar->setIconSize({20, 20});
    const auto addNamed = [&](std::initializer_list<const char*> names) {
        for (const char* name : names)
            bar->addAction(menuBar()->findChild<QAction*>(name));
    };
    addNamed({"new", "open", "save", "undo", "redo"});
    bar->addSeparator();
    bar->addActions(toolBox->toolActions());
    bar->addSeparator();
    bar->addWidget(planButtons);
    bar->addSeparator();
    layers->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Preferred);
    bar->addWidget(layers);
    addNamed({"zoomOut", "zoomIn", "fit"});
}

void MainWindow::buildNotices() {
    error_->addAnswer("dismiss", tr("Dismiss"), [this] { error_->hide(); });
    recoveryOffer_->addAnswer(
        "recover", tr("Recover"),
        [this] {
            try {
                if (files_->mayDiscard())
                    recovery_.restore(orphans_.front());
            } catch (...) {
                showError(failureText());
            }
            offerRecovery();
        },
        "primary");
    recoveryOffer_->addAnswer("discardRecovery", tr("Discard"), [this] {
        Recovery::discard(orphans_.front());
        offerRecovery();
    });

    auto* centre = new QWidget;
    QVBoxLayout* column = makeFlushColumn(centre);
    column->addWidget(recoveryOffer_);
    column->addWidget(pages_, 1);
    setCentralWidget(centre);

    // Errors float over the map, so that it does not jump under the pointer when one appears.
    auto* overMap = new QVBoxLayout(&map());
    overMap->setContentsMargins({});
    overMap->addStretch(1);
}

void MainWindow::followDocument() {
    watch(planner_.job());
    connect(files_, &FileMenu::closed, this, [this] { showPage(welcome_); });
    connect(&document_, &Document::refused, this, &MainWindow::showError);
    connect(&planner_, &Planner::failed, this, &MainWindow::showError);
    connect(&recovery_, &Recovery::failed, this, [this](const QString& reason) {
        showError(tr("Save your work now, since no copy can be kept against a crash: %1").arg(reason));
    });
    connect(&document_.undoStack(), &QUndoStack::indexChanged, error_, &QWidget::hide);
    connect(&planner_.job(), &BackgroundJob::runningChanged, error_, &QWidget::hide);
    connect(&document_, &Document::fileStateChanged, this, &MainWindow::showTitle);
    connect(&document_, &Document::audited, this, &MainWindow::showVerdict);
    connect(&document_, &Document::zoneChanged, this, &MainWindow::showVerdict);
    connect(&document_, &Document::replaced, this, [this] {
        jobs_->abandonAll();
        showPage(editor_);
        if (document_.zone().plan)
            showLayer(Layer::Channels);
    });
    const auto showChannels = [this] {
        if (layer() == Layer::Demand && !document_.inGesture())
            showLayer(Layer::Channels);
    };
    connect(&planner_, &Planner::planned, this, showChannels);
    connect(&document_, &Document::previewChanged, this, [this, showChannels] {
        if (document_.preview())
            showChannels();
    });
}

void MainWindow::offerRecovery() {
    orphans_ = Recovery::orphans();
    if (orphans_.empty()) {
        recoveryOffer_->hide();
        return;
    }
    const Recovery::Orphan& orphan = orphans_.front();
    const QString name = orphan.origin.isEmpty() ? tr("a new project") : QFileInfo(orphan.origin).fileName();
    const QString time = QLocale().toString(QFileInfo(orphan.file).lastModified(), QLocale::ShortFormat);
    recoveryOffer_->say(
        tr("Retune ended before your work on %1 was saved. There is a copy from %2.").arg(name, time),
        "caution");
}

void MainWindow::showPage(QWidget* page) {
    const bool editing = page == editor_;
    static_cast<QVBoxLayout*>((editing ? &map() : centralWidget())->layout())->insertWidget(0, error_);
    error_->hide();
    welcome_->refreshSoon();
    pages_->setCurrentIndex(editing ? 1 : 0);
    files_->setProjectOpen(editing);
    for (QMenu* menu : editorMenus_)
        menu->setEnabled(editing);
    verdict_->clear();
    if (editing)
        map().setFocus();
    showTitle();
}

void MainWindow::showTitle() {
    const bool editing = pages_->currentWidget() == editor_;
    setWindowTitle(editing ? document_.title() + "[*]" : QString());
    setWindowModified(editing && document_.modified());
}

void MainWindow::showVerdict() {
    const std::optional<Verdict> verdict = Verdict::of(document_, planner_);
    if (verdict && pages_->currentWidget() == editor_)
        verdict_->setText(verdict->line());
}

bool MainWindow::event(QEvent* event) {
    // On a bare X server nobody else hands the keyboard back after a dialog.
    if (event->type() == QEvent::WindowUnblocked)
        activateWindow();
    return QMainWindow::event(event);
}

void MainWindow::closeEvent(QCloseEvent* event) {
    event->setAccepted(files_->mayDiscard());
    if (!event->isAccepted())
        return;
    jobs_->abandonAll();
    QSettings().setValue("geometry", saveGeometry());
    editor_->saveLayout();
}

void MainWindow::dragEnterEvent(QDragEnterEvent* event) {
    if (!droppedFile(*event->mimeData()).isEmpty())
        event->acceptProposedAction();
}

void MainWindow::dropEvent(QDropEvent* event) {
    // Later, so that a question about saving does not hold up the program that the file came from.
    QTimer::singleShot(0, this, [this, path = droppedFile(*event->mimeData())] { open(path); });
    event->acceptProposedAction();
}

void MainWindow::open(const QString& path) {
    files_->open(path);
}

MapView& MainWindow::map() const {
    return editor_->map();
}

void MainWindow::addPanel(QWidget* panel, const QString& title) {
    editor_->addPanel(panel, title);
}

void MainWindow::raisePanel(QWidget* panel) {
    editor_->raisePanel(panel);
}

void MainWindow::addMenuAction(Menu menu, QAction* action) {
    menus_.at(menu)->addAction(action);
}

void MainWindow::watch(BackgroundJob& job) {
    jobs_->watch(job);
    connect(&job, &BackgroundJob::failed, this, &MainWindow::showError);
}

Layer MainWindow::layer() const {
    return map().layer();
}

void MainWindow::showLayer(Layer layer) {
    map().setLayer(layer);
}

void MainWindow::showChannel(int channel) {
    map().setChannel(channel);
}

void MainWindow::showValues(CellValues values) {
    map().showValues(std::move(values));
}

void MainWindow::revealCells(const std::vector<int>& cells) {
    document_.select(cells);
    map().reveal(document_.selection());
}

bool MainWindow::adopt(Project project) {
    if (!files_->mayDiscard())
        return false;
    document_.reset(std::move(project));
    return true;
}

void MainWindow::showError(const QString& message) {
    error_->say(sentence(message), "error");
}

void MainWindow::showNote(const QString& message) {
    statusBar()->showMessage(message, 4000);
}

} // namespace retune::ui
