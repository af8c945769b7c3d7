#include "app/cli/commands.h"
#include "core/io/files.h"
#include "core/solver/solve.h"
#include "tests/cli/cli_run.h"

namespace retune::test {
namespace {

using testing::HasSubstr;
using Usage = CliTest;

TEST_F(Usage, HelpNamesEveryCommandAndEveryFlag) {
    const CliRun overview = run("--help");
    EXPECT_EQ(overview.status, 0);
    for (const cli::Command& command : cli::allCommands()) {
        EXPECT_THAT(overview.out, HasSubstr(command.summary));
        const CliRun help = run(command.name + " --help");
        EXPECT_EQ(help.status, 0);
        EXPECT_EQ(run("help " + command.name).out, help.out);
        for (const cli::Option& option : command.options)
            EXPECT_THAT(help.out, HasSubstr(option.name));
    }
    EXPECT_THAT(run("--version").out, testing::MatchesRegex("retune-cli [0-9.]+\n"));
}

TEST_F(Usage, MistakesExitWithTwoAndNameTheCause) {
    writeTown();
    expectRefusal("", "Usage");
    expectRefusal("plan town.retune", "no command \"plan\"");
    expectRefusal("solve", "INPUT");
    expectRefusal("solve missing.retune", "missing.retune");
    expectRefusal("solve town.retune --colour red", "--colour");
    expectRefusal("solve town.retune --zone dusk", "evening");
    expectRefusal("solve town.retune --goal beauty", "interference");
    expectRefusal("solve town.retune --method magic", "auto");
    expectRefusal("solve town.retune --set speed", "KEY=VALUE");
    expectRefusal("solve town.retune --set speed=9", "speed");
    expectRefusal("solve town.retune --channels 9-1", "--channels");
    expectRefusal("solve town.retune --channels 1-2000000000", "--channels");
    expectRefusal("solve town.retune --time soon", "--time");
    expectRefusal("solve town.retune --time nan", "--time");
    expectRefusal("solve town.retune --iterations 1.5", "--iterations");
    expectRefusal("solve town.retune --seed -1", "--seed");
    expectRefusal("solve town.retune --threads 100000", "--threads");
    expectRefusal("day town.retune --max-retunes 1 --target 6", "not both");
}

TEST_F(Usage, AnErrorIsStillOneJsonObject) {
    EXPECT_THAT(json("solve missing.retune", 2)["error"].get<std::string>(), HasSubstr("missing.retune"));
}

TEST_F(Usage, AnOutputThatCannotBeWrittenIsRefusedBeforeTheSearch) {
    writeTown();
    std::filesystem::create_directory("taken.csv");
    // The unknown method would be the error if the search had been reached.
    expectRefusal("solve town.retune --method magic -o plan.txt", ".csv");
    expectRefusal("solve town.retune --method magic -o nowhere/plan.csv", "no folder");
    expectRefusal("solve town.retune --method magic -o taken.csv", "is a folder");
    expectRefusal("day town.retune --method magic -o day.ass", "one zone");
}

TEST_F(Usage, MethodsListsTheWholeTable) {
    const nlohmann::json listed = json("methods")["methods"];
    const std::vector<Method> methods = allMethods();
    ASSERT_EQ(listed.size(), methods.size());
    for (std::size_t index = 0; index < methods.size(); ++index) {
        EXPECT_EQ(listed[index]["name"], methods[index].name);
        EXPECT_EQ(listed[index]["source"], methods[index].source);
        EXPECT_EQ(listed[index]["settings"].size(), methods[index].settings.size());
    }
    EXPECT_THAT(run("methods auto").out, HasSubstr("span, channels"));
}

TEST_F(Usage, NewMakesProjectsThatCanBePlanned) {
    EXPECT_EQ(json("new -o plain.retune")["cells"], 49);
    EXPECT_EQ(json("solve plain.retune --iterations 20000")["bound"], 7);

    json("new --layout square --size 4x3 --reuse-steps 2 --erlangs 2.5 --zones am,pm --channels 1-9 -o "
         "a.retune");
    const Project project = loadProject("a.retune");
    EXPECT_EQ(project.cellCount(), 12);
    EXPECT_EQ(project.rules.reuseSteps, 2);
    EXPECT_EQ(project.spectrum.band.size(), 9);
    EXPECT_EQ(project.zones[1].name, "pm");
    EXPECT_EQ(project.zones[1].unit, DemandUnit::Erlangs);
    EXPECT_THAT(project.zones[1].demand, testing::Each(2.5));

    EXPECT_EQ(json("new --rings 2 -o b.retune")["cells"], 19);
    EXPECT_EQ(json("new --layout streets -o c.retune")["layout"], "streets");
    json("new --philadelphia 3 -o d.retune");
    EXPECT_EQ(json("bounds d.retune")["bound"], 533);
}

TEST_F(Usage, NewRefusesNonsense) {
    expectRefusal("new", "--output");
    expectRefusal("new --size 100000x100000 -o a.retune", "too large");
    expectRefusal("new --size wide -o a.retune", "7x7");
    expectRefusal("new --layout square --cluster-size 3 -o a.retune", "--reuse-steps");
    expectRefusal("new --zones am,am -o a.retune", "am");
    EXPECT_FALSE(std::filesystem::exists("a.retune"));
}

} // namespace
} // namespace retune::test
