#include "core/io/files.h"
#include "core/model/layouts.h"
#include "tests/ui/window/window_fixture.h"
#include "ui/base/words.h"

#include <QAbstractButton>
#include <QAccessible>
#include <QAction>
#include <QApplication>
#include <QDockWidget>
#include <QDropEvent>
#include <QMessageBox>
#include <QMimeData>
#include <QSettings>

#include <csignal>
#include <fstream>
#include <sys/resource.h>

namespace retune::ui {
namespace {

class CrashTest : public WindowTest {
protected:
    void SetUp() override {
        // The child runs the test again from its start, in a process of its own.
        GTEST_FLAG_SET(death_test_style, "threadsafe");
        WindowTest::SetUp();
        std::ranges::fill(addZone(saved, "noon").demand, 1);
        saveProject(toPath(file), saved);
    }

    /// Leaves a stroke unfinished, and waits until the copy for recovery has it.
    void paintUntilCopied() {
        openFile(file);
        press("B");
        QTest::mousePress(&map(), Qt::LeftButton, {}, pointOf(0));
        waitUntil([] {
            std::error_code absent;
            for (const auto& entry :
                 std::filesystem::directory_iterator(toPath(scratch("retune/retune/recovery")), absent))
                if (entry.path().extension() == ".retune")
                    return true;
            return false;
        });
    }

    void expectWorkRecoveredAndFileWhole() {
        EXPECT_TRUE(loadProject(toPath(file)) == saved);
        restart();
        EXPECT_THAT(textOf("recoveryNotice"), testing::HasSubstr("town.retune"));
        click("recover");
        Project edited = saved;
        edited.zones[0].demand[0] = 4;
        EXPECT_TRUE(project() == edited);
        EXPECT_TRUE(window->isWindowModified());
        press("Ctrl+S");
        EXPECT_TRUE(loadProject(toPath(file)) == edited);
        restart();
        EXPECT_EQ(textOf("recoveryNotice"), "");
    }

