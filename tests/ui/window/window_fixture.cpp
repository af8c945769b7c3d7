#include "tests/ui/window/window_fixture.h"

#include "core/io/files.h"
#include "core/model/layouts.h"
#include "ui/base/words.h"
#include "ui/map/grid_geometry.h"
#include "ui/shell/application.h"

#include <QAbstractItemView>
#include <QApplication>
#include <QComboBox>
#include <QDir>
#include <QFileDialog>
#include <QLabel>
#include <QLineEdit>
#include <QMessageBox>
#include <QPushButton>
#include <QScrollArea>
#include <QSettings>
#include <QSpinBox>
#include <QStatusBar>
#include <QTabBar>
#include <QTableView>

namespace retune::ui {
namespace {

void scrollIntoView(QWidget* widget) {
    QApplication::processEvents();
    for (QWidget* parent = widget; parent; parent = parent->parentWidget())
        if (auto* area = qobject_cast<QScrollArea*>(parent))
            area->ensureWidgetVisible(widget);
    EXPECT_TRUE(widget->isVisible() && widget->isEnabled()) << widget->objectName().toStdString();
}

} // namespace

std::string tableText(const QTableView* table, int row, int column) {
    return table->model()->index(row, column).data().toString().toStdString();
}

void WindowTest::SetUp() {
    QSettings().clear();
    QLocale::setDefault(QLocale("en_GB"));
    for (const QFileInfo& entry :
         QDir(scratch({})).entryInfoList(QDir::Dirs | QDir::Files | QDir::NoDotAndDotDot))
        std::filesystem::remove_all(entry.filesystemFilePath());
    if (Theme::current().isDark)
        chooseTheme(false);
    QObject::connect(&dialogTimer_, &QTimer::timeout, [this] { serveDialogs(); });
    dialogTimer_.start(10);
    restart();
}

void WindowTest::TearDown() {
    EXPECT_TRUE(dialogActs_.empty()) << "a dialog that was expected did not open";
    window.reset();
}

void WindowTest::restart() {
    window.reset();
    window = std::make_unique<MainWindow>();
    window->setWindowState(Qt::WindowNoState);
    window->resize(1280, 720);
    window->show();
    ASSERT_TRUE(QTest::qWaitForWindowActive(window.get()));
}

void WindowTest::load(Project project) {
    document().reset(std::move(project));
    settle();
}

void WindowTest::openFile(const QString& path) {
    window->open(path);
    finishFileWork();
}

void WindowTest::saveAs(const QString& path) {
    saveProject(toPath(path), project());
    document().markSaved(path, project());
}

void WindowTest::finishFileWork() {
    QApplication::processEvents();
    ASSERT_TRUE(waitUntil([this] {
        return std::ranges::none_of(window->findChildren<BackgroundJob*>("fileJob"), &BackgroundJob::running);
    }));
}

void WindowTest::loadBlock(int columns, int rows, double demand) {
    Project block = layouts::hexBlock(columns, rows);
    std::ranges::fill(addZone(block, "morning").demand, demand);
    load(std::move(block));
}

QString WindowTest::scratch(const QString& name) {
    return qEnvironmentVariable("RETUNE_TEST_HOME") + '/' + name;
}

QWidget* WindowTest::front() {
    QWidget* dialog = QApplication::activeModalWidget();
    return dialog ? dialog : window.get();
}

std::string WindowTest::textOf(const QString& name) {
    QApplication::processEvents();
    QWidget* widget = find(name);
    if (!widget->isVisible())
        return {};
    const QVariant text = widget->property("text");
    return (text.isValid() ? text.toString() : widget->findChild<QLabel*>()->text()).toStdString();
}

std::string WindowTest::statusText() {
    return map().window()->findChild<QStatusBar*>()->currentMessage().toStdString();
}

void WindowTest::press(const char* keys) {
    // No window manager is here to hand the focus back after a dialog.
    front()->activateWindow();
    QApplication::processEvents();
    const QKeyCombination key = QKeySequence(keys)[0];
    QWidget* focus = QApplication::focusWidget();
    QTest::keyClick(focus ? focus : front(), key.key(), key.keyboardModifiers());
    finishFileWork();
}

void WindowTest::click(const QString& name) {
    QWidget* widget = find(name);
    scrollIntoView(widget);
    QTest::mouseClick(widget, Qt::LeftButton, {}, QPoint(10, widget->height() / 2));
    finishFileWork();
}

void WindowTest::type(const QString& name, const QString& text) {
    QWidget* field = find(name);
    scrollIntoView(field);
    field->setFocus();
    press("Ctrl+A");
    press("Backspace");
    QTest::keyClicks(field, text);
    field->clearFocus();
    if (front() == window.get())
        map().setFocus();
    QApplication::processEvents();
}

void WindowTest::choose(const QString& comboBox, const QString& text) {
    auto* box = find<QComboBox>(comboBox);
    scrollIntoView(box);
    const int index = box->findText(text);
    ASSERT_GE(index, 0) << text.toStdString();
    for (int step = 0; step < box->count() && box->currentIndex() != index; ++step)
        QTest::keyClick(box, box->currentIndex() < index ? Qt::Key_Down : Qt::Key_Up);
    QApplication::processEvents();
}

void WindowTest::openTab(const QString& title) {
    if (const int tab = static_cast<int>(QStringList{"Network", "Planning"}.indexOf(title)); tab >= 0) {
        auto* bar = find<QTabBar>("workspaces");
        QTest::mouseClick(bar, Qt::LeftButton, {}, bar->tabRect(tab).center());
    } else {
        const QList<QAction*> panels = window->findChildren<QAction*>("showPanel");
        const auto panel = std::ranges::find(panels, title, &QAction::text);
        ASSERT_NE(panel, panels.end()) << "there is no panel " << title.toStdString();
        (*panel)->trigger();
    }
    for (int round = 0; round < 2; ++round)
        QApplication::processEvents();
}

void WindowTest::showEachPanel(const std::function<void(int)>& look) {
    for (int index = 0; QAction * panel : window->findChildren<QAction*>("showPanel")) {
        panel->trigger();
        settle();
        look(index++);
    }
}

void WindowTest::clickItem(const QString& view, int row, int column, Qt::KeyboardModifiers modifiers) {
    auto* items = find<QAbstractItemView>(view);
    scrollIntoView(items);
    const QModelIndex index = items->model()->index(row, column);
    ASSERT_TRUE(index.isValid());
    items->scrollTo(index);
    QTest::mouseClick(items->viewport(), Qt::LeftButton, modifiers, items->visualRect(index).center());
    QApplication::processEvents();
}

void WindowTest::tickItem(const QString& view, int row, int column) {
    auto* items = find<QAbstractItemView>(view);
    const QModelIndex index = items->model()->index(row, column);
    items->scrollTo(index);
    const QRect area = items->visualRect(index);
    QTest::mouseClick(items->viewport(), Qt::LeftButton, {}, {area.left() + 12, area.center().y()});
    QApplication::processEvents();
}

QPoint WindowTest::pointAt(GridPoint at) {
    return map().viewport().toScreen(gridCentre(project().layout, at)).toPoint();
}

QPoint WindowTest::pointOf(int cell) {
    return map().viewport().toScreen(map().mapGeometry()->centre(cell)).toPoint();
}

void WindowTest::clickMap(QPoint point, Qt::KeyboardModifiers modifiers, Qt::MouseButton button) {
    QTest::mouseClick(&map(), button, modifiers, point);
    QApplication::processEvents();
}

void WindowTest::dragMap(QPoint from, QPoint to, Qt::KeyboardModifiers modifiers, Qt::MouseButton button) {
    QTest::mousePress(&map(), button, modifiers, from);
    QTest::mouseMove(&map(), (from + to) / 2);
    QTest::mouseMove(&map(), to);
    QTest::mouseRelease(&map(), button, modifiers, to);
    QApplication::processEvents();
}

void WindowTest::inNextDialog(std::function<void()> act) {
    dialogActs_.push_back(std::move(act));
}

void WindowTest::serveDialogs() {
    QWidget* dialog = QApplication::activeModalWidget();
    if (!dialog)
        return;
    if (dialogActs_.empty()) {
        ADD_FAILURE() << "an unexpected dialog opened: " << dialog->windowTitle().toStdString();
        dialog->close();
        return;
    }
    const std::function<void()> act = dialogActs_.front();
    dialogActs_.erase(dialogActs_.begin());
    act();
    if (dialog->isVisible()) {
        ADD_FAILURE() << "a dialog stayed open: " << dialog->windowTitle().toStdString();
        dialog->close();
    }
}

void WindowTest::answerWithFile(const QString& path) {
    inNextDialog([this, path] {
        auto* name = find<QLineEdit>("fileNameEdit");
        static_cast<QFileDialog*>(front())->setOption(QFileDialog::DontConfirmOverwrite);
        name->setText(path);
        QTest::keyClick(name, Qt::Key_Return);
    });
}

void WindowTest::answerWithButton(int button) {
    inNextDialog([this, button] {
        auto* box = qobject_cast<QMessageBox*>(front());
        ASSERT_TRUE(box);
        QTest::mouseClick(box->button(static_cast<QMessageBox::StandardButton>(button)), Qt::LeftButton);
    });
}

void WindowTest::limitRuns(int iterations) {
    openTab("Planning");
    if (!find("iterations")->isVisible())
        click("advanced");
    type("threads", "1");
    type("iterations", QString::number(iterations));
}

void WindowTest::plan(const char* key) {
    press(key);
    finishJobs();
}

void WindowTest::runSmallStudy(const QString& name) {
    for (const auto& [field, value] :
         {std::pair("Iterations", 200), {"Draws", 20}, {"Compared", 2}, {"Count", 200}, {"Steps", 4}})
        if (auto* box = window->findChild<QSpinBox*>(name + field))
            box->setValue(value);
    find<QPushButton>(name + "Run")->click();
    finishJobs();
}

void WindowTest::exportTo(const QString& action, const QString& path) {
    answerWithFile(path);
    find<QAction>(action)->trigger();
    finishJobs();
}

void WindowTest::finishJobs() {
    ASSERT_TRUE(waitUntil([this] { return !find<QAction>("stop")->isEnabled(); }));
    settle();
}

void WindowTest::settle() {
    finishFileWork();
    ASSERT_TRUE(waitUntil([this] { return !document().auditing(); }));
    // One round refreshes the panels, the next lays them out, and the last paints.
    for (int round = 0; round < 3; ++round)
        QApplication::processEvents();
}

bool WindowTest::waitUntil(const std::function<bool()>& condition) {
    return QTest::qWaitFor(condition, 120'000);
}

void WindowTest::picture(const QString& name, QWidget* part) {
    if (!qEnvironmentVariableIsSet("RETUNE_PICTURES"))
        return;
    QEvent leave(QEvent::Leave);
    QApplication::sendEvent(&map(), &leave);
    map().transition().stop();
    QTest::qWait(100);
    const QImage image = (part ? part : front())->grab().toImage();
    EXPECT_TRUE(image.save(qEnvironmentVariable("RETUNE_PICTURES") + '/' + name + ".png"));
}

} // namespace retune::ui
