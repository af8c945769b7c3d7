#include "core/io/files.h"
#include "core/model/erlang.h"
#include "tests/cli/cli_run.h"

namespace retune::test {
namespace {

using testing::HasSubstr;

class StudyCommands : public CliTest {
protected:
    StudyCommands() {
        Project calls = writeTown();
        calls.spectrum.callsPerChannel = 2;
        for (Zone& zone : calls.zones)
            zone.unit = DemandUnit::Erlangs;
        saveProject("calls.retune", calls);
        folder.write("even.csv", "zone,cell,carrier,channel\nx,1,0,1\nx,2,0,2\nx,3,0,1\n");
    }

    static nlohmann::json withoutTime(nlohmann::json report) {
        report.erase("seconds");
        return report;
    }

    static void expectWithin(const nlohmann::json& interval, double truth) {
        EXPECT_LE(interval[0].get<double>(), truth);
        EXPECT_GE(interval[1].get<double>(), truth);
    }
};

TEST_F(StudyCommands, OutageCountsTheDrawsWhoseHeaviestCliqueExceedsTheBand) {
    // Of the 8 ways for three cells to demand 3 or 4, only 3-3-3 fits 6 channels.
    const std::string command = "outage town.retune --uniform 3-4 --draws 4000 --iterations 2000";
    const nlohmann::json study = json(command + " --threads 1");
    expectWithin(study["interval"], 7.0 / 8);
    EXPECT_NEAR(study["outage_probability"].get<double>(), 7.0 / 8, 0.02);
    EXPECT_EQ(study["distribution"].size(), 3);
    EXPECT_EQ(study["channels_for_probability"], 8);
    EXPECT_EQ(withoutTime(json(command + " --threads 3")), withoutTime(study));
    EXPECT_THAT(run(command).out,
                testing::AllOf(HasSubstr("lower bound"), HasSubstr("not a bound"), HasSubstr("auto")));
    EXPECT_EQ(json(command + " --probability 70%")["channels"], 7);
    expectRefusal("outage town.retune --uniform 9-2", "--uniform");
    expectRefusal("outage town.retune --draws 0", "--draws");
}

TEST_F(StudyCommands, SimulateAgreesWithErlangB) {
    const nlohmann::json study = json("simulate calls.retune --plan even.csv --calls 50000 --set dwell=0");
    EXPECT_EQ(study["calls"], 50000);
    EXPECT_EQ(study["handovers"], 0);
    EXPECT_DOUBLE_EQ(study["erlang_b"].get<double>(), erlangB(1, 2));
    expectWithin(study["interval"], 0.2);
    expectRefusal("simulate calls.retune --policy hope", "lcar");
    expectRefusal("simulate calls.retune --set dwel=0", "dwell");
    expectRefusal("simulate calls.retune --policy schedule --plan even.csv", "each zone");
}

TEST_F(StudyCommands, SimulateRefusesAPlanThatBreaksRules) {
    folder.write("clash.csv", "zone,cell,carrier,channel\nx,1,0,1\nx,2,0,1\n");
    EXPECT_EQ(json("simulate calls.retune --plan clash.csv", 1)["violations"], 1);
}

TEST_F(StudyCommands, SimulateComparesEveryPolicyThroughTheDay) {
    const nlohmann::json study = json("simulate calls.retune --days 5 --policy all --iterations 5000");
    ASSERT_EQ(study["policies"].size(), 5);
    EXPECT_EQ(study["periods"].size(), 48);
    EXPECT_EQ(study["periods"][17]["time"], "08:30");
    EXPECT_LT(study["policies"][4]["blocking"], study["policies"][0]["blocking"]);
    EXPECT_THAT(run("simulate calls.retune --days 2 --details --plan even.csv").out, HasSubstr("23:30"));
}

TEST_F(StudyCommands, TransitionNamesTheTimeToSwitch) {
    // Noon's and the evening's loads and plans mirror each other, so the best moment is the middle.
    folder.write("day.csv", "zone,cell,carrier,channel\nnight,1,0,1\nnoon,1,0,1\nnoon,1,1,2\nnoon,3,0,1\n"
                            "evening,1,0,1\nevening,3,0,1\nevening,3,1,2\n");
    const nlohmann::json transitions =
        json("transition calls.retune --plan day.csv --zone evening")["transitions"];
    ASSERT_EQ(transitions.size(), 1);
    EXPECT_EQ(transitions[0]["from"], "noon");
    EXPECT_EQ(transitions[0]["time"], "16:00");
    EXPECT_EQ(json("transition calls.retune --iterations 5000")["transitions"].size(), 3);
}

TEST_F(StudyCommands, DimensionWritesADayThatMeetsItsTarget) {
    const nlohmann::json study = json("dimension calls.retune --target 1% --iterations 5000 -o sized.retune");
    // 4 Erlangs need 9 servers at 2 %, which is 5 carriers of two.
    EXPECT_EQ(study["cells"][0]["carriers"], nlohmann::json({2, 5, 2}));
    EXPECT_EQ(loadProject("sized.retune").spectrum.band.size(), study["channels"]);
    const nlohmann::json audit = json("check sized.retune");
    for (const nlohmann::json& zone : audit["zones"])
        EXPECT_LE(zone["blocking"], 0.01);
    expectRefusal("dimension town.retune", "Erlangs");
}

TEST_F(StudyCommands, BurstyWritesZonesThatReplayTheSame) {
    const std::string flags = " --methods auto --set quiet=2 --iterations 2000";
    const nlohmann::json study = json("bursty town.retune --cells 2 --steps 12 -o bursts.retune" + flags);
    EXPECT_EQ(study["methods"][0]["channels"].size(), 12);
    EXPECT_TRUE(loadProject("bursts.retune").cells[1].bursty);
    EXPECT_EQ(json("bursty bursts.retune --replay" + flags)["methods"], study["methods"]);
    expectRefusal("bursty town.retune --cells 9", "no cell \"9\"");
}

TEST_F(StudyCommands, AStoppedStudySaysSo) {
    const std::stop_source source;
    source.request_stop();
    for (const char* command :
         {"outage town.retune --draws 100000000", "simulate calls.retune --calls 1e14",
          "bursty town.retune --cells 1", "dimension calls.retune", "transition calls.retune"})
        EXPECT_EQ(run(std::string(command) + " --json", source.get_token()).json()["stop"], "interrupted")
            << command;
}

} // namespace
} // namespace retune::test
