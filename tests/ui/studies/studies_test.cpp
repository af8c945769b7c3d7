#include "core/model/layouts.h"
#include "tests/ui/window/window_fixture.h"
#include "ui/charts/xy_chart.h"

#include <QAbstractItemView>
#include <QLabel>
#include <QProgressBar>
#include <QPushButton>
#include <QTableView>

namespace retune::ui {
namespace {

using testing::HasSubstr;

class Studies : public WindowTest {
protected:
    /// Load that moves from the left of a small town to its right.
    void loadCommute() {
        Project town = layouts::hexBlock(5, 3);
        town.rules.clusterSize = 3;
        town.spectrum.band = Band::range(1, 7);
        town.spectrum.callsPerChannel = 4;
        addZone(town, "morning", DemandUnit::Erlangs);
        addZone(town, "evening", DemandUnit::Erlangs);
        for (int cell = 0; cell < town.cellCount(); ++cell) {
            town.zones[0].demand[cell] = cell == 6 ? 12 : 1.5;
            town.zones[1].demand[cell] = cell == 7 ? 10 : 1.5;
        }
        load(town);
    }

    void runStudy(const QString& name) {
        type(name + "Iterations", "5000");
        click(name + "Run");
        ASSERT_TRUE(waitUntil([&] { return find(name + "Run")->isEnabled(); }));
        settle();
    }

