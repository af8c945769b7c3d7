#include "tests/cli/cli_run.h"

namespace retune::test {
namespace {

using testing::HasSubstr;
using Faults = CliTest;

TEST_F(Faults, AWriteThatFailsHalfWayLeavesTheOldFileWhole) {
    json("new --size 12x12 --demand 3 -o net.retune");
    json("solve net.retune --iterations 2000 -o net.retune");
    for (const std::string file : {"old.retune", "old.csv", "old.xlsx", "old.kml"}) {
        folder.write(file, "old");
        // A limit on file size fails a write part of the way, as a full disk does.
        const CliRun result = runInShell("ulimit -f 1; retune-cli export net.retune -o " + file);
        EXPECT_EQ(result.status, 2) << file;
        EXPECT_THAT(result.out, testing::ContainsRegex("Use another disk|TMPDIR")) << file;
        EXPECT_EQ(contentOf(file), "old");
    }
    EXPECT_EQ(std::distance(std::filesystem::directory_iterator(folder.path()), {}), 5);
}

TEST_F(Faults, AFullDiskSaysWhatToDo) {
    writeTown();
    std::filesystem::create_symlink("/dev/full", "plan.csv");
    const CliRun result = run("solve town.retune --iterations 2000 -o plan.csv");
    EXPECT_EQ(result.status, 2);
    EXPECT_THAT(result.err, HasSubstr("plan.csv cannot be written: the disk is full. Free some space"));
    EXPECT_EQ(runInShell("retune-cli bounds town.retune >/dev/full").status, 2);
}

TEST_F(Faults, WithoutCbcGlpkPlansAndANoteSaysWhatToInstall) {
    const CliRun result =
        runProgram({"env", "PATH=" + folder.path().string(), cliProgram(), "solve",
                    sourceFile("tests/support/groetzsch.col"), "--method", "neighbourhood-ip"});
    EXPECT_THAT(result.out, HasSubstr("channels 4"));
    EXPECT_EQ(result.status, 0);
    EXPECT_THAT(result.out, HasSubstr("Install coinor-cbc"));
}

TEST_F(Faults, FilesAreTheSameUnderAGermanLocale) {
    ASSERT_EQ(runInShell("localedef -i de_DE -f UTF-8 ./de_DE.UTF-8").status, 0);
    const std::string german = "unset LC_ALL; export LOCPATH=$PWD LANG=de_DE.UTF-8 2>/dev/null; ";
    ASSERT_EQ(runInShell(german + "env printf %.1f 1").out, "1,0");
    const std::string work = "mkdir $LANG.out && cd $LANG.out && "
                             "retune-cli new --size 3x3 --erlangs 2.5 --channels 1-30 -o a.retune && "
                             "retune-cli solve a.retune --iterations 2000 --threads 1 -o a.retune && "
                             "for kind in kml geojson ass; do retune-cli export a.retune -o a.$kind; done && "
                             "retune-cli export a.retune --table all -o a.csv";
    ASSERT_EQ(runInShell("export LANG=C; " + work).status, 0);
    ASSERT_EQ(runInShell(german + work).status, 0);
    const CliRun difference = runInShell("diff -r C.out de_DE.UTF-8.out");
    EXPECT_EQ(difference.status, 0) << difference.out;
}

} // namespace
} // namespace retune::test
