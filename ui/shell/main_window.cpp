#include "ui/shell/main_window.h"

#include "ui/base/language.h"
#include "ui/base/widgets.h"
#include "ui/shell/file_menu.h"
#include "ui/shell/job_monitor.h"
#include "ui/shell/window_content.h"

#include <QCloseEvent>
#include <QLayout>
#include <QMimeData>
#include <QScreen>
#include <QSettings>

namespace retune::ui {
namespace {

QString droppedFile(const QMimeData& data) {
    return data.urls().value(0).toLocalFile();
}

} // namespace

MainWindow::MainWindow() : planner_(document_), recovery_(document_) {
    setAcceptDrops(true);
    buildContent();
    resize(QSize(1440, 900).boundedTo(screen()->availableSize()));
    // On a small screen the title bar would push the status bar out of sight.
    if (!restoreGeometry(QSettings().value("geometry").toByteArray()) &&
        height() == screen()->availableSize().height())
        setWindowState(Qt::WindowMaximized);
}

MainWindow::~MainWindow() {
    // The widgets refer to the document and the planner, so they must go first.
    document_.disconnect();
    planner_.disconnect();
    delete content_;
}

void MainWindow::buildContent() {
    const std::unique_ptr<QWidget> old(takeCentralWidget());
    content_ = new WindowContent(document_, planner_, recovery_);
    setCentralWidget(content_);
    if (old) {
        // The docks can take their old sizes only in a layout that has its own.
        content_->show();
        layout()->activate();
        content_->continueFrom(static_cast<const WindowContent&>(*old));
    }
    // Queued, since the menu that asks is about to be deleted.
    connect(content_, &WindowContent::languageChosen, this, &MainWindow::switchLanguage,
            Qt::QueuedConnection);
}

void MainWindow::switchLanguage() {
    commitTyping();
    document_.endGesture();
    useLanguage(chosenLanguage());
    // New fields take their decimal mark from the window, which would keep the old one.
    setLocale(QLocale());
    // Widgets keep the words that they were made with.
    buildContent();
    document_.announceAll();
}

void MainWindow::open(const QString& path) {
    content_->files().open(path);
}

MapView& MainWindow::map() const {
    return content_->map();
}

bool MainWindow::event(QEvent* event) {
    // On a bare X server nobody else hands the keyboard back after a dialog.
    if (event->type() == QEvent::WindowUnblocked)
        activateWindow();
    return QMainWindow::event(event);
}

void MainWindow::closeEvent(QCloseEvent* event) {
    event->setAccepted(content_->files().mayDiscard());
    if (!event->isAccepted())
        return;
    content_->jobs().abandonAll();
    QSettings().setValue("geometry", saveGeometry());
    content_->saveLayout();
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

} // namespace retune::ui
