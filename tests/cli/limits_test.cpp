#include "core/base/limits.h"
#include "core/io/files.h"
#include "tests/cli/cli_run.h"
#include "tests/support/workbooks.h"

#include <fmt/format.h>

namespace retune::test {
namespace {

/// `pattern` so many times, with {0} counting from 0.
std::string repeated(int times, const std::string& pattern, const std::string& between = "") {
    std::string text;
    for (int index = 0; index < times; ++index)
        text += (index > 0 ? between : "") + fmt::format(fmt::runtime(pattern), index);
    return text;
}

/// Small files that ask for huge jobs. The program is killed if it sets about one.
class Limits : public CliTest {
protected:
    static void expectQuickRefusal(const std::string& line, const std::string& words) {
#ifdef __SANITIZE_ADDRESS__
        // The sanitizer reserves terabytes of addresses.
        const CliRun result = runInShell("ulimit -t 100; retune-cli " + line);
#else
        const CliRun result = runInShell("ulimit -t 10 -v 1048576; retune-cli " + line);
#endif
        EXPECT_EQ(result.status, 2) << line;
        EXPECT_THAT(result.out, testing::HasSubstr(words)) << line;
    }

    /// Refuses a project of one cell once `changes` are merged into it.
    void expectProjectRefusal(const std::string& changes, const std::string& words) {
        auto project = nlohmann::json::parse(R"({"format": "retune", "version": 1, "layout": {"kind": "hex"},
            "cells": [{"id": "A", "at": [0, 0]}], "zones": [{"name": "noon", "demand": {"A": 1}}]})");
        project.merge_patch(nlohmann::json::parse("{" + changes + "}"));
        folder.write("big.retune", project.dump());
        expectQuickRefusal("solve big.retune", words);
    }

    void expectFileRefusal(const std::string& command, const std::string& name, const std::string& content,
                           const std::string& words) {
        folder.write(name, content);
        expectQuickRefusal(command + " " + name, words);
    }
};

TEST_F(Limits, AHugeBand) {
    writeTown();
    expectQuickRefusal("solve town.retune --channels 1-2000000000", "100000");
    expectProjectRefusal(R"("spectrum": {"channels": "1-2000000000"})", "100000");
    expectFileRefusal("import", "cells.csv", "cell,blocked\nA,1-2000000000\n", "1-2000000000");
}

TEST_F(Limits, AHugeDemand) {
    expectProjectRefusal(R"("zones": [{"name": "noon", "demand": {"A": 1e18}}])", "10000");
    expectProjectRefusal(R"("zones": [{"name": "noon", "unit": "erlangs", "demand": {"A": 1e18}}])",
                         "100000");
    expectFileRefusal("solve", "big.col", "p edge 1 0\nn 1 1000000000000000000\n", "line 2");
    expectFileRefusal("import", "cells.csv", "cell,traffic\nA,1e18\n", "1e18");
    expectQuickRefusal("new --size 400x400 --demand 10000 -o big.retune", fmt::to_string(limits::carriers));
}

TEST_F(Limits, HugeRules) {
    expectProjectRefusal(R"("rules": {"co_cell": 2000000000})", "co_cell");
    expectProjectRefusal(R"("rules": {"cluster_size": 2000000000})", "cluster_size");
    json("new --size 400x400 --cluster-size 400 -o wide.retune");
    expectQuickRefusal("solve wide.retune", "pairs of cells");
    expectFileRefusal("import", "mast.csv", "cell,site\n" + repeated(20'000, "C{0},one\n"), "pairs of cells");
}

TEST_F(Limits, TooManyCellsOrZones) {
    expectFileRefusal("solve", "big.col", "p edge 2000000000 0\n", fmt::to_string(limits::cells));
    expectQuickRefusal("new --rings 100000 -o big.retune", "--rings");
    expectProjectRefusal("\"zones\": [" + repeated(limits::zones + 1, R"({{"name": "{0}"}})", ",") + "]",
                         fmt::to_string(limits::zones));
}

TEST_F(Limits, DeepNesting) {
    const std::string deep = R"({"type": "FeatureCollection", "features": )" + std::string(1'000'000, '[');
    expectFileRefusal("solve", "deep.retune", deep, "64");
    expectFileRefusal("import", "deep.geojson", deep, "64");
    expectFileRefusal("solve", "deep.scen", repeated(300'000, "A {{ "), "line 1");
}

TEST_F(Limits, AHugeOrEndlessFile) {
    std::filesystem::resize_file(folder.write("sparse.retune", ""), limits::fileBytes + 1);
    expectQuickRefusal("solve sparse.retune", "512 MB");
    expectQuickRefusal("import /dev/zero", "512 MB");
}

TEST_F(Limits, AZipBomb) {
    const std::string bomb = workbookOf({std::string(2 * limits::smallWorkbookBytes, ' ')}, true);
    ASSERT_LT(bomb.size(), 50'000);
    expectFileRefusal("import", "bomb.xlsx", bomb, "unpacks to more than");
}

TEST_F(Limits, ALongTextInEveryFieldOfAWorkbook) {
    const std::string rows = repeated(20'000, R"(<row><c t="s"><v>0</v></c></row>)");
    const std::string text = "<si><t>" + std::string(1'000'000, 'x') + "</t></si>";
    expectFileRefusal("import", "echo.xlsx", workbookOf({rows, text}, true), "unpacks to more than");
}

TEST_F(Limits, ATableOfBlanks) {
    expectFileRefusal("import", "blanks.csv",
                      "cell" + repeated(50'000, ",x{0}") + "\n" + repeated(50'000, "C{0},1\n"), "columns");
}

TEST_F(Limits, RangesThatListMillionsOfChannels) {
    expectFileRefusal("import", "ranges.csv", "cell,blocked\n" + repeated(100'000, "C{0},1-9999\n"),
                      fmt::to_string(limits::carriers));
}

TEST_F(Limits, ACellWithARowForEachOfTooManyCarriers) {
    expectFileRefusal("import --band other", "rows.csv",
                      "cell,channel\n" + repeated(4, repeated(90'000, "A,{0}\n")), "10000");
}

TEST_F(Limits, APlanThatRepeatsOneChannelOpensButIsNotChecked) {
    Project town = writeTown();
    town.zones[0].plan = {Channels(500'000, 1), {}, {}};
    saveProject("town.retune", town);
    EXPECT_TRUE(loadProject("town.retune") == town);
    expectQuickRefusal("check town.retune", "more than 100 times");
    expectQuickRefusal("export town.retune -o plan.csv", "more than 100 times");
}

} // namespace
} // namespace retune::test
