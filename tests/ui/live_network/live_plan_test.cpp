#include "core/model/gsm.h"
#include "tests/ui/live_network/live_networks.h"
#include "tests/ui/window/window_fixture.h"
#include "ui/panels/carrier_table.h"

#include <QAbstractButton>
#include <QAction>
#include <QComboBox>
#include <QTableView>

namespace retune::ui {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;
using LivePlanTest = WindowTest;

TEST_F(LivePlanTest, AProjectWithoutPlansOpensOnItsLivePlanAndAuditsIt) {
    load(faultyLiveRow());
    EXPECT_TRUE(find<QAbstractButton>("livePlan")->isChecked());
    EXPECT_EQ(map().content().channels, project().livePlan);
    EXPECT_THAT(textOf("verdict"),
                testing::AllOf(testing::StartsWith("Live plan"), HasSubstr("2 violations")));
    EXPECT_THAT(textOf("liveNotice"), HasSubstr("2 violations"));
    EXPECT_EQ(tableText(find<QTableView>("cellTable"), 1, 3), "2, 7");

    openTab("Problems");
    auto* problems = find<QTableView>("problemsTable");
    ASSERT_EQ(problems->model()->rowCount(), 2);
    EXPECT_EQ(tableText(problems, 1, 0), "Live plan");
    EXPECT_THAT(tableText(problems, 1, 1), HasSubstr("BSIC"));
    click("zone1");
    clickItem("problemsTable", 1);
    EXPECT_TRUE(document().showsLive());
    EXPECT_THAT(document().selection(), ElementsAre(0, 2));
    EXPECT_THAT(map().content().labels.values, ElementsAre(2, 1, 1, testing::IsNan()));
}

TEST_F(LivePlanTest, TheLivePlanMustServeEachCellsBusiestZone) {
    Project busy = liveRow();
    busy.zones[0].demand[3] = 3;
    load(busy);
    EXPECT_THAT(textOf("standing"), HasSubstr("leaves demand unserved"));
    openTab("Problems");
    EXPECT_EQ(tableText(find<QTableView>("problemsTable"), 0, 1),
              "Cell D has 2 of the 3 channels that it needs.");
    clickItem("problemsTable", 0);
    EXPECT_EQ(map().content().labels.values[3], 1);
}

TEST_F(LivePlanTest, HandEditsOfTheLivePlanAndOfABsicCanBeUndone) {
    load(faultyLiveRow());
    document().select({0});
    settle();
    EXPECT_EQ(tableText(find<QTableView>("carriers"), 0, 0), "1 BCCH");
    EXPECT_EQ(textOf("cellBsic"), "3-0");
    type("cellBsic", "3-8");
    EXPECT_THAT(textOf("errorNotice"), HasSubstr("from 0 to 7"));
    type("cellBsic", "3-5");
    window->findChild<CarrierTable*>()->retune(1, 5);
    settle();
    EXPECT_THAT((*project().livePlan)[0], ElementsAre(1, 5));
    EXPECT_EQ(textOf("standing"), "The live plan keeps every rule.");
    press("Ctrl+Z");
    press("Ctrl+Z");
    EXPECT_TRUE(project() == faultyLiveRow());
}

TEST_F(LivePlanTest, TheTimelineStartsAtTheLivePlanAndTheDayGoesRoundWithoutIt) {
    Project planned = liveRow();
    planned.zones[0].plan = {{5}, {2}, {3}, {12}};
    planned.zones[1].plan = {{5, 7}, {2, 8}, {3, 11}, {12, 10}};
    load(planned);
    openTab("Changes");
    EXPECT_EQ(textOf("transitionFromLive"), "1 retune\n1 BCCH move\n+0 −4");
    EXPECT_THAT(textOf("verdict"),
                HasSubstr("from the live plan: 1 retune, 1 BCCH move · through the day: 0 retunes"));
    EXPECT_THAT(textOf("details"), HasSubstr("leave their live channel at some time of the day: 2"));
    EXPECT_THAT(textOf("retunesSummary"), HasSubstr("From the live plan to night"));
    EXPECT_EQ(tableText(find<QTableView>("retunesTable"), 0, 1), "1 → 5");
    press("Ctrl+4");
    EXPECT_THAT(map().content().bcchMoves, ElementsAre(true, false, false, false));

    press(",");
    EXPECT_TRUE(document().showsLive());
    EXPECT_FALSE(find<QAction>("removeZone")->isEnabled());
    for (int step = 0; step < 3; ++step)
        press(".");
    settle();
    EXPECT_THAT(textOf("retunesSummary"), HasSubstr("From day to night"));
    EXPECT_THAT(map().content().bcchMoves, testing::Each(false));
}

TEST_F(LivePlanTest, ImprovingAGoodLivePlanPlansTheWholeDayAndKeepsEveryBcch) {
    load(liveRow());
    limitRuns();
    choose("prefer", "Fewest changes");
    find<QAction>("planFromLive")->trigger();
    finishJobs();
    EXPECT_EQ(project().zones[0].plan, (Plan{{1}, {2}, {3}, {12}}));
    EXPECT_EQ(project().zones[1].plan, project().livePlan);
    EXPECT_FALSE(document().showsLive());
}

TEST_F(LivePlanTest, ARepairMovesATrafficCarrierAndDeclaringItLiveSettlesTheBsics) {
    load(faultyLiveRow());
    limitRuns();
    click("repairLive");
    finishJobs();
    EXPECT_EQ(textOf("bcchMovesFromLive"), "0");
    EXPECT_EQ(document().audit()->day->displaced, 1);
    exportTo("exportWorkOrder", scratch("order.csv"));
    EXPECT_THAT(test::contentOf(toPath(scratch("order.csv"))), testing::ContainsRegex("BSIC|bsic"));

    const Project planned = project();
    inNextDialog([this] {
        EXPECT_EQ(find<QComboBox>("liveZone")->currentText(), "day");
        EXPECT_EQ(textOf("liveWarning"), "");
        press("Return");
    });
    find<QAction>("declareLive")->trigger();
    settle();
    EXPECT_EQ(project().livePlan, planned.zones[1].plan);
    EXPECT_EQ(textOf("standing"), "The live plan keeps every rule.");
    for (const Cell& cell : project().cells)
        EXPECT_EQ(nccOf(*cell.bsic), 3);
    press("Ctrl+Z");
    EXPECT_TRUE(project() == planned);
}

TEST_F(LivePlanTest, UndoingTheFirstLivePlanLeavesItsPlaceOnTheTimeline) {
    Project planned = liveRow();
    planned.zones[1].plan = std::exchange(planned.livePlan, std::nullopt);
    load(planned);
    EXPECT_FALSE(find("livePlan")->isVisible());
    inNextDialog([this] { press("Return"); });
    find<QAction>("declareLive")->trigger();
    settle();
    EXPECT_TRUE(document().showsLive());
    press("Ctrl+Z");
    settle();
    EXPECT_FALSE(document().showsLive() || find("livePlan")->isVisible());
    EXPECT_TRUE(find<QAbstractButton>("zone1")->isChecked());
}

TEST_F(LivePlanTest, AFileOfOnePlanHoldsTheLivePlanWhileThatIsOnShow) {
    Project planned = liveRow();
    planned.zones[1].plan = {{5, 7}, {2, 8}, {3, 11}, {12, 10}};
    load(planned);
    for (const auto& [place, holdsNewChannel] : {std::pair("livePlan", false), {"zone1", true}}) {
        click(place);
        exportTo("export.cfg", scratch("out.cfg"));
        const std::string config = test::contentOf(toPath(scratch("out.cfg")));
        EXPECT_EQ(config.find("arfcn 10\n") != std::string::npos, holdsNewChannel) << place;
        EXPECT_EQ(config.find("arfcn 9\n") == std::string::npos, holdsNewChannel) << place;
    }
}

TEST_F(LivePlanTest, WarningsOfTheImportStandBesideTheVerdict) {
    Project warned = liveRow();
    warned.warnings = {"a column of channels was skipped"};
    load(warned);
    EXPECT_THAT(textOf("verdict"), HasSubstr("0 violations · 1 import warning"));
}

} // namespace
} // namespace retune::ui
