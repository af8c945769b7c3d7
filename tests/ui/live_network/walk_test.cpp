#include "tests/ui/window/window_fixture.h"
#include "ui/base/words.h"

#include <QAction>
#include <QTableView>

// docs/images/regenerate runs this for its pictures.
namespace retune::ui {

using testing::HasSubstr;

/// The steps and the figures of docs/live-network-walk.md.
TEST_F(WindowTest, TheLiveNetworkWalkCanBeFollowed) {
    // So that the picture shows short paths.
    const std::filesystem::path home = std::filesystem::current_path();
    std::filesystem::current_path(test::sourceFile("resources/examples"));
    inNextDialog([this] {
        type("cellFile", "cells.csv");
        type("trafficFile", "traffic.csv");
        type("importChannels", "1-124");
        waitUntil([this] { return textOf("importStatus") != "Reading…"; });
        EXPECT_EQ(textOf("importStatus"), "Ready: 21 cells, 4 zones.");
        picture("walk-import");
        click("import");
    });
    press("Ctrl+Shift+O");
    std::filesystem::current_path(home);
    settle();

    limitRuns(qEnvironmentVariableIsSet("RETUNE_PICTURES") ? 50'000 : 5000);
    click("advanced");
    openTab("Problems");
    clickItem("problemsTable", 0);
    settle();
    picture("walk-audit");
    EXPECT_EQ(textOf("verdict"), "Live plan · Interference 1.404 · 1 violation");
    EXPECT_THAT(tableText(find<QTableView>("problemsTable"), 0, 1), HasSubstr("Station-1 on channel 2"));

    document().select({});
    press("Ctrl+2");
    click("repairLive");
    finishJobs();
    click("transitionFromLive");
    settle();
    picture("walk-repair");
    EXPECT_THAT(textOf("standing"), HasSubstr("Valid"));
    EXPECT_THAT(
        textOf("verdict"),
        HasSubstr("from the live plan: 1 retune, 1 BCCH move · through the day: 0 retunes, 0 BCCH moves"));
    const Project repaired = project();
    press("Ctrl+J");
    press("Ctrl+2");

    plan();
    picture("walk-choices");
    EXPECT_LT(document().audit()->day->interference, 0.4);
    press("Ctrl+Z");
    EXPECT_TRUE(project() == repaired);

    exportTo("exportWorkOrder", scratch("order.csv"));
    const QStringList steps = toQt(test::contentOf(toPath(scratch("order.csv")))).split('\n');
    EXPECT_THAT(steps.filter(",retune,"), testing::ElementsAre(testing::Truly([](const QString& step) {
                    return step.startsWith("live,00h-07h,") && step.contains("Station-");
                })));
    if (qEnvironmentVariableIsSet("RETUNE_PICTURES"))
        exportTo("export.pdf", qEnvironmentVariable("RETUNE_PICTURES") + "/report.pdf");

    inNextDialog([this] { press("Return"); });
    find<QAction>("declareLive")->trigger();
    settle();
    EXPECT_THAT(textOf("verdict"),
                testing::AllOf(testing::StartsWith("Live plan"), HasSubstr("0 violations")));
    press("Ctrl+Z");

    click("zone0");
    openTab("Refarming");
    type("refarmingChannels", "56-124");
    click("refarmingRun");
    finishJobs();
    picture("walk-refarming");
    EXPECT_THAT(textOf("refarmingAnswer"), HasSubstr("To clear channels 56-124"));
}

} // namespace retune::ui
