#include "core/io/files.h"
#include "core/model/layouts.h"
#include "tests/cli/cli_run.h"

namespace retune::test {
namespace {

using testing::HasSubstr;

class Planning : public CliTest {
protected:
    Planning() : town(writeTown()) {}

    /// Interference has no bound to meet, so this search never ends by itself.
    static void writeEndlessSearch() {
        Project project = layouts::hexBlock(4, 4);
        project.rules.clusterSize = 0;
        project.spectrum.band = Band::range(1, 4);
        for (int a = 0; a < project.cellCount(); ++a)
            for (int b = 0; b < a; ++b)
                project.rules.interference.push_back({a, b, 1.0 / (1 + a + b), 0.01});
        addZone(project, "day").demand.assign(project.cellCount(), 1);
        saveProject("endless.retune", project);
    }

    Project town;
};

TEST_F(Planning, SolveWritesAPlanThatCheckAccepts) {
    const nlohmann::json solved = json("solve town.retune --zone noon --seed 7 -o noon.csv");
    EXPECT_EQ(solved["status"], "optimal");
    EXPECT_EQ(solved["stop"], "bound");
    EXPECT_EQ(solved["goal"], "span");
    EXPECT_EQ(solved["seed"], 7);
    for (const char* key : {"value", "bound", "span", "channels"})
        EXPECT_EQ(solved[key], 6) << key;
    EXPECT_THAT(contentOf("noon.csv"), testing::StartsWith("zone,cell,carrier,channel\nnoon,1,0,"));
    EXPECT_EQ(json("check town.retune noon.csv --zone noon")["violations"], 0);
    EXPECT_EQ(json("solve town.retune")["zone"], "night");
    EXPECT_THAT(run("solve town.retune").out, HasSubstr("span 2, lower bound 2"));
}

TEST_F(Planning, UnservedDemandIsWrittenAndFailsUnlessTheGoalIsOutage) {
    const nlohmann::json tight =
        json("solve town.retune --zone noon --channels 1-5 --iterations 2000 -o a.csv", 1);
    EXPECT_EQ(tight["status"], "infeasible");
    EXPECT_GE(tight["unserved"], 1);
    EXPECT_EQ(json("check town.retune a.csv --zone noon --channels 1-5", 1)["violations"], 0);
    json("check town.retune a.csv --zone noon --channels 1-5 --goal outage");
    EXPECT_EQ(json("solve town.retune --zone noon --channels 1-5 --goal outage --iterations 2000")["value"],
              1);
}

TEST_F(Planning, APlanThatBreaksRulesIsNeverWritten) {
    town.cells[0].locked = town.cells[1].locked = {3};
    saveProject("town.retune", town);
    folder.write("plan.csv", "kept");
    EXPECT_EQ(json("solve town.retune -o plan.csv", 1)["status"], "infeasible");
    EXPECT_EQ(contentOf("plan.csv"), "kept");
}

TEST_F(Planning, AProjectIsSavedWithItsPlansAndTheChosenBand) {
    json("day town.retune --channels 11-16 --iterations 20000 -o planned.retune");
    const Project planned = loadProject("planned.retune");
    EXPECT_EQ(planned.spectrum.band, Band::range(11, 16));
    const nlohmann::json audit = json("check planned.retune");
    EXPECT_EQ(audit["zones"].size(), 3);
    EXPECT_EQ(audit["span"], 6);
}

TEST_F(Planning, ADayIsShownBesideTheStaticPlan) {
    const nlohmann::json day = json("day town.retune --iterations 20000 -o day.csv");
    EXPECT_EQ(day["static"]["span"], 6);
    EXPECT_EQ(day["static"]["retunes"], 0);
    const nlohmann::json audit = json("check town.retune day.csv");
    for (const char* key : {"span", "retunes", "added", "removed", "zones"})
        EXPECT_EQ(audit[key], day[key]) << key;
    // 3 + 1 + 0 carriers come on at noon, and 3 more in the evening.
    EXPECT_EQ(day["added"], 7);
    EXPECT_THAT(run("day town.retune --iterations 20000").out, HasSubstr("static plan"));
}

TEST_F(Planning, ReconfigureStartsFromTheZoneBeforeUnlessToldOtherwise) {
    // Night is on 5, 6, 5; noon on 1-4, 5-6, 1; so the last cell gains 3 carriers from either.
    folder.write("old.csv",
                 "zone,cell,carrier,channel\nnight,1,0,5\nnight,2,0,6\nnight,3,0,5\n"
                 "noon,1,0,1\nnoon,1,1,2\nnoon,1,2,3\nnoon,1,3,4\nnoon,2,0,5\nnoon,2,1,6\nnoon,3,0,1\n");
    const std::string command = "reconfigure town.retune --zone evening --from old.csv --iterations 20000";
    EXPECT_EQ(json(command)["removed"], 3);
    EXPECT_EQ(json(command + " --from-zone night")["removed"], 0);
    expectRefusal(command + " --from-zone dawn", "night, noon");
}

TEST_F(Planning, ReconfigureFallsBackOnTheProjectsOwnPlans) {
    const std::string command = "reconfigure town.retune --zone evening --iterations 20000";
    expectRefusal(command, "--from");
    town.zones[1].plan = Plan{{1, 2, 3, 4}, {5, 6}, {1}};
    saveProject("town.retune", town);
    EXPECT_EQ(json(command)["removed"], 3);
    town.livePlan = Plan{{1, 2}, {5, 6}, {1}};
    saveProject("town.retune", town);
    EXPECT_EQ(json(command)["removed"], 1);
}

TEST_F(Planning, BoundsNamesTheCellsAndTheRetunesThatTheBandForces) {
    const nlohmann::json evening = json("bounds town.retune --zone evening");
    EXPECT_EQ(evening["bound"], 6);
    EXPECT_EQ(evening["cells"], nlohmann::json({"2", "3"}));
    EXPECT_EQ(json("bounds town.retune --day")["bound"], 6);
    EXPECT_EQ(json("bounds town.retune --zone noon --channels 1-5")["status"], "infeasible");
    EXPECT_EQ(json("bounds town.retune --zone noon --channels 1-5 --goal outage")["bound"], 1);

    folder.write("high.csv", "zone,cell,carrier,channel\nx,1,0,50\nx,2,0,60\nx,3,0,1\n");
    EXPECT_EQ(json("bounds town.retune --from high.csv")["retune_bound"], 2);
    EXPECT_EQ(json("bounds town.retune --from high.csv --goal outage")["retune_bound"], 0);
    writeEndlessSearch();
    EXPECT_THAT(run("bounds endless.retune").out, HasSubstr("no lower bound is known"));
}

TEST_F(Planning, TheSameSeedAndIterationsGiveTheSamePlan) {
    writeEndlessSearch();
    json("solve endless.retune --iterations 3000 --threads 2 --seed 5 -o a.csv");
    json("solve endless.retune --iterations 3000 --threads 2 --seed 5 -o b.csv");
    EXPECT_EQ(contentOf("a.csv"), contentOf("b.csv"));
}

TEST_F(Planning, CtrlCWritesTheBestPlanSoFar) {
    writeEndlessSearch();
    // The signal is sent once the program has had a second of processor time, however long that takes.
    const std::string interruptWhenReady = R"python(
import os, signal, subprocess, sys, time
child = subprocess.Popen(sys.argv[1:])
def ticks():
    return int(open(f"/proc/{child.pid}/stat").read().split()[13])
while child.poll() is None and ticks() < os.sysconf("SC_CLK_TCK"):
    time.sleep(0.02)
child.send_signal(signal.SIGINT)
sys.exit(child.wait()))python";
    const CliRun stopped =
        runProgram({"python3", "-c", interruptWhenReady, cliProgram(), "solve", "endless.retune", "--time",
                    "500", "--threads", "1", "-o", "best.csv", "-q", "--json"});
    EXPECT_EQ(stopped.status, 0);
    EXPECT_EQ(stopped.json()["stop"], "interrupted");
    EXPECT_THAT(stopped.json()["notes"].dump(), testing::HasSubstr("Run it again with --time"));
    EXPECT_EQ(json("check endless.retune best.csv")["interference"], stopped.json()["interference"]);
}

} // namespace
} // namespace retune::test
