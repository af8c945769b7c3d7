#include "core/io/files.h"
#include "tests/ui/window/window_fixture.h"
#include "ui/base/words.h"

namespace retune::ui {

using testing::HasSubstr;

TEST_F(WindowTest, DrawsPaintsPlansStepsExportsSavesAndReopens) {
    inNextDialog([this] {
        type("columns", "4");
        type("rows", "3");
        press("Return");
    });
    click("welcome-new");
    ASSERT_EQ(project().cellCount(), 12);

    press("D");
    clickMap(pointAt({4, 0}));
    ASSERT_EQ(project().cellCount(), 13);

    press("B");
    dragMap(pointAt({0, 0}), pointAt({4, 0}));
    press("Ctrl+T");
    type("brushAmount", "3");
    dragMap(pointAt({0, 1}), pointAt({3, 1}));
    EXPECT_THAT(project().zones[0].demand, testing::ElementsAre(4, 4, 4, 4, 0, 0, 0, 0, 0, 0, 0, 0, 4));
    EXPECT_THAT(project().zones[1].demand, testing::ElementsAre(0, 0, 0, 0, 3, 3, 3, 3, 0, 0, 0, 0, 0));

    limitRuns();
    plan();
    // In a row, three cells at a time must differ.
    EXPECT_EQ(textOf("verdict"), "Span 12 · bound 12 · optimal · 0 retunes, 0 BCCH moves · 0 violations");
    EXPECT_EQ(map().layer(), Layer::Channels);

    press(".");
    EXPECT_EQ(document().zoneIndex(), 0);
    EXPECT_EQ(map().content().channels, *project().zones[0].plan);
    EXPECT_THAT(textOf("transition0"), HasSubstr("+12 −20"));

    answerWithFile(scratch("plan"));
    press("Ctrl+E");
    finishJobs();
    const std::vector<ZonePlan> exported = loadPlans(toPath(scratch("plan.csv")), project());
    ASSERT_EQ(exported.size(), 2U);
    EXPECT_EQ(exported[1].plan, *project().zones[1].plan);

    EXPECT_TRUE(window->isWindowModified());
    answerWithFile(scratch("town"));
    press("Ctrl+S");
    EXPECT_FALSE(window->isWindowModified());
    const Project saved = project();

    restart();
    answerWithFile(scratch("town.retune"));
    press("Ctrl+O");
    settle();
    EXPECT_TRUE(project() == saved);
    EXPECT_THAT(textOf("verdict"), HasSubstr("Span 12"));
}

} // namespace retune::ui