    Project saved = layouts::hexBlock(8, 6);
    QString file = scratch("town.retune");
};

/// The kernel ends the process at the write that passes this size.
void dieAfterWriting(rlim_t bytes) {
    const rlimit size{bytes, bytes};
    const rlimit noCore{0, 0};
    setrlimit(RLIMIT_FSIZE, &size);
    setrlimit(RLIMIT_CORE, &noCore);
}

using testing::HasSubstr;

TEST_F(CrashTest, KilledInMidEdit) {
    EXPECT_EXIT(
        {
            paintUntilCopied();
            std::raise(SIGKILL);
        },
        testing::KilledBySignal(SIGKILL), "");
    expectWorkRecoveredAndFileWhole();
}

TEST_F(CrashTest, KilledInMidSave) {
    EXPECT_EXIT(
        {
            paintUntilCopied();
            dieAfterWriting(1000);
            press("Ctrl+S");
        },
        testing::KilledBySignal(SIGXFSZ), "");
    expectWorkRecoveredAndFileWhole();
}

TEST_F(CrashTest, TheCopyOfARunningWindowIsNotOffered) {
    paintUntilCopied();
    EXPECT_TRUE(Recovery::orphans().empty());
}

TEST_F(WindowTest, AsksBeforeLosingChanges) {
    loadBlock(2, 2);
    press("Ctrl+T");
    answerWithButton(QMessageBox::Cancel);
    press("Ctrl+Q");
    EXPECT_TRUE(window->isVisible());

    answerWithButton(QMessageBox::Save);
    inNextDialog([this] { press("Esc"); });
    press("Ctrl+W");
    EXPECT_EQ(project().zoneCount(), 2) << "the file dialog was cancelled";

    answerWithButton(QMessageBox::Save);
    answerWithFile(scratch("kept"));
    press("Ctrl+W");
    EXPECT_TRUE(find("welcome")->isVisible());
    press("Ctrl+T");
    EXPECT_FALSE(document().modified()) << "there is nothing to edit on the welcome page";
    click("welcome-recent");
    EXPECT_EQ(document().title(), "kept");
    EXPECT_EQ(project().zoneCount(), 2);
}

TEST_F(WindowTest, AnEditMadeDuringASaveStaysUnsaved) {
    loadBlock(2, 2);
    saveAs(scratch("town.retune"));
    press("Ctrl+T");
    // The outcome arrives only when events are processed.
    find<QAction>("save")->trigger();
    find<QAction>("addZone")->trigger();
    finishJobs();
    EXPECT_EQ(loadProject(toPath(scratch("town.retune"))).zoneCount(), 2);
    EXPECT_TRUE(window->isWindowModified());
}

TEST_F(WindowTest, AnEditMadeWhileAFileOpensIsNotLostUnasked) {
    loadBlock(3, 1);
    saveAs(scratch("other.retune"));
    loadBlock(2, 2);
    window->open(scratch("other.retune"));
    EXPECT_EQ(project().cellCount(), 4) << "the file is read on another thread";
    find<QAction>("addZone")->trigger();
    answerWithButton(QMessageBox::Cancel);
    settle();
    EXPECT_EQ(project().zoneCount(), 2);
}

TEST_F(WindowTest, AFailedSaveOrOpenSaysWhyAndKeepsTheWork) {
    std::filesystem::create_directory(toPath(scratch("gone")));
    loadBlock(2, 2);
    answerWithFile(scratch("gone/town"));
    press("Ctrl+S");
    std::filesystem::remove_all(toPath(scratch("gone")));
    press("Ctrl+T");
    press("Ctrl+S");
    EXPECT_THAT(textOf("errorNotice"), HasSubstr("town.retune"));
    EXPECT_TRUE(window->isWindowModified());

    std::ofstream(toPath(scratch("torn.retune"))) << "{\"format\": ";
    answerWithFile(scratch("torn.retune"));
    answerWithButton(QMessageBox::Discard);
    press("Ctrl+O");
    EXPECT_THAT(textOf("errorNotice"), HasSubstr("torn.retune"));
    EXPECT_EQ(project().zoneCount(), 2);
}

TEST_F(WindowTest, ADroppedGraphOpensAndIsNeverOverwritten) {
    std::ofstream(toPath(scratch("triangle.col"))) << "p edge 3 3\ne 1 2\ne 2 3\ne 1 3\n";
    QMimeData data;
    data.setUrls({QUrl::fromLocalFile(scratch("triangle.col"))});
    QDragEnterEvent enter({400, 300}, Qt::CopyAction, &data, Qt::LeftButton, {});
    QDropEvent drop({400, 300}, Qt::CopyAction, &data, Qt::LeftButton, {});
    QApplication::sendEvent(window.get(), &enter);
    QApplication::sendEvent(window.get(), &drop);
    settle();
    ASSERT_EQ(project().cellCount(), 3);
    clickMap(pointOf(2));
    EXPECT_THAT(document().selection(), testing::ElementsAre(2));
    limitRuns();
    plan();
    EXPECT_THAT(textOf("verdict"), HasSubstr("Span 3"));
    EXPECT_EQ(document().path(), "");
}

TEST_F(WindowTest, AnOperatorsScenarioOpens) {
    RETUNE_NEEDS_SHARED_FILES();
    answerWithFile(toQt(test::sharedFile("data/cost259/Swisscom.scen")));
    press("Ctrl+O");
    settle();
    ASSERT_EQ(project().cellCount(), 148);
    document().select({10});
    settle();
    picture("scenario");
    EXPECT_THAT(textOf("verdict"), HasSubstr("Not planned"));
}

TEST_F(WindowTest, RemembersItsDocksAndTheme) {
    loadBlock(2, 2);
    const int height = map().height();
    press("Ctrl+J");
    settle();
    EXPECT_LT(map().height(), height - 100);
    QTest::mouseClick(find<QDockWidget>("cellDock")->titleBarWidget()->findChild<QAbstractButton*>(),
                      Qt::LeftButton);
    press("Ctrl+Shift+D");
    EXPECT_EQ(map().grab().toImage().pixelColor(1, 1), Theme::dark().canvas);
    press("Ctrl+Q");

    restart();
    loadBlock(2, 2);
    EXPECT_TRUE(find("resultDock")->isVisible());
    EXPECT_FALSE(find("cellDock")->isVisible());
    EXPECT_TRUE(find("cellTable")->isVisible());
    EXPECT_TRUE(QSettings().value("darkTheme").toBool());
}

TEST_F(WindowTest, FitsASmallScreenNamesItsControlsAndRepeatsNoShortcut) {
    click("festival-day");
    settle();
    EXPECT_EQ(window->size(), QSize(1280, 720));
    EXPECT_GE(map().height(), 480);

    for (QWidget* widget : window->findChildren<QWidget*>()) {
        const bool partOfAnother = widget->objectName().startsWith("qt_") ||
                                   widget->objectName().startsWith("Scroll") || widget->focusProxy() ||
                                   widget->inherits("QTabBar") || widget->window() != window.get();
        if (!(widget->focusPolicy() & Qt::TabFocus) || partOfAnother ||
            widget->inherits("QTableCornerButton"))
            continue;
        const QAccessibleInterface* accessible = QAccessible::queryAccessibleInterface(widget);
        EXPECT_FALSE((accessible->text(QAccessible::Name) + widget->accessibleName()).isEmpty())
            << widget->metaObject()->className() << ' ' << widget->objectName().toStdString();
    }
    QSet<QKeySequence> taken;
    for (const QAction* action : window->findChildren<QAction*>()) {
        for (const QKeySequence& keys : action->shortcuts()) {
            EXPECT_FALSE(taken.contains(keys)) << keys.toString().toStdString();
            taken << keys;
        }
    }
}

} // namespace
} // namespace retune::ui