    std::string entry(const QString& table, int row, int column) {
        return tableText(find<QTableView>(table), row, column);
    }
    int rowsIn(const QString& table) { return find<QAbstractItemView>(table)->model()->rowCount(); }
    const std::vector<XySeries>& seriesIn(const QString& chart) { return find<XyChart>(chart)->series(); }
};

TEST_F(Studies, OutageShowsItsDistributionItsCurvesAndWhoIsWhat) {
    loadBlock(4, 3, 10);
    openTab("Outage");
    picture("outage-empty");
    choose("outageSpread", "Uniform");
    type("outageLeast", "5");
    type("outageMost", "15");
    type("outageChannels", "75");
    type("outageDraws", "500");
    type("outageCompared", "3");
    runStudy("outage");
    picture("outage");

    EXPECT_THAT(textOf("outageAnswer"), HasSubstr("With 75 channels, zone morning runs short"));
    const QList<double> bars = seriesIn("outageDistribution").front().y;
    EXPECT_NEAR(std::accumulate(bars.begin(), bars.end(), 0.0), 100, 1e-6);
    choose("outageView", "Probability by band size");
    picture("outage-probability");
    EXPECT_EQ(seriesIn("outageProbabilities").front().y.front(), 100);
    EXPECT_EQ(seriesIn("outageProbabilities").front().y.back(), 0);
    choose("outageView", "Bound, estimate and plans");
    picture("outage-verdicts");
    EXPECT_EQ(entry("outageVerdicts", 0, 0), "Lower bound");
    EXPECT_EQ(entry("outageVerdicts", 1, 0), "Estimate");

    document().edit("More", [](Project& project) { project.zones[0].demand[0] = 11; });
    EXPECT_THAT(textOf("outageSubject"), HasSubstr("out of date"));
    EXPECT_FALSE(find("outageMap")->isEnabled());
    loadBlock(2, 2);
    EXPECT_FALSE(find("outageVerdicts")->isVisible());
}

TEST_F(Studies, OutageSaysWhyItChoseItsBand) {
    loadBlock(3, 1, 2);
    openTab("Outage");
    runSmallStudy("outage");
    EXPECT_THAT(textOf("outageAnswer"), HasSubstr("the narrowest band that meets the target"));
    document().edit({}, [](Project& project) { project.zones[0].plan = {{1, 2}, {3, 4}, {5, 6}}; });
    settle();
    runSmallStudy("outage");
    EXPECT_THAT(textOf("outageAnswer"),
                testing::AllOf(HasSubstr("With 6 channels"), HasSubstr("span of the plans")));
    document().edit({}, [](Project& project) { project.spectrum.band = Band::range(1, 9); });
    runSmallStudy("outage");
    EXPECT_THAT(textOf("outageAnswer"), HasSubstr("the project's band, 1-9"));
}

TEST_F(Studies, TheMapNeverShowsAStudyUnderAnotherZoneOrAfterAnEdit) {
    loadCommute();
    document().setZone(1);
    openTab("Outage");
    runSmallStudy("outage");
    EXPECT_EQ(map().content().legend.subject.text, "Study of zone evening");
    click("zone0");
    EXPECT_FALSE(map().values());
    EXPECT_EQ(textOf("outageSubject"), "Study of zone evening");
    click("outageMap");
    EXPECT_EQ(document().zoneIndex(), 1);
    EXPECT_TRUE(map().values());
    document().edit({}, [](Project& project) { project.zones[1].demand[0] = 3; });
    EXPECT_FALSE(map().values());
}

TEST_F(Studies, CallsComparesPoliciesThroughTheDay) {
    loadCommute();
    openTab("Calls");
    type("callsCount", "1000");
    runStudy("calls");
    picture("calls");
    EXPECT_EQ(rowsIn("callsPolicies"), 5);
    EXPECT_EQ(entry("callsPolicies", 0, 4), "0");
    clickItem("callsPolicies", 4);
    EXPECT_GT(std::ranges::max(seriesIn("callsUpsets")[1].y), 0);
    choose("callsView", "Blocking over time");
    picture("calls-blocking");
    press("Ctrl+Shift+D");
    picture("calls-dark");
    press("Ctrl+Shift+D");
    EXPECT_EQ(seriesIn("callsBlocking")[4].x.size(), 48);

    choose("callsView", "When to switch to this zone");
    picture("calls-transition");
    const QList<double> intoMorning = seriesIn("callsTransition").front().y;
    document().setZone(1);
    EXPECT_NE(seriesIn("callsTransition").front().y, intoMorning);
    choose("callsView", "Cells");
    clickItem("callsCells", 1);
    EXPECT_THAT(document().selection(), testing::ElementsAre(1));
}

TEST_F(Studies, StopEndsALongSimulationAndKeepsWhatItCounted) {
    loadCommute();
    document().edit("Plan", [](Project& project) { project.zones[0].plan = Plan(project.cellCount()); });
    openTab("Calls");
    choose("callsScope", "This zone");
    choose("callsPolicy", "Fixed plan");
    type("callsCount", "2000000000");
    click("callsRun");
    // The first tenth of the bar is for making plans. Past it, calls have been counted.
    const auto* progress = window->findChild<QProgressBar*>();
    ASSERT_TRUE(
        waitUntil([&] { return progress->maximum() > 0 && progress->value() > progress->maximum() / 10; }));
    EXPECT_FALSE(find("callsRun")->isEnabled());
    press("Shift+F5");
    ASSERT_TRUE(waitUntil([&] { return find("callsRun")->isEnabled(); }));
    EXPECT_THAT(textOf("callsWarning"), HasSubstr("Stopped"));
    EXPECT_THAT(textOf("callsAnswer"), HasSubstr("Fixed plan: 100"));
}

TEST_F(Studies, TheLeastBandCanBeAdoptedAndUndone) {
    loadCommute();
    openTab("Dimensioning");
    type("dimensionTarget", "1");
    runStudy("dimension");
    picture("dimension");
    const Project before = project();
    // 12 Erlangs need 19 servers at 2 %, and 1.5 need 5.
    EXPECT_EQ(entry("dimensionCarriers", 6, 3), "5, 2");
    click("dimensionAdopt");
    settle();
    EXPECT_EQ(std::to_string(project().spectrum.band.size()), entry("dimensionBands", 1, 1));
    EXPECT_TRUE(project().zones[1].plan);
    EXPECT_FALSE(document().isStale(1));
    press("Ctrl+Z");
    EXPECT_EQ(project(), before);
}

TEST_F(Studies, MarkedCellsBurstInTheStudyAndInNewZones) {
    loadBlock(4, 3, 1);
    openTab("Bursts");
    document().select({5, 6});
    click("burstsMark");
    EXPECT_TRUE(project().cells[5].bursty);
    type("burstsSteps", "12");
    type("burstsQuiet", "2");
    runStudy("bursts");
    picture("bursts");
    EXPECT_THAT(textOf("burstsAnswer"), HasSubstr("effective bandwidth is 4.9"));
    EXPECT_EQ(seriesIn("burstsChannels").front().y.size(), 12);

    click("burstsGenerate");
    ASSERT_EQ(project().zoneCount(), 12);
    EXPECT_TRUE(std::ranges::any_of(project().zones, [](const Zone& zone) { return zone.demand[5] > 1; }));
    EXPECT_TRUE(std::ranges::all_of(project().zones, [](const Zone& zone) { return zone.demand[4] == 1; }));
    press("Ctrl+Z");
    EXPECT_EQ(project().zoneCount(), 1);
}

} // namespace
} // namespace retune::ui
