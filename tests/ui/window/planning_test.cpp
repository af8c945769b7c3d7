#include "core/model/layouts.h"
#include "tests/ui/window/window_fixture.h"
#include "ui/charts/matrix_chart.h"
#include "ui/charts/xy_chart.h"
#include "ui/shell/examples.h"

#include <QListWidget>
#include <QMessageBox>
#include <QTableView>

namespace retune::ui {
namespace {

/// Three cells that all interfere, with a crowd that moves round them. A static plan needs 6 channels.
Project movingCrowd() {
    Project project = layouts::hexBlock(3, 1);
    addZone(project, "morning").demand = {2, 1, 1};
    addZone(project, "noon").demand = {1, 2, 1};
    addZone(project, "evening").demand = {1, 1, 2};
    return project;
}

/// Interference has no bound, so a run on this goes on until it is stopped.
Project endlessSearch() {
    Project project = layouts::hexBlock(6, 5);
    project.rules.clusterSize = 0;
    project.spectrum.band = Band::range(1, 4);
    for (int cell = 1; cell < project.cellCount(); ++cell)
        for (int other = 0; other < cell; ++other)
            project.rules.interference.push_back({cell, other, 1.0 / (cell - other), 0.01});
    std::ranges::fill(addZone(project, "noon").demand, 1);
    return project;
}

void clickChart(Chart* chart, QPoint point) {
    QWidget* plot = chart->childAt(point);
    QTest::mouseClick(plot, Qt::LeftButton, {}, plot->mapFrom(chart, point));
}

class LongRunTest : public WindowTest {
protected:
    void startRun() {
        load(endlessSearch());
        openTab("Planning");
        type("seconds", "600");
        click("planButton");
        ASSERT_TRUE(waitUntil([this] {
            return std::ranges::any_of(window->planner().history(),
                                       [](const Progress& best) { return best.value.has_value(); });
        }));
        ASSERT_TRUE(window->planner().job().running());
    }

