#include "core/io/bytes/disk.h"
#include "core/model/layouts.h"
#include "tests/ui/window/window_fixture.h"
#include "ui/base/words.h"
#include "ui/charts/chart.h"
#include "ui/document/offering.h"
#include "ui/export/pictures.h"
#include "ui/layers/frequency_layers.h"
#include "ui/map/spectrum_strip.h"

#include <QAction>
#include <QListWidget>
#include <QTableView>

namespace retune::ui {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;

/// Only cells that touch interfere. At noon, channel 2 passes from the first cell to the second, and the last
/// cell retunes its BCCH.
Project plannedRow() {
    Project row = layouts::hexBlock(4, 1);
    row.rules.clusterSize = 3;
    addZone(row, "morning").demand = {2, 1, 1, 1};
    addZone(row, "noon").demand = {1, 2, 1, 1};
    row.zones[0].plan = {{1, 2}, {3}, {1}, {4}};
    row.zones[1].plan = {{1}, {3, 2}, {1}, {5}};
    return row;
}

using MapQuestions = WindowTest;

TEST_F(MapQuestions, PointingAtAChannelLightsItsUsersAndAClickKeepsThem) {
    load(plannedRow());
    auto* strip = find<SpectrumStrip>("spectrum");
    EXPECT_EQ(strip->usersOf(1), 2);
    QMouseEvent move(QEvent::MouseMove, strip->positionOf(1), QPointF(), Qt::NoButton, {}, {});
    QCoreApplication::sendEvent(strip, &move);
    EXPECT_THAT(map().content().looks, ElementsAre(userLook(), avoiderLook(Theme::light()), userLook(),
                                                   avoiderLook(Theme::light())));
    QEvent leave(QEvent::Leave);
    QCoreApplication::sendEvent(strip, &leave);
    EXPECT_EQ(map().content().legend.title, "Frequencies");
    QTest::mouseClick(strip, Qt::LeftButton, {}, strip->positionOf(3));
    EXPECT_EQ(map().layer(), Layer::Reuse);
    EXPECT_EQ(map().channel(), 3);
}

TEST_F(MapQuestions, ASelectedCellLightsItsReusersAndThoseThatMustAvoidIt) {
    load(plannedRow());
    clickMap(pointOf(0));
    const LayerContent& content = map().content();
    EXPECT_THAT(content.looks, ElementsAre(testing::_, avoiderLook(Theme::light()), userLook(),
                                           CellLook{Theme::light().plainCell.rgb()}));
    EXPECT_THAT(content.linesOf(2), ElementsAre("1"));
}

TEST_F(MapQuestions, ChangesShowWhatEachCellDoesAndWhichChannelPasses) {
    load(plannedRow());
    press("Ctrl+4");
    settle();
    find<QAction>("nextZone")->trigger();
    ASSERT_EQ(map().transition().state(), QAbstractAnimation::Running);
    map().transition().pause();
    const LayerContent& content = map().content();
    EXPECT_EQ(content.legend.title, "Changes from zone morning");
    EXPECT_EQ(content.legend.subject.text, "Zone noon, current plan");
    EXPECT_THAT(content.linesOf(0) + content.linesOf(1) + content.linesOf(3), ElementsAre("−1", "+1", "↻1"));
    EXPECT_THAT(content.bcchMoves, ElementsAre(false, false, false, true));
    ASSERT_EQ(content.links.size(), 1U);
    EXPECT_EQ(std::tuple(content.links[0].from, content.links[0].to, content.links[0].label),
              std::tuple(0, 1, QString("2")));

    const auto travellersX = [this](int milliseconds) {
        map().transition().setCurrentTime(milliseconds);
        const QImage image = map().grab().toImage();
        for (int x = 0; x < image.width(); ++x)
            for (int y = 0; y < image.height(); ++y)
                if (image.pixel(x, y) == Theme::light().accent.rgb())
                    return x;
        return -1;
    };
    const int early = travellersX(300);
    EXPECT_GT(early, 0);
    EXPECT_GT(travellersX(700), early + 50);
}

TEST_F(MapQuestions, TwoZonesOrTwoPlansStandSideBySide) {
    load(plannedRow());
    press("Ctrl+B");
    settle();
    auto* left = find<MapView>("otherMap");
    EXPECT_EQ(left->content().channels, project().zones[1].plan);
    map().zoom(2, {});
    EXPECT_EQ(left->viewport().scale, map().viewport().scale);
    document().startPreview(
        {.title = "other", .basis = document().snapshot(), .plans = {{0, Plan{{7}, {8}, {7}, {8}}}}});
    settle();
    EXPECT_EQ(left->content().channels, project().zones[0].plan);
    EXPECT_EQ(map().content().legend.subject.text, "Zone morning, preview: other");
    choose("comparison", "Zone noon");
    EXPECT_EQ(left->content().legend.subject.text, "Zone noon, current plan");
    press("Ctrl+Del");
    settle();
    EXPECT_EQ(left->content().legend.subject.text, "Zone noon, current plan");
}

TEST_F(MapQuestions, AShortBandIsTheHeadlineAndItsCellsAreLitInEachZone) {
    Project row = layouts::hexBlock(5, 1);
    row.rules.clusterSize = 3;
    row.spectrum.band = Band::range(1, 5);
    addZone(row, "morning").demand = {4, 3, 1, 1, 1};
    addZone(row, "noon").demand = {1, 1, 1, 3, 3};
    load(row);
    EXPECT_THAT(textOf("standing"), HasSubstr("too narrow")) << "even before planning";
    limitRuns(2000);
    plan();
    EXPECT_EQ(textOf("headline"), "3");
    EXPECT_EQ(textOf("headlineBound"), "3");
    EXPECT_THAT(textOf("verdict"), testing::StartsWith("3 channels unserved · every plan lacks at least 3"));
    ASSERT_EQ(map().layer(), Layer::Outage);
    const auto lit = [this] {
        std::vector<int> cells;
        for (int cell = 0; cell < project().cellCount(); ++cell)
            if (map().content().looks[cell] == map().content().legend.items.front().look)
                cells.push_back(cell);
        return cells;
    };
    EXPECT_THAT(lit(), ElementsAre(0, 1));
    press(".");
    EXPECT_THAT(lit(), ElementsAre(3, 4));
}

TEST_F(MapQuestions, EveryLayerExportsAndNamesItself) {
    for (const LayerType& type : layerTypes()) {
        saveMap(toPath(scratch("map.svg")), plannedRow(), {1}, type.layer);
        const std::string svg = readBytes(toPath(scratch("map.svg")));
        EXPECT_THAT(svg, HasSubstr(type.view ? "needs cells with latitudes" : "Zone ")) << type.key;
        EXPECT_THAT(svg, HasSubstr("<desc>" + type.title.toStdString() + "</desc>"));
    }
}

TEST_F(MapQuestions, AnExportedMapOfOneChannelShowsTheChannelOnTheScreen) {
    load(plannedRow());
    map().setChannel(2);
    exportTo("export.svg", scratch("map.svg"));
    EXPECT_THAT(readBytes(toPath(scratch("map.svg"))), HasSubstr(">Channel 2<"));
}

TEST_F(MapQuestions, CellsAreFoundByNameAndLongNamesAreNotCutOff) {
    Project row = plannedRow();
    for (Cell& cell : row.cells)
        cell.id = "724-31-1002481438-" + cell.id;
    load(row);
    press("Ctrl+F");
    QTest::keyClicks(find("findCell"), "438-");
    press("Return");
    EXPECT_THAT(document().selection(), ElementsAre(1));
    QTest::keyClicks(find("findCell"), "4");
    EXPECT_THAT(document().selection(), ElementsAre(3));
    QTest::keyClicks(find("findCell"), "x");
    EXPECT_EQ(textOf("foundCells"), "No cell has this name.");
    press("Esc");
    EXPECT_FALSE(find("findCell")->isVisible());
    for (const auto& [button, name] :
         {std::pair("cellsButton", "cellTable"), {"retunesButton", "retunesTable"}}) {
        click(button);
        settle();
        const auto* table = find<QTableView>(name);
        EXPECT_GT(table->columnWidth(0), table->fontMetrics().horizontalAdvance(toQt(row.cells[0].id)) + 12);
    }
}

TEST_F(MapQuestions, AChartTakesTheWholeWindowOrOneOfItsOwn) {
    load(plannedRow());
    press("Alt+3");
    settle();
    const Chart* chart = find("zones")->findChild<Chart*>();
    EXPECT_GT(chart->height(), 400);
    click("enlargePanel");
    settle();
    EXPECT_GT(chart->width(), 1000);
    click("detachPanel");
    settle();
    ASSERT_NE(chart->window(), window.get());
    EXPECT_TRUE(chart->isVisible() && map().isVisible() && find("resultDock")->isVisible());
    chart->window()->close();
    EXPECT_EQ(chart->window(), window.get());
}

TEST_F(MapQuestions, WhatDoesNotSuitAProjectIsNotOffered) {
    load(plannedRow());
    press("Ctrl+5");
    EXPECT_EQ(map().layer(), Layer::Channels) << "there are no Erlangs";
    openTab("Zones");
    const QList<QAction*> panels = window->findChildren<QAction*>("showPanel");
    offerOnlyIf(*std::ranges::find(panels, "Zones", &QAction::text), document(),
                [](const Project& project) { return project.zoneCount() > 1; });
    press("Ctrl+Del");
    EXPECT_TRUE(find<QListWidget>("analyses")->item(1)->isHidden());
    EXPECT_FALSE(find("zones")->isVisible());
}

TEST_F(MapQuestions, TheNewDialogExplainsReuseOnStreets) {
    inNextDialog([this] {
        clickItem("layouts", 3);
        type("newReuseSteps", "3");
        picture("new-streets");
        EXPECT_THAT(textOf("reuseWords"), HasSubstr("3 cells away"));
        press("Return");
    });
    press("Ctrl+N");
    EXPECT_EQ(project().rules.reuseSteps, 3);
}

} // namespace
} // namespace retune::ui
