#include "tests/ui/live_network/live_networks.h"
#include "tests/ui/window/window_fixture.h"
#include "ui/charts/xy_chart.h"

namespace retune::ui {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;

class RefarmingTest : public WindowTest {
protected:
    void giveUp(const QString& channels) {
        limitRuns();
        openTab("Refarming");
        type("refarmingChannels", channels);
        click("refarmingRun");
        finishJobs();
    }
};

TEST_F(RefarmingTest, AnswersDrawsTheCurveAndAppliesBandAndPlansAsOneStep) {
    load(liveRow());
    giveUp("10-12");
    EXPECT_THAT(textOf("refarmingAnswer"),
                HasSubstr("To clear channels 10-12, move 2 carriers.</b></p>That includes 1 BCCH move."));
    const XySeries moved = find<XyChart>("refarmingChanges")->series().front();
    EXPECT_THAT(moved.x, ElementsAre(0, 1, 2, 3));
    EXPECT_THAT(moved.y, ElementsAre(0, 1, 2, 2));

    choose("refarmingView", "Table");
    clickItem("refarmingTable", 1);
    settle();
    EXPECT_THAT(textOf("previewNotice"), HasSubstr("changes the band to 1-11"));
    EXPECT_TRUE(project() == liveRow());

    click("refarmingApply");
    settle();
    EXPECT_EQ(project().spectrum.band, Band::range(1, 11));
    press("Ctrl+Z");
    settle();

    click("refarmingApply");
    settle();
    EXPECT_EQ(project().spectrum.band, Band::range(1, 9));
    openTab("Network");
    EXPECT_THAT(textOf("standing"), HasSubstr("Valid"));
    EXPECT_FALSE(document().preview());
    press("Ctrl+Z");
    EXPECT_TRUE(project() == liveRow());
}

TEST_F(RefarmingTest, AnImpossibleAmountIsSaidAndOnlyPreviewed) {
    load(liveRow());
    giveUp("4-12");
    EXPECT_THAT(textOf("refarmingAnswer"), HasSubstr("cannot do without channels 4-12"));
    click("refarmingApply");
    settle();
    EXPECT_THAT(textOf("previewNotice"), HasSubstr("not valid"));
    EXPECT_TRUE(project() == liveRow());
}

TEST_F(RefarmingTest, SaysWhatIsWrongWithTheChannels) {
    load(liveRow());
    giveUp("");
    EXPECT_THAT(textOf("errorNotice"), HasSubstr("Name the channels"));
    giveUp("9-3");
    EXPECT_THAT(textOf("errorNotice"), HasSubstr("9-3"));
}

} // namespace
} // namespace retune::ui
