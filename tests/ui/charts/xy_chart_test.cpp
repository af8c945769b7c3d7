#include "ui/charts/xy_chart.h"

#include <QTest>
#include <gtest/gtest.h>

namespace retune::ui {

TEST(XyChartLayout, ThePlotFillsTheChartWithOrWithoutALegend) {
    for (const int count : {1, 2}) {
        XyChart chart("Progress");
        chart.resize(800, 400);
        chart.setSeries(std::vector<XySeries>(count, {.name = verbatim("best"), .x = {0, 10}, .y = {5, 1}}));
        chart.show();
        ASSERT_TRUE(QTest::qWaitForWindowExposed(&chart));
        chart.grab();
        const QPoint extent = chart.positionOf(0, 1) - chart.positionOf(0, 0);
        EXPECT_GT(extent.x(), 560) << count;
        EXPECT_GT(extent.y(), 240) << count;
    }
}

} // namespace retune::ui
