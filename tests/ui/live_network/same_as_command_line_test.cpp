#include "app/cli/cli.h"
#include "core/io/files.h"
#include "core/model/layouts.h"
#include "tests/ui/live_network/live_networks.h"
#include "tests/ui/window/window_fixture.h"
#include "ui/results/verdict.h"

#include <QAction>
#include <nlohmann/json.hpp>

#include <sstream>

namespace retune::ui {
namespace {

Project crowdWithoutLivePlan() {
    Project project = layouts::hexBlock(4, 3);
    project.spectrum.band = Band::range(1, 40);
    for (int zone = 0; zone < 3; ++zone) {
        std::vector<double>& demand = addZone(project, std::to_string(zone)).demand;
        std::ranges::fill(demand, 2);
        demand[4 + zone] = 6;
    }
    return project;
}

Project oneZoneOnAir() {
    Project project = noisyLiveNetwork();
    project.zones.erase(project.zones.begin());
    return project;
}

/// One request, in the words of each program.
struct SameRequest {
    const char* name;
    Project (*project)();
    const char* commandLine;
    const char* action;
    std::vector<std::pair<const char*, const char*>> typed;
    std::vector<std::pair<const char*, const char*>> chosen;
};

std::vector<SameRequest> sameRequests() {
    return {
        {"Balanced", noisyLiveNetwork, "day --prefer balance", "planDay"},
        {"BestQuality", noisyLiveNetwork, "day", "planDay", {}, {{"prefer", "Best quality"}}},
        {"Repair", faultyLiveRow, "day --prefer changes", "repairLivePlan"},
        {"KeptBcchs",
         noisyLiveNetwork,
         "day --prefer balance --keep-bcch",
         "planFromLive",
         {},
         {{"bcch", "Never move"}}},
        {"FreeBcchs",
         noisyLiveNetwork,
         "day --prefer balance --move-bcch",
         "planDay",
         {},
         {{"bcch", "Move freely"}}},
        {"LiveBudget",
         noisyLiveNetwork,
         "day --prefer balance --max-live-retunes 1",
         "planDay",
         {{"liveBudget", "1"}}},
        {"OneZone", oneZoneOnAir, "day --prefer balance", "planDay"},
        {"NarrowerBand", liveRow, "day --prefer balance --channels 1-8", "planDay", {{"planBand", "1-8"}}},
        {"ImpossibleBand", liveRow, "day --prefer balance --channels 1-3", "planDay", {{"planBand", "1-3"}}},
        {"NoLivePlan", crowdWithoutLivePlan, "day --prefer balance", "planDay"},
        {"DayBudget",
         crowdWithoutLivePlan,
         "day --prefer balance --max-retunes 0",
         "planDay",
         {{"retuneBudget", "0"}}},
        {"OtherGoal",
         crowdWithoutLivePlan,
         "day --prefer balance --goal channels",
         "planDay",
         {},
         {{"goal", "Channels used"}}},
        {"Zone", crowdWithoutLivePlan, "solve --zone 0", "planZone"}};
}

class SameAsCommandLineTest : public WindowTest, public testing::WithParamInterface<SameRequest> {
protected:
    static nlohmann::json answerOfCommandLine() {
        const std::string file = scratch("project.retune").toStdString();
        saveProject(file, GetParam().project());
        std::vector<std::string> words;
        for (const QString& word : QString(GetParam().commandLine).split(' '))
            words.push_back(word.toStdString());
        words.insert(words.end(), {file, "--json", "--threads", "1", "--iterations", "5000"});
        std::ostringstream out;
        std::ostringstream errors;
        cli::runCli(words, out, errors);
        return nlohmann::json::parse(out.str());
    }

    static void expectChanges(const std::optional<Changes>& shown, const nlohmann::json& printed) {
        const Changes changes = shown.value_or(Changes());
        EXPECT_EQ(changes.retunes, printed.value("retunes", 0));
        EXPECT_EQ(changes.bcchMoves, printed.value("bcch_moves", 0));
        EXPECT_EQ(changes.added, printed.value("added", 0));
        EXPECT_EQ(changes.removed, printed.value("removed", 0));
    }
};

TEST_P(SameAsCommandLineTest, GivesTheSameStatusAndFigures) {
    const nlohmann::json printed = answerOfCommandLine();
    SCOPED_TRACE(printed.dump());
    openFile(scratch("project.retune"));
    settle();
    limitRuns(5000);
    for (const auto& [field, text] : GetParam().typed)
        type(field, text);
    for (const auto& [field, text] : GetParam().chosen)
        choose(field, text);
    find<QAction>(GetParam().action)->trigger();
    finishJobs();

    // The verdict is worked out from the plans on show, and not copied from the run.
    const Verdict verdict = Verdict::of(document(), window->planner()).value();
    const std::string status = printed.at("status");
    ASSERT_TRUE(verdict.statusOfRun);
    EXPECT_EQ(nameOf(*verdict.statusOfRun), status);
    EXPECT_EQ(textOf("verdict").find("optimal") != std::string::npos, status == "optimal");
    EXPECT_EQ(textOf("standing").starts_with("Valid"), status == "optimal" || status == "feasible");
    EXPECT_EQ(nameOf(verdict.goal), printed.at("goal").get<std::string>());
    EXPECT_NEAR(verdict.figures.value(verdict.goal), printed.at("value"), 1e-9);
    EXPECT_NEAR(verdict.bound.value_or(0), printed.value("bound", 0.0), 1e-9);
    EXPECT_EQ(verdict.figures.span, printed.at("span"));
    EXPECT_EQ(verdict.figures.violations, printed.at("violations"));
    EXPECT_EQ(verdict.figures.unserved, printed.at("unserved"));
    expectChanges(verdict.changes, printed);
    expectChanges(verdict.fromLive, printed.value("from_live", nlohmann::json::object()));
    EXPECT_EQ(verdict.run->result.choices.size(), printed.value("choices", nlohmann::json::array()).size());
}

INSTANTIATE_TEST_SUITE_P(Window, SameAsCommandLineTest, testing::ValuesIn(sameRequests()),
                         [](const auto& request) { return std::string(request.param.name); });

} // namespace
} // namespace retune::ui
