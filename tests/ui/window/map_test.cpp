#include "core/analysis/legal_channels.h"
#include "core/model/layouts.h"
#include "tests/support/random_projects.h"
#include "tests/ui/window/window_fixture.h"
#include "ui/map/grid_geometry.h"
#include "ui/map/map_painter.h"

#include <QPainter>

#include <cmath>

namespace retune::ui {

TEST(GridGeometry, APointBelongsToTheCellWhoseOutlineHoldsIt) {
    Random random(1);
    for (const LayoutKind kind : {LayoutKind::Hex, LayoutKind::Square}) {
        for (int trial = 0; trial < 500; ++trial) {
            const QPointF point(40 * random.unit() - 20, 40 * random.unit() - 20);
            const QPolygonF outline = gridShape(kind).translated(gridCentre(kind, gridPointAt(kind, point)));
            EXPECT_TRUE(outline.containsPoint(point, Qt::OddEvenFill));
        }
    }
}

TEST(MapPainter, EachCellHasItsColourAtEveryLevelOfDetail) {
    for (const int side : {3, 20, 60}) {
        Project block = layouts::hexBlock(side, side);
        Random random(side);
        for (double& demand : addZone(block, "noon").demand)
            demand = random.between(1, 9);
        const auto geometry = makeGeometry(block);
        const LayerContent layer = makeLayer(Layer::Demand, {block}, Theme::light());
        QImage image(1600, 1200, QImage::Format_RGB32);
        image.setDevicePixelRatio(2);
        image.fill(Qt::white);
        const Viewport viewport = fittedViewport(*geometry, geometry->bounds(), {0, 0, 800, 600});
        QPainter painter(&image);
        paintCells(painter, {block, *geometry, layer, Theme::light()}, viewport);
        for (int cell = 0; cell < block.cellCount(); ++cell) {
            const QPointF besideLabel = viewport.toScreen(geometry->centre(cell) + QPointF(0.38, 0));
            ASSERT_EQ(image.pixel((2 * besideLabel).toPoint()), layer.looks[cell].colour)
                << side << ' ' << cell;
        }
    }
}

TEST(LegalChannels, AreThoseThatTheEvaluatorAccepts) {
    for (int seed = 0; seed < 60; ++seed) {
        Random random(seed);
        const Network network(test::randomProject(random, {.cells = 5,
                                                           .channels = 9,
                                                           .holes = true,
                                                           .blocked = true,
                                                           .carrierRoles = seed % 2 == 0,
                                                           .ci = seed % 3 == 0}));
        Plan plan(5);
        for (int step = 0; step < 10; ++step) {
            const int cell = random.below(5);
            const int carrier = random.below(sizeOf(plan[cell]) + 1);
            std::vector<Plan> valid;
            std::vector<int> accepted;
            for (const int channel : network.band().channels()) {
                Plan trial = plan;
                trial[cell].resize(std::max(sizeOf(trial[cell]), carrier + 1));
                trial[cell][carrier] = channel;
                if (findViolations(network, trial).count == 0) {
                    accepted.push_back(channel);
                    valid.push_back(trial);
                }
            }
            ASSERT_EQ(legalChannels(network, plan, cell, carrier), accepted) << "seed " << seed;
            if (!valid.empty())
                plan = random.pick(valid);
        }
    }
}

TEST_F(WindowTest, EachLayerShowsItsOwnFiguresWithALegend) {
    Project row = layouts::hexBlock(4, 1);
    row.rules.clusterSize = 3;
    row.rules.interference = {{0, 3, 0.5, 0}};
    addZone(row, "noon").demand = {2, 3, 1, 1};
    row.zones[0].plan = {{1, 2}, {3, 4}, {4}, {1}};
    addZone(row, "night", DemandUnit::Erlangs).demand = {1, 0, 0, 0};
    row.zones[1].plan = {{1, 5}, {3}, {6}, {}};
    load(row);
    const auto shownBy = [this](const char* keys) {
        press(keys);
        settle();
        EXPECT_FALSE(map().content().legend.title.isEmpty());
        std::string labels;
        for (const double value : map().content().labels.values)
            labels += (std::isnan(value) ? "-" : map().content().labels.text(value).toStdString()) + ' ';
        return labels;
    };
    EXPECT_EQ(shownBy("Ctrl+1"), "2 3 1 1 ");
    EXPECT_EQ(shownBy("Ctrl+2"), "- - - - ");
    EXPECT_EQ(map().content().channels, row.zones[0].plan);
    EXPECT_EQ(shownBy("Ctrl+3"), "1 - - 1 ");
    clickMap(pointOf(1), {}, Qt::RightButton);
    EXPECT_EQ(shownBy("Ctrl+3"), "2 3 4 - ");
    EXPECT_EQ(shownBy("Ctrl+4"), "0 1 0 1 ");
    EXPECT_EQ(shownBy("Ctrl+6"), "- 1 - - ");
    EXPECT_EQ(shownBy("Ctrl+7"), "0.25 - - 0.25 ");
    EXPECT_EQ(shownBy("Ctrl+8"), "- 1 1 - ");
    openTab("Planning");
    choose("goal", "Span");
    EXPECT_EQ(shownBy("Ctrl+9"), "2 3 - - ");
    press(".");
    // Erlang B of 1 E on two servers.
    EXPECT_EQ(shownBy("Ctrl+5"), "20% - - - ");
}

} // namespace retune::ui