    void stopRun() {
        click("stopButton");
        ASSERT_TRUE(waitUntil([this] { return !window->planner().job().running(); }));
        settle();
    }
};

using testing::ElementsAre;
using testing::HasSubstr;

TEST_F(LongRunTest, ProgressIsChartedAndStopKeepsTheBestPlan) {
    startRun();
    openTab("Progress");
    EXPECT_FALSE(find("progress")->findChild<XyChart*>()->series().front().y.isEmpty());
    openTab("Planning");
    EXPECT_THAT(textOf("standing"), HasSubstr("Planning"));
    stopRun();
    EXPECT_EQ(window->planner().lastRun()->result.stop, StopReason::Interrupted);
    EXPECT_TRUE(document().zone().plan);
    EXPECT_THAT(textOf("standing"), HasSubstr("Valid"));
}

TEST_F(LongRunTest, AResultForAnEditedDocumentIsStaleAndWaitsToBeApplied) {
    startRun();
    press("E");
    clickMap(pointOf(0));
    stopRun();
    EXPECT_FALSE(document().zone().plan);
    EXPECT_THAT(textOf("previewNotice"), HasSubstr("out of date"));
    click("apply");
    const Plan& found = window->planner().lastRun()->result.plans.front();
    EXPECT_EQ(document().zone().plan, Plan(found.begin() + 1, found.end())) << "matched by cell id";
    EXPECT_THAT(textOf("staleNotice"), HasSubstr("out of date"));
}

TEST_F(LongRunTest, OpeningAnotherProjectOrClosingEndsTheRun) {
    startRun();
    inNextDialog([this] { press("Return"); });
    press("Ctrl+N");
    EXPECT_FALSE(window->planner().job().running());
    window->planner().job().abandonAndWait();
    settle();
    EXPECT_EQ(project().cellCount(), 48);
    EXPECT_FALSE(document().zone().plan || document().preview());

    startRun();
    press("Ctrl+Q");
    EXPECT_FALSE(window->isVisible());
    EXPECT_FALSE(window->planner().job().running());
}

TEST_F(WindowTest, PlansAZoneThenReconfiguresFromIt) {
    load(movingCrowd());
    limitRuns();
    press(".");
    press("F7");
    EXPECT_THAT(textOf("errorNotice"), HasSubstr("\"morning\" has no saved plan"));
    click("zone0");
    plan("F6");
    EXPECT_TRUE(project().zones[0].plan && !project().zones[1].plan);
    press(".");
    plan("F7");
    EXPECT_EQ(textOf("transition0"), "0 retunes\n+1 −1");
    click("transition0");
    EXPECT_EQ(map().layer(), Layer::Changes);
    openTab("Changes");
    auto* table = find<QTableView>("retunesTable");
    ASSERT_TRUE(table->isVisible());
    EXPECT_NE(tableText(table, 0, 4), "");
    EXPECT_EQ(tableText(table, 0, 4), tableText(table, 1, 3))
        << "the channel that one cell drops, the other takes";
    clickItem("retunesTable", 1);
    EXPECT_THAT(document().selection(), ElementsAre(1));
}

TEST_F(WindowTest, PlansTheDayWithinABudgetOrABand) {
    load(movingCrowd());
    limitRuns();
    plan();
    EXPECT_THAT(textOf("verdict"), HasSubstr("Span 4 · bound 4 · optimal"));
    EXPECT_THAT(textOf("details"), HasSubstr("Span 6")) << "the static plan";

    type("retuneBudget", "0");
    plan();
    EXPECT_EQ(window->planner().lastRun()->result.aim, Aim::GoalWithinBudget);
    EXPECT_THAT(textOf("verdict"), HasSubstr("· 0 retunes"));

    type("retuneBudget", "-1");
    type("planBand", "11-16");
    plan();
    EXPECT_EQ(window->planner().lastRun()->result.aim, Aim::RetunesInBand);
    for (const Zone& zone : project().zones)
        EXPECT_THAT(*zone.plan,
                    testing::Each(testing::Each(testing::AllOf(testing::Ge(11), testing::Le(16)))));
}

TEST_F(WindowTest, AnEditMakesThePlanStaleUntilItIsRepairedOrUndone) {
    load(movingCrowd());
    limitRuns();
    plan();
    press("B");
    clickMap(pointOf(2));
    settle();
    EXPECT_THAT(textOf("verdict"), HasSubstr("3 channels unserved · out of date"));
    EXPECT_NE(textOf("staleNotice"), "");
    press(".");
    EXPECT_EQ(textOf("staleNotice"), "") << "the other zones were not edited";

    press("Ctrl+Z");
    EXPECT_EQ(document().zoneIndex(), 0);
    EXPECT_EQ(textOf("staleNotice"), "");
    press("Ctrl+Y");
    click("repairStale");
    ASSERT_TRUE(waitUntil([this] { return !window->planner().job().running(); }));
    settle();
    EXPECT_EQ(textOf("staleNotice"), "");
    EXPECT_THAT(textOf("verdict"), HasSubstr("Span 7"));
}

TEST_F(WindowTest, ProblemsLeadToTheMap) {
    Project broken = movingCrowd();
    broken.zones[1].plan = {{1}, {2}, {1}};
    load(broken);
    openTab("Problems");
    auto* table = find<QTableView>("problemsTable");
    ASSERT_EQ(table->model()->rowCount(), 2);
    clickItem("problemsTable", 0);
    EXPECT_EQ(document().zoneIndex(), 1);
    EXPECT_THAT(document().selection(), ElementsAre(0, 2));
    EXPECT_EQ(map().layer(), Layer::Violations);
    press("Down");
    EXPECT_EQ(tableText(table, 1, 1), "Cell 2 has 1 of the 2 channels that it needs.");
    EXPECT_THAT(document().selection(), ElementsAre(1));
    EXPECT_EQ(map().layer(), Layer::Outage);
}

TEST_F(WindowTest, AnImpossibleBandNamesItsCellsAndAppliesNothing) {
    load(movingCrowd());
    type("band", "1-3");
    limitRuns();
    plan();
    EXPECT_FALSE(document().zone().plan);
    EXPECT_THAT(textOf("previewNotice"), HasSubstr("not valid"));
    openTab("Problems");
    EXPECT_THAT(tableText(find<QTableView>("problemsTable"), 0, 1), HasSubstr("too narrow"));
    clickItem("problemsTable", 0);
    EXPECT_THAT(document().selection(), ElementsAre(0, 1, 2));
}

TEST_F(WindowTest, SaysWhatIsMissingBeforeAFirstPlan) {
    load({});
    press("F5");
    EXPECT_THAT(textOf("errorNotice"), HasSubstr("Draw some cells"));
    loadBlock(1, 1);
    press("F5");
    EXPECT_THAT(textOf("errorNotice"), HasSubstr("Paint some demand"));
    press("Ctrl+E");
    EXPECT_THAT(textOf("errorNotice"), HasSubstr("no plan to export"));
}

TEST_F(WindowTest, PlaysThroughTheDayUntilAnEdit) {
    load(movingCrowd());
    press("P");
    EXPECT_EQ(document().zoneIndex(), 1);
    ASSERT_TRUE(waitUntil([this] { return document().zoneIndex() == 2; }));
    press("B");
    clickMap(pointOf(0));
    EXPECT_FALSE(window->findChild<QAction*>("play")->isChecked());
}

TEST_F(WindowTest, AClickOnTheFrontPreviewsThatPlan) {
    click("festival-day");
    limitRuns(2000);
    openTab("Trade-off");
    click("traceFront");
    ASSERT_TRUE(waitUntil([this] { return !window->planner().job().running(); }));
    settle();
    const std::vector<ScoredPlans>& front = window->planner().lastFront()->result.front;
    ASSERT_FALSE(front.empty());
    EXPECT_FALSE(document().preview());

    auto* chart = find("front")->findChild<XyChart*>();
    clickChart(chart, chart->positionOf(0, sizeOf(front) - 1));
    ASSERT_TRUE(document().preview());
    EXPECT_EQ(map().content().channels, front.back().plans[0]);
    EXPECT_FALSE(document().modified());
    click("apply");
    EXPECT_EQ(project().zones[3].plan, front.back().plans[3]);
}

TEST_F(WindowTest, TheLakesideExampleNeedsRetunesAndHasATradeOff) {
    click("lakeside-ring");
    limitRuns(50'000);
    openTab("Trade-off");
    click("traceFront");
    finishJobs();
    picture("trade-off");
    const XySeries& curve = find("front")->findChild<XyChart*>()->series().front();
    EXPECT_GE(curve.x.size(), 3);
    EXPECT_THAT(curve.x, testing::Each(testing::Gt(0)));
    EXPECT_EQ(textOf("frontSubject"), "All zones, plans of this search");
    document().edit({}, [](Project& edited) { edited.zones[0].demand[0] = 1; });
    EXPECT_THAT(textOf("frontSubject"), HasSubstr("out of date"));
}

TEST_F(WindowTest, ComparesMethodsWithTheStaticPlanAndPreviewsARow) {
    load(movingCrowd());
    limitRuns();
    openTab("Compare");
    auto* methods = find<QListWidget>("compareMethods");
    for (int row = 0; row < methods->count(); ++row) {
        const bool wanted =
            QStringList{"Automatic", "Keep old, by channel (cres)"}.contains(methods->item(row)->text());
        if (wanted != (methods->item(row)->checkState() == Qt::Checked))
            tickItem("compareMethods", row);
    }
    click("runCompare");
    ASSERT_TRUE(waitUntil([this] { return find("runCompare")->isEnabled(); }));
    auto* table = find<QTableView>("compareTable");
    ASSERT_EQ(table->model()->rowCount(), 3);
    EXPECT_EQ(tableText(table, 0, 1), "4");
    EXPECT_THAT((std::array{tableText(table, 1, 0), tableText(table, 1, 1), tableText(table, 1, 2)}),
                ElementsAre("Static plan", "6", "0"));
    EXPECT_EQ(tableText(table, 2, 0), "Keep old, by channel (cres)");

    clickItem("compareTable", 1);
    settle();
    EXPECT_THAT(textOf("verdict"), HasSubstr("Span 6"));
    click("discard");
    settle();
    EXPECT_THAT(textOf("verdict"), HasSubstr("Not planned"));
    EXPECT_FALSE(document().modified());
}

TEST_F(WindowTest, AdvancedPassesAMethodItsSettings) {
    load(movingCrowd());
    limitRuns();
    choose("method", "Keep old, by channel (cres)");
    type("window", "-5");
    plan();
    EXPECT_THAT(textOf("errorNotice"), HasSubstr("window"));
    type("window", "0.4");
    plan();
    EXPECT_EQ(window->planner().lastRun()->result.method, "cres");
    EXPECT_THAT(textOf("verdict"), HasSubstr("0 violations"));
}

TEST_F(WindowTest, TheMatrixLeadsToAChannelAndChartsSaveAsImageAndCsv) {
    Project planned = movingCrowd();
    planned.zones[0].plan = {{1, 2}, {3}, {4}};
    load(planned);
    openTab("Matrix");
    settle();
    auto* matrix = find("matrix")->findChild<MatrixChart*>();
    clickChart(matrix, matrix->positionOf(1, 3));
    EXPECT_EQ(map().layer(), Layer::Reuse);
    EXPECT_EQ(map().channel(), 3);
    EXPECT_THAT(document().selection(), ElementsAre(1));

    openTab("Zones");
    answerWithFile(scratch("bars"));
    QTest::mouseClick(find("zones")->findChild<QWidget*>("table"), Qt::LeftButton);
    EXPECT_EQ(test::contentOf(scratch("bars.csv").toStdString()),
              ",Carriers needed\nmorning,4\nnoon,4\nevening,4\n");
    answerWithFile(scratch("bars"));
    QTest::mouseClick(find("zones")->findChild<QWidget*>("image"), Qt::LeftButton);
    const QImage image(scratch("bars.png"));
    EXPECT_EQ(image.pixelColor(image.width() / 5, image.height() / 2), seriesColour(0));
}

TEST_F(WindowTest, EveryExampleOpensAndPlans) {
    for (const Example& example : allExamples()) {
        click(example.file);
        EXPECT_EQ(document().title(), example.title);
        limitRuns(example.file == "festival-day" ? 20'000 : 2000);
        choose("prefer", "Best quality");
        plan();
        EXPECT_THAT(textOf("standing"), HasSubstr(example.goal == Goal::Outage ? "too narrow" : "Valid"))
            << example.file.toStdString();
        const Result& result = window->planner().lastRun()->result;
        if (example.file == "festival-day") {
            EXPECT_LT(result.score.span, 0.8 * result.staticPlan->score.span);
        }
        answerWithButton(QMessageBox::Discard);
        press("Ctrl+W");
    }
}

} // namespace
} // namespace retune::ui
