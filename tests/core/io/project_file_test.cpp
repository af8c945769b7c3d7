#include "core/io/files.h"
#include "tests/support/paths.h"
#include "tests/support/random_projects.h"
#include "tests/support/refusal.h"

#include <gmock/gmock.h>

namespace retune::test {
namespace {

using testing::HasSubstr;

std::string versionOneText() {
    return contentOf(sourceFile("tests/core/io/version-1.retune"));
}

std::string refusalOfChanged(const std::string& old, const std::string& replacement) {
    std::string text = versionOneText();
    text.replace(text.find(old), old.size(), replacement);
    return refusalOf([&] { parseProject(text, "p.retune"); });
}

TEST(ProjectFile, ReadsEveryKeyOfVersionOne) {
    const Project project = parseProject(versionOneText(), "sample");
    EXPECT_EQ(project.cells[0], (Cell{"A1",
                                      {0, 0},
                                      {5},
                                      {17},
                                      "Hill",
                                      1,
                                      Point{10.5, -20},
                                      GeoPoint{47.5, -8.25},
                                      120,
                                      43,
                                      true,
                                      {{"x_owner", R"({"team":[1,2]})"}}}));
    EXPECT_EQ(project.cells[1], (Cell{"Zürich \"B\"", {3, -1}}));
    EXPECT_EQ(project.spectrum, (Spectrum{Band::parse("0-20,1020-1023"),
                                          Numbering::GsmWrapped,
                                          Band::range(0, 9),
                                          Band::parse("10-20,1020-1023"),
                                          8,
                                          2,
                                          0.01,
                                          "egsm900",
                                          935,
                                          0.2,
                                          {{"x_licence", "\"A\""}}}));
    EXPECT_EQ(project.rules, (Rules{7,
                                    2,
                                    2,
                                    3,
                                    2,
                                    {{0, 1, 2}},
                                    {{1, 0}},
                                    {2, 1, 2, 1},
                                    {{0, 1, 0.25, 0.01}},
                                    0.001,
                                    true,
                                    CiRule{18, 4, 0.5, {{"x_margin", "1"}}},
                                    {{"x_rule", "null"}}}));
    EXPECT_EQ(
        project.zones[0],
        (Zone{"morning", DemandUnit::Channels, {2, 1}, 390, Plan{{3, 17}, {0}}, {{"x_colour", "\"red\""}}}));
    EXPECT_EQ(project.zones[1], (Zone{"night", DemandUnit::Erlangs, {1.25, 0}}));
    EXPECT_EQ(project.livePlan, (Plan{{1, 17}, {}}));
    EXPECT_EQ(project.properties.at("NETWORK_TYPE"), "GSM900");
}

TEST(ProjectFile, ReadsEveryKeyOfVersionThreeAndSavesItUnchanged) {
    const std::string text = contentOf(sourceFile("tests/core/io/version-3.retune"));
    const Project project = parseProject(text, "sample");
    EXPECT_EQ(project.spectrum.bandSource, BandSource::OnAir);
    EXPECT_EQ(project.cells[0].installedTrxs, 2);
    EXPECT_EQ(project.cells[0].neededTrxs, 4);
    EXPECT_EQ(project.cells[0].outsideNeighbours,
              (std::vector<OutsideNeighbour>{{"LAC 7 CI 70", {5, 11}, 12, {}, 7, 70}}));
    EXPECT_EQ(std::pair(project.rules.rowsFilteredOut, project.rules.relationsLeftOut), std::pair(40, 2));
    EXPECT_EQ(formatProject(project), text);
}

TEST(ProjectFile, TakesVersionThreeOnlyWhereAnOlderReleaseWouldBreakARule) {
    Project project = loadProject(sourceFile("tests/core/io/version-3.retune"));
    project.cells[0].outsideNeighbours.clear();
    project.cells[1].unknown = {{"installed_trxs", "\"two\""}};
    EXPECT_THAT(formatProject(project), HasSubstr("\"version\": 1"));
    EXPECT_EQ(parseProject(formatProject(project), "saved"), project);
    project.zones[0].demand[0] = 3;
    EXPECT_THAT(formatProject(project),
                testing::AllOf(HasSubstr("\"version\": 3"), HasSubstr("installed_trxs_v2")));
}

TEST(ProjectFile, SavesVersionOneByteForByteWithItsUnknownKeys) {
    EXPECT_EQ(formatProject(parseProject(versionOneText(), "sample")), versionOneText());
}

TEST(ProjectFile, RandomProjectsComeBackTheSame) {
    Random random(1);
    for (int trial = 0; trial < 50; ++trial) {
        const Project project = randomProject(
            random, {6, 3, 4, 3, 12, true, true, true, true, true, trial % 2 == 0, trial % 3 == 0});
        EXPECT_EQ(parseProject(formatProject(project), "random"), project);
    }
}

TEST(ProjectFile, ErrorsNameTheKeyOrTheLine) {
    EXPECT_THAT(refusalOfChanged("\"version\": 1", "\"version\": 7"), HasSubstr("format version 7"));
    EXPECT_THAT(refusalOfChanged("\"retune\"", "\"other\""), HasSubstr("not a Retune project"));
    EXPECT_THAT(refusalOfChanged("[3, -1]", "[3, 0.5]"),
                HasSubstr("p.retune: cells[1].at[1]: expected a whole number"));
    EXPECT_THAT(refusalOfChanged("[3, -1]", "[0, 0]"), HasSubstr("are both at [0, 0]"));
    EXPECT_THAT(refusalOfChanged("{\"A1\": 1.25}", "{\"A9\": 1}"),
                HasSubstr("zones[1].demand: there is no cell \"A9\""));
    EXPECT_THAT(refusalOfChanged("{\"A1\": 1.25}", "{\"A1\": 1, \"A1\": 2}"),
                HasSubstr("line 48: the key \"A1\" comes twice"));
    EXPECT_THAT(refusalOfChanged("1.25", "1e999"), HasSubstr("too large"));
    EXPECT_THAT(refusalOfChanged("47.5", "147.5"), HasSubstr("cells[0].latitude"));
    EXPECT_THAT(refusalOfChanged("\"0-9\"", "\"9-0\""), HasSubstr("spectrum.control_channels"));
    EXPECT_THAT(refusalOfChanged("06:30", "25:00"), HasSubstr("zones[0].start"));
    EXPECT_THAT(refusalOfChanged("\"adjacent\": 2,", "\"adjacent\": 2,,"), HasSubstr("line 15, column 19"));
    EXPECT_THAT(refusalOfChanged("[true]", std::string(100'000, '[')), HasSubstr("nested more than"));
}

TEST(ProjectFile, EveryTruncationIsRefused) {
    const std::string text = versionOneText();
    for (std::size_t length = 0; length + 2 < text.size(); length += 7)
        EXPECT_THAT(refusalOf([&] { parseProject(text.substr(0, length), "cut"); }),
                    testing::StartsWith("cut: "));
}

TEST(ProjectFile, SharedFilesSaveAsProjectsWithNothingLost) {
    RETUNE_NEEDS_SHARED_FILES();
    for (const char* name :
         {"scenarios/bursty-mixed.retune", "scenarios/erlang-4x4.retune", "scenarios/streets-day.retune",
          "graphs/GEOM40.col", "cost259/Swisscom.scen", "cost259/siemens1.scen"}) {
        const Project project = loadProject(sharedFile(std::string("data/") + name));
        EXPECT_TRUE(parseProject(formatProject(project), name) == project) << name;
    }
}

} // namespace
} // namespace retune::test
