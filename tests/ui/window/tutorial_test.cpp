#include "tests/ui/window/window_fixture.h"

#include <QLineEdit>
#include <QScrollArea>
#include <QScrollBar>

// docs/images/regenerate runs these for their pictures.
namespace retune::ui {

using testing::HasSubstr;

/// The steps and the figures of docs/tutorial.md.
TEST_F(WindowTest, TheTutorialCanBeFollowed) {
    inNextDialog([this] {
        type("columns", "9");
        type("rows", "5");
        picture("tutorial-new");
        press("Return");
    });
    press("Ctrl+N");
    press("E");
    dragMap(pointAt({0, 0}), pointAt({1, 0}));
    press("F");
    type("brushAmount", "2");
    clickMap(pointAt({3, 2}));
    press("Ctrl+D");
    inNextDialog([this] {
        type("zoneName", "evening");
        find("zoneStart")->setFocus();
        QTest::keyClicks(find("zoneStart"), "1800");
        press("Return");
    });
    press("Ctrl+I");

    press("H");
    type("brushAmount", "12");
    dragMap(pointAt({4, 2}), pointAt({5, 2}));
    press(",");
    dragMap(pointAt({2, 2}), pointAt({3, 2}));
    settle();
    picture("tutorial-paint");
    EXPECT_EQ(textOf("verdict"), "Not planned yet · bound 50");

    press("R");
    limitRuns(200'000);
    openTab("Network");
    plan();
    EXPECT_THAT(textOf("verdict"), HasSubstr("Span 50 · bound 50 · optimal"));
    press(".");
    settle();
    picture("tutorial-plan");
    press("Ctrl+4");
    settle();
    picture("tutorial-changes");
    press("Ctrl+2");
    clickMap(pointAt({3, 2}));
    settle();
    picture("tutorial-reuse");

    type("cellDemand", "9");
    settle();
    EXPECT_THAT(textOf("verdict"), HasSubstr("out of date"));
    plan("F8");
    EXPECT_THAT(textOf("standing"), HasSubstr("Valid"));

    press("Esc");
    openTab("Compare");
    click("runCompare");
    ASSERT_TRUE(waitUntil([this] { return find("runCompare")->isEnabled(); }));
    clickItem("compareTable", 1);
    settle();
    picture("tutorial-compare");
    EXPECT_THAT(textOf("previewNotice"), HasSubstr("Static plan"));
    openTab("Network");
    EXPECT_THAT(textOf("details"), HasSubstr("Current plan"));

    click("discard");
    type("band", "1-44");
    plan();
    picture("tutorial-shortage");
    EXPECT_THAT(textOf("standing"), HasSubstr("too narrow"));
}

TEST_F(WindowTest, PlanningTakesABandThatWasTypedButNotEntered) {
    loadBlock(3, 1, 2);
    openTab("Network");
    auto* band = find<QLineEdit>("band");
    band->setFocus();
    band->selectAll();
    QTest::keyClicks(band, "11-20");
    plan();
    EXPECT_EQ(project().spectrum.band, Band::range(11, 20));
    EXPECT_GE(document().plan(0)->front().front(), 11);
}

TEST_F(WindowTest, EveryPanelFitsInBothThemes) {
    picture("welcome");
    click("festival-day");
    limitRuns(100'000);
    plan();
    click("zone4");
    openTab("Network");
    settle();
    picture("window");
    press("Ctrl+B");
    settle();
    picture("window-side-by-side");
    press("Ctrl+B");
    clickMap(pointOf(31));
    for (const char* theme : {"light", "dark"}) {
        showEachPanel([&](int panel) {
            press(QString("Ctrl+%1").arg(panel % 9 + 1).toLatin1());
            settle();
            picture(QString("panel-%1-%2").arg(theme).arg(panel));
            for (const QScrollArea* area : window->findChildren<QScrollArea*>()) {
                EXPECT_FALSE(area->isVisible() && area->parent() != find("timeline") &&
                             area->horizontalScrollBar()->maximum() > 0)
                    << area->widget()->objectName().toStdString() << " is too wide";
            }
        });
        press("Ctrl+Shift+D");
    }
}

} // namespace retune::ui
