#include "tests/ui/live_network/live_networks.h"
#include "tests/ui/window/window_fixture.h"

#include <QAbstractButton>
#include <QTableView>

namespace retune::ui {
namespace {

using testing::HasSubstr;

class ChoicesTest : public WindowTest {
protected:
    const DayScore& day() { return *document().audit()->day; }
    bool hasNoPlan() { return !project().zones[0].plan && !project().zones[1].plan; }
};

TEST_F(ChoicesTest, TheBalancedChoiceIsAppliedAndTheOthersAreAClickAway) {
    load(noisyLiveNetwork());
    limitRuns();
    plan();
    ASSERT_TRUE(find("choices")->isVisible());
    EXPECT_TRUE(find<QAbstractButton>("choose_balance")->isChecked());
    EXPECT_FALSE(document().preview());
    const DayScore balanced = day();

    click("choose_changes");
    settle();
    EXPECT_EQ(project().zones[1].plan, project().livePlan);
    EXPECT_GT(day().interference, balanced.interference);
    EXPECT_FALSE(find<QAbstractButton>("choose_balance")->isChecked());
    click("choose_goal");
    settle();
    EXPECT_EQ(day().interference, 0);
    EXPECT_EQ(day().displaced, 6);
    EXPECT_LT(balanced.displaced, 6);

    press("Ctrl+Z");
    EXPECT_TRUE(find<QAbstractButton>("choose_changes")->isChecked());
    document().edit({}, [](Project& edited) { edited.zones[0].demand[0] = 2; });
    EXPECT_FALSE(find("choices")->isVisible()) << "the choices were for other demand";
}

TEST_F(ChoicesTest, TheBcchControlAndTheBudgetLimitTheStepFromTheLivePlan) {
    load(noisyLiveNetwork());
    limitRuns();
    choose("prefer", "Best quality");
    type("liveBudget", "1");
    plan();
    EXPECT_EQ(textOf("retunesFromLive"), "1");

    type("liveBudget", "-1");
    choose("bcch", "Never move");
    plan();
    EXPECT_EQ(textOf("bcchMovesFromLive"), "0");
    EXPECT_EQ(day().changes.bcchMoves, 0);
    EXPECT_NEAR(day().interference, 2 * 1.02, 1e-9) << "only the shared BCCHs are left, in two zones";
}

TEST_F(ChoicesTest, APlanOutsideTheBandIsOnlyPreviewedByEveryPath) {
    load(noisyLiveNetwork());
    limitRuns();
    type("planBand", "101-114");
    plan();
    EXPECT_TRUE(hasNoPlan());
    EXPECT_THAT(textOf("previewNotice"), HasSubstr("101-114 are not all in the project's band"));
    for (const Prefer prefer : allPreferences)
        window->planner().choose(prefer);
    EXPECT_TRUE(hasNoPlan());
    click("discard");
    for (const Prefer prefer : allPreferences)
        window->planner().choose(prefer);
    EXPECT_TRUE(hasNoPlan());

    openTab("Compare");
    click("runCompare");
    finishJobs();
    auto* table = find<QTableView>("compareTable");
    EXPECT_EQ(tableText(table, 0, table->model()->columnCount() - 1), "Does not fit the band");
    clickItem("compareTable", 0);
    settle();
    EXPECT_TRUE(hasNoPlan());

    click("previewWithBand");
    settle();
    EXPECT_THAT(textOf("verdict"), HasSubstr("0 violations"));
    EXPECT_TRUE(project() == noisyLiveNetwork());
    click("apply");
    EXPECT_EQ(project().spectrum.band, Band::range(101, 114));
    press("Ctrl+Z");
    EXPECT_TRUE(project() == noisyLiveNetwork());
}

} // namespace
} // namespace retune::ui
