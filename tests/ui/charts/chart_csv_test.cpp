#include "tests/support/paths.h"
#include "ui/charts/bar_chart.h"

#include <gtest/gtest.h>

namespace retune::ui {
namespace {

TEST(ChartCsv, ANameIsNotSavedAsAFormula) {
    const test::ScratchFolder folder;
    BarChart chart("Gain");
    chart.setBars({verbatim("=1+1"), verbatim("noon")}, {{verbatim("@gain"), {-2, 3}}});
    chart.saveCsv(QString::fromStdString((folder / "gain.csv").string()));
    EXPECT_EQ(test::contentOf(folder / "gain.csv"), ",'@gain\n'=1+1,-2\nnoon,3\n");
}

} // namespace
} // namespace retune::ui
