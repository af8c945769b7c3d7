#include "core/model/layouts.h"
#include "tests/ui/window/window_fixture.h"

#include <QApplication>
#include <QHelpEvent>
#include <QToolTip>

namespace retune::ui {

using testing::ElementsAre;
using testing::HasSubstr;

TEST_F(WindowTest, SelectsByClickBoxAndKeys) {
    loadBlock(4, 3);
    clickMap(pointOf(5));
    EXPECT_THAT(document().selection(), ElementsAre(5));
    clickMap(pointOf(0), Qt::ShiftModifier);
    EXPECT_THAT(document().selection(), ElementsAre(0, 5));
    clickMap(pointOf(5), Qt::ControlModifier);
    EXPECT_THAT(document().selection(), ElementsAre(0));
    dragMap(pointOf(8) - QPoint(9, 9), pointOf(10) + QPoint(9, 9));
    EXPECT_THAT(document().selection(), ElementsAre(8, 9, 10));
    press("Esc");
    EXPECT_TRUE(document().selection().empty());

    press("Right");
    press("Right");
    press("Shift+Right");
    EXPECT_THAT(document().selection(), ElementsAre(1, 2));
    press("B");
    press("Return");
    EXPECT_EQ(document().zone().demand[2], 4);
    press("Del");
    EXPECT_EQ(project().cellCount(), 10);
    press("Ctrl+A");
    EXPECT_EQ(document().selection().size(), 10U);
}

TEST_F(WindowTest, DrawsAndErasesOnEachGridAndOneDragIsOneUndo) {
    for (const LayoutKind layout : {LayoutKind::Hex, LayoutKind::Square, LayoutKind::Streets}) {
        load({.layout = layout});
        press("D");
        dragMap(pointAt({-3, 0}), pointAt({3, 0}));
        ASSERT_EQ(project().cellCount(), 7);
        EXPECT_EQ(project().cells[6].at, (GridPoint{3, 0}));
        dragMap(pointAt({0, 0}), pointAt({0, 2}));
        EXPECT_EQ(project().cellCount(), 9);

        press("E");
        dragMap(pointAt({-3, 0}), pointAt({-1, 0}));
        EXPECT_EQ(project().cellCount(), 6);
        EXPECT_EQ(project().cells[0].id, "4");
        EXPECT_EQ(document().undoStack().count(), 3);
        press("Ctrl+Z");
        EXPECT_EQ(project().cellCount(), 9);
        press("Ctrl+Shift+Z");
        EXPECT_EQ(project().cellCount(), 6);
    }
}

TEST_F(WindowTest, DrawsAndErasesBoxesAndFillsHoles) {
    load({.layout = LayoutKind::Square});
    const QPoint margin(8, 8);
    press("D");
    dragMap(pointAt({-2, -2}) - margin, pointAt({2, 1}) + margin, Qt::ShiftModifier);
    EXPECT_EQ(project().cellCount(), 20);
    press("E");
    dragMap(pointAt({-1, -1}) - margin, pointAt({1, 0}) + margin, Qt::ShiftModifier);
    EXPECT_EQ(project().cellCount(), 14);
    press("F");
    clickMap(pointAt({4, 0}));
    EXPECT_EQ(project().cellCount(), 14) << "open ground is not a hole";
    clickMap(pointAt({0, 0}));
    EXPECT_EQ(project().cellCount(), 20);
}

TEST_F(WindowTest, TheBrushSetsAddsAndSubtractsWithRadiusAndSoftEdge) {
    loadBlock(7, 1, 2);
    const std::vector<double>& demand = document().zone().demand;
    press("B");
    press("]");
    clickMap(pointOf(1));
    EXPECT_THAT(demand, ElementsAre(4, 4, 4, 2, 2, 2, 2));

    choose("brushMode", "Add");
    dragMap(pointOf(2), pointOf(4));
    EXPECT_THAT(demand, ElementsAre(4, 8, 8, 6, 6, 6, 2)) << "once for each cell in a stroke";

    choose("brushMode", "Subtract");
    type("brushRadius", "2");
    click("brushSoft");
    clickMap(pointOf(4));
    EXPECT_THAT(demand, ElementsAre(4, 8, 7, 3, 2, 3, 1));

    clickMap(pointOf(1), {}, Qt::RightButton);
    clickMap(pointOf(6));
    EXPECT_THAT(demand, ElementsAre(4, 8, 7, 3, 0, 0, 0)) << "the picked 8, and never below zero";
}

TEST_F(WindowTest, EscapeOrUndoTakesBackAStrokeInProgress) {
    loadBlock(4, 1, 1);
    const Project before = project();
    for (const char* key : {"Esc", "Ctrl+Z"}) {
        press("E");
        QTest::mousePress(&map(), Qt::LeftButton, {}, pointOf(0));
        EXPECT_EQ(project().cellCount(), 3);
        press(key);
        QTest::mouseMove(&map(), pointAt({2, 0}));
        QTest::mouseRelease(&map(), Qt::LeftButton, {}, pointAt({2, 0}));
        EXPECT_TRUE(project() == before) << key;
        EXPECT_FALSE(document().modified());
    }
}

TEST_F(WindowTest, FillsAPatchOrTheSelectionAndAddsHotSpots) {
    loadBlock(7, 1);
    press("B");
    clickMap(pointOf(2));
    press("F");
    type("brushAmount", "9");
    clickMap(pointOf(5));
    EXPECT_THAT(document().zone().demand, ElementsAre(0, 0, 4, 9, 9, 9, 9));
    press("Ctrl+A");
    type("brushAmount", "1");
    clickMap(pointOf(0));
    EXPECT_THAT(document().zone().demand, testing::Each(1));

    press("H");
    type("brushAmount", "10");
    dragMap(pointOf(3), pointOf(5));
    EXPECT_THAT(document().zone().demand, ElementsAre(1, 3, 8, 11, 8, 3, 1));
}

TEST_F(WindowTest, PansZoomsAboutThePointerAndFits) {
    loadBlock(6, 4);
    const QPoint fitted = pointOf(0);
    dragMap({300, 200}, {330, 180}, {}, Qt::MiddleButton);
    EXPECT_EQ(pointOf(0), fitted + QPoint(30, -20));
    QTest::keyPress(&map(), Qt::Key_Space);
    dragMap({330, 180}, {300, 200});
    QTest::keyRelease(&map(), Qt::Key_Space);
    EXPECT_EQ(pointOf(0), fitted);
    EXPECT_TRUE(document().selection().empty());

    const double scale = map().viewport().scale;
    QWheelEvent wheel(fitted, map().mapToGlobal(fitted), {}, {0, 240}, {}, Qt::ControlModifier,
                      Qt::NoScrollPhase, false);
    QApplication::sendEvent(&map(), &wheel);
    EXPECT_NEAR(map().viewport().scale / scale, 1.44, 1e-9);
    EXPECT_LE((pointOf(0) - fitted).manhattanLength(), 2);
    press("Ctrl+/");
    EXPECT_EQ(map().viewport().scale, scale);
}

TEST_F(WindowTest, HoverExplainsACell) {
    Project rings = layouts::hexRings(2);
    Zone& zone = addZone(rings, "noon");
    zone.demand[9] = 2;
    zone.plan.emplace(19)[9] = {3, 3};
    load(rings);
    QHelpEvent hover(QEvent::ToolTip, pointOf(9), map().mapToGlobal(pointOf(9)));
    QApplication::sendEvent(&map(), &hover);
    EXPECT_THAT(QToolTip::text().toStdString(),
                testing::AllOf(HasSubstr("Cell 10"), HasSubstr("Demand in noon: 2 channels"),
                               HasSubstr("Channels: 3, 3"), HasSubstr("Must avoid the channels of 18 cells"),
                               HasSubstr("⚠")));
}

} // namespace retune::ui
