// No command leaves the user's files worse than it found them.
#include "core/io/bytes/disk.h"
#include "core/io/bytes/output_guard.h"
#include "core/io/files.h"
#include "tests/cli/cli_run.h"
#include "tests/support/gsm_town.h"
#include "tests/support/refusal.h"

#include <unistd.h>

namespace retune::test {
namespace {

using testing::HasSubstr;

class NothingLost : public CliTest {
protected:
    static void expectKept(const std::string& line, const std::string& file,
                           const std::string& words = "was not replaced") {
        const std::string before = contentOf(file);
        expectRefusal(line, words);
        EXPECT_EQ(contentOf(file), before) << line;
    }
};

TEST_F(NothingLost, CtrlCBeforeThereIsAPlanWritesNothing) {
    Project town = gsmTown();
    Random random(2);
    plantFaults(town, 3, true, random);
    saveProject("town.retune", town);
    writeBytes("cells.csv", "cell,bcch\nA,1\n");
    const std::string before = contentOf("town.retune");
    const std::stop_source source;
    source.request_stop();
    for (const std::string line : {"day town.retune", "solve town.retune --goal outage",
                                   "reconfigure town.retune", "refarm town.retune --clear 30-36"})
        EXPECT_EQ(run(line + " -o town.retune", source.get_token()).status, 1) << line;
    for (const std::string line : {"export town.retune", "import cells.csv", "new", "warnings town.retune"})
        EXPECT_EQ(run(line + " -o town.retune", source.get_token()).status, 130) << line;
    EXPECT_EQ(contentOf("town.retune"), before);
    EXPECT_EQ(run("export town.retune --table all -o out.csv", source.get_token()).status, 130);
    EXPECT_FALSE(std::filesystem::exists("out-summary.csv"));
}

TEST_F(NothingLost, CtrlCEndsACommandThatIsWaitingForItsInput) {
    // The writer's end of the pipe opens once the program reads, and so once it handles signals.
    const CliRun stopped =
        runInShell("mkfifo slow.retune; set -m; retune-cli export slow.retune -o out.csv & "
                   "exec 3>slow.retune; kill -INT $!; wait $!");
    EXPECT_EQ(stopped.status, 130);
    EXPECT_FALSE(std::filesystem::exists("out.csv"));
}

TEST_F(NothingLost, AnOutputReplacesNoInputOfAnotherKind) {
    writeTown();
    json("day town.retune --iterations 5000 -o plan.csv");
    std::filesystem::create_symlink("plan.csv", "link.csv");
    expectKept("export town.retune --plan plan.csv --table changes -o plan.csv", "plan.csv");
    expectKept("export town.retune --plan plan.csv --table cells -o ./link.csv", "plan.csv");
    json("export town.retune --plan plan.csv -o plan.csv");
    json("day town.retune --from plan.csv --iterations 5000 -o plan.csv");

    writeBytes("path.csv", "km,height\n0,100\n1,120\n2,100\n");
    expectKept("profile path.csv --mhz 900 --tx-height 30 --rx-height 1.5 -o path.csv", "path.csv");

    Project hilly = loadProject("town.retune");
    hilly.ground.terrain = {"ground.tif"};
    hilly.ground.baseMap = {BaseMap::Kind::File, "map.png"};
    writeBytes("ground.tif", "heights");
    writeBytes("map.png", "streets");
    saveProject("hilly.retune", hilly);
    expectKept("export hilly.retune -o ground.tif", "ground.tif");
    expectKept("export hilly.retune -o map.png", "map.png");
}

TEST_F(NothingLost, AFileThatTheUserDidNotNameIsReplacedOnlyByItsOwnKind) {
    saveProject("town.retune", gsmTown());
    json("export town.retune --table all -o town.csv");
    json("export town.retune --table all -o town.csv");
    writeBytes("week-cells.csv", "cell,bcch\nA,1\n");
    expectKept("export town.retune --table all -o week.csv", "week-cells.csv", "holds something else");
    EXPECT_FALSE(std::filesystem::exists("week.csv"));
}

TEST_F(NothingLost, AProjectThatWasSavedMeanwhileIsKeptAndSoIsTheResult) {
    writeTown();
    const OutputGuard guard;
    Project ours = loadProject("town.retune");
    ASSERT_EQ(runInShell("retune-cli new --size 1x1 -o town.retune").status, 0);
    ours.name = "Ours";
    EXPECT_THAT(refusalOf([&] { saveProject("town.retune", ours); }),
                HasSubstr("The result is in town.conflict.retune"));
    EXPECT_EQ(loadProject("town.retune").cellCount(), 1);
    EXPECT_EQ(loadProject("town.conflict.retune"), ours);
}

TEST_F(NothingLost, ASaveRemovesTheDraftsOfProgramsThatHaveEnded) {
    const std::string abandoned = ".retune-" + runInShell("printf %s $$").out + "-0.tmp";
    const std::string inUse = ".retune-" + std::to_string(::getppid()) + "-0.tmp";
    for (const std::string& name : {inUse, std::string(".retune-notes.tmp"), abandoned})
        writeBytes(name, "draft");
    writeTown();
    EXPECT_FALSE(std::filesystem::exists(abandoned));
    EXPECT_TRUE(std::filesystem::exists(inUse));
    EXPECT_TRUE(std::filesystem::exists(".retune-notes.tmp"));
}

} // namespace
} // namespace retune::test
