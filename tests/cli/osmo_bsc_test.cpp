#include "core/base/random.h"
#include "core/export/formats.h"
#include "core/export/osmo_stations.h"
#include "core/export/system_information.h"
#include "core/model/gsm_bands.h"
#include "tests/cli/cli_run.h"

#include <iterator>
#include <set>

namespace retune::test {
namespace {

using testing::HasSubstr;

class OsmoBsc : public CliTest {
protected:
    /// What the real osmo-bsc says of each BTS. The test fails unless it builds all their System Information.
    static nlohmann::json start(const std::string& file) {
        const CliRun result = runProgram(
            {"/usr/bin/python3", sourceFile("tests/cli/readers/osmo_bsc.py").string(), file, "written.cfg"});
        EXPECT_EQ(result.status, 0) << result.out;
        nlohmann::json stations = result.json();
        for (const auto& station : stations)
            EXPECT_THAT(station["log"].dump(),
                        testing::AllOf(HasSubstr("SI1: "), testing::Not(HasSubstr("ERROR"))));
        return stations;
    }

    /// The channels that the log shows in System Information 2 and its extensions.
    static std::set<int> measuredBy(const nlohmann::json& station) {
        std::set<int> channels;
        for (const std::string line : station["log"]) {
            if (line.find(" SI2") == std::string::npos || line.find("band:") == std::string::npos)
                continue;
            std::istringstream numbers(line.substr(line.find("band:") + 5));
            channels.insert(std::istream_iterator<int>(numbers), {});
        }
        return channels;
    }

    static Project networkOn(const std::string& band, const Plan& plan) {
        Project project{.layout = LayoutKind::Free, .spectrum = spectrumOf(gsmBandNamed(band).value())};
        for (int cell = 0; cell < sizeOf(plan); ++cell)
            addCell(project, {.id = fmt::format("C{}", cell), .bsic = cell % 64});
        addZone(project, "day").plan = plan;
        return project;
    }

    static std::set<std::pair<int, int>> handoversOf(const Project& project) {
        std::set<std::pair<int, int>> pairs;
        for (const auto& [from, to] : project.rules.handovers)
            pairs.emplace(from, to);
        return pairs;
    }

    static void expectImportsAs(const std::string& file, const Project& project) {
        json("import " + file + " -o back.retune");
        const Project back = loadProject("back.retune");
        ASSERT_EQ(back.cellCount(), project.cellCount());
        EXPECT_EQ(back.livePlan, project.zones[0].plan);
        EXPECT_EQ(handoversOf(back), handoversOf(project));
        for (int cell = 0; cell < project.cellCount(); ++cell) {
            EXPECT_EQ(back.cells[cell].id, project.cells[cell].id);
            EXPECT_EQ(back.cells[cell].bsic, project.cells[cell].bsic);
        }
    }

    /// Writes out.cfg, and returns the project with the BSICs that the export chose.
    static Project exported(const Project& project) {
        saveProject("net.retune", project);
        run("export net.retune -o final.retune");
        const CliRun result = run("export final.retune -o out.cfg");
        EXPECT_NE(result.status, 2) << result.err;
        return loadProject("final.retune");
    }
};

TEST_F(OsmoBsc, EveryBtsOfADcsTownGetsItsSystemInformationAndReadsBack) {
    std::string table = "cell,site,latitude,longitude,azimuth,carriers,lac,ci\n";
    for (int cell = 0; cell < 48; ++cell) {
        const int row = cell / 12;
        table += fmt::format("T{},S{},{},{},{},2,{},{}\n", cell, cell / 3, 52 + 0.008 * row,
                             5 + 0.013 * (cell / 3 % 4), 20 + cell % 3 * 120, 700 + cell / 24, 9000 - cell);
    }
    folder.write("cells.csv", table);
    json("import cells.csv --band dcs1800 -o wide.retune");
    json("solve wide.retune --iterations 20000 --threads 1 -o planned.retune");
    EXPECT_THAT(json("export planned.retune -o wide.cfg")["notes"].dump(),
                HasSubstr("112 or more channels apart"));
    EXPECT_EQ(start("wide.cfg").size(), 48U);

    // Only with close BCCHs does osmo-bsc 1.9 broadcast exactly the lists that it was given.
    json("import cells.csv --band dcs1800 --control-channels 600-711 -o town.retune");
    json("solve town.retune --iterations 20000 --threads 1 -o planned.retune");
    const Project project = exported(loadProject("planned.retune"));
    const Plan& plan = *project.zones[0].plan;
    std::vector<std::set<int>> wanted(48);
    for (const auto& [from, to] : project.rules.handovers)
        wanted[from].insert(plan[to][0]);
    const auto stations = start("out.cfg");
    ASSERT_EQ(stations.size(), 48U);
    for (int cell = 0; cell < 48; ++cell) {
        EXPECT_EQ(measuredBy(stations[cell]), wanted[cell]);
        EXPECT_EQ(stations[cell]["lac"], 700 + cell / 24);
        EXPECT_EQ(stations[cell]["ci"], 9000 - cell);
    }
    expectImportsAs("out.cfg", project);
    expectImportsAs("written.cfg", project);
    EXPECT_EQ(json("check final.retune written.cfg")["span"], json("check final.retune")["span"]);
    // OsmoBSC has dropped the comments that name the sites.
    json("import written.cfg -o written.retune");
    const std::vector<Cell> cells = loadProject("written.retune").cells;
    for (int cell = 1; cell < 48; ++cell)
        EXPECT_EQ(cells[cell].site == cells[cell - 1].site, cell % 3 != 0) << cell;
}

TEST_F(OsmoBsc, EachBtsHasItsOwnBandAndOnlyItsOwnNeighbours) {
    Project project = networkOn("egsm900+dcs1800", {{1020, 7}, {600}, {30}, {50}});
    project.rules.handovers = {{0, 1}, {2, 0}, {3, 2}};
    project.cells[0].id = "why?; \"two\nlines\"";
    project.cells[1].id = "!a,  b";
    project = exported(project);
    const auto stations = start("out.cfg");
    EXPECT_EQ(stations[0]["band"], "GSM900");
    EXPECT_EQ(stations[1]["band"], "DCS1800");
    EXPECT_EQ(measuredBy(stations[0]), std::set{600});
    EXPECT_EQ(measuredBy(stations[1]), std::set<int>());
    EXPECT_EQ(measuredBy(stations[2]), std::set{1020});
    expectImportsAs("out.cfg", project);
}

TEST_F(OsmoBsc, ACellThatIsOffAirKeepsItsNumber) {
    Project project = networkOn("gsm900", {{}, {5}, {9}});
    project.rules.handovers = {{1, 0}, {1, 2}};
    exported(project);
    const auto stations = start("out.cfg");
    EXPECT_EQ(stations[1]["description"], "C1");
    EXPECT_EQ(measuredBy(stations[1]), std::set{9});
    EXPECT_EQ(loadPlans("out.cfg", project).at(0).plan, project.zones[0].plan);
}

TEST_F(OsmoBsc, NeighboursReachAcrossThePartsOfALargeNetwork) {
    Plan plan;
    for (int cell = 0; cell < 260; ++cell)
        plan.push_back({512 + cell % 100});
    Project project = networkOn("dcs1800", plan);
    project.rules.handovers = {{3, 257}, {257, 3}, {257, 259}};
    project.properties = {
        {"cell C3 LAC", "40"}, {"cell C3 CI", "2"}, {"cell C4 LAC", "40"}, {"cell C4 CI", "2"}};
    project = exported(project);
    EXPECT_EQ(measuredBy(start("out-2.cfg")[1]), (std::set{515, 571}));
    EXPECT_THAT(contentOf("out-2.cfg"), testing::AllOf(HasSubstr("neighbor lac-ci 40 2 arfcn 515"),
                                                       HasSubstr("used twice was replaced in 1 cell")));
    EXPECT_THAT(loadPlans("out.cfg", project).at(0).warnings,
                testing::ElementsAre(HasSubstr("1 of the 2 parts")));
    folder.write("joined.cfg", contentOf("out.cfg") + contentOf("out-2.cfg"));
    expectImportsAs("joined.cfg", project);
}

TEST_F(OsmoBsc, CrowdedNeighbourListsAreCutToWhatCanBeBroadcast) {
    Random random(11);
    const std::vector<int> channels = Band::parse("0-124,512-885,955-1023").channels();
    Plan plan(120);
    for (Channels& ofCell : plan)
        ofCell = {random.pick(channels)};
    Project project = networkOn("rgsm900+dcs1800", plan);
    for (int cell = 0; cell < 120; ++cell) {
        const int centre = random.below(1024);
        const int reach = random.between(40, 400);
        for (int other = 0; other < 120; ++other)
            if (other != cell && residue(plan[other][0] - centre + reach, 1024) < 2 * reach)
                project.rules.handovers.push_back({cell, other});
    }
    project = exported(project);
    const OsmoNetwork network = osmoNetworkOf(makeReport(project), 0);
    EXPECT_THAT(network.notes, testing::Contains(HasSubstr("do not all fit")));
    const auto stations = start("out.cfg");
    for (int cell = 0; cell < 120; ++cell) {
        const std::set<int> measured(network.stations[cell].measured.begin(),
                                     network.stations[cell].measured.end());
        if (!needsRangeFormat(plan[cell][0], measured)) {
            EXPECT_EQ(measuredBy(stations[cell]), measured) << cell;
        }
    }
    EXPECT_THAT(contentOf("out.cfg"), HasSubstr("neighbor-list add arfcn"));
    expectImportsAs("out.cfg", project);
}

TEST_F(OsmoBsc, ACellThatItCannotRunIsRefused) {
    const auto spaced = [](int count, int step) {
        Channels channels(count);
        for (int carrier = 0; carrier < count; ++carrier)
            channels[carrier] = 512 + carrier * step;
        return channels;
    };
    exported(networkOn("dcs1800", {spaced(64, 1), spaced(18, 20), spaced(22, 12), spaced(29, 4)}));
    EXPECT_EQ(start("out.cfg").size(), 4U);
    for (const auto& [channels, cause] : {std::pair(spaced(65, 1), "has 65 carriers, but OsmoBSC takes 64"),
                                          {spaced(19, 20), "too far apart"},
                                          {spaced(23, 6), "too far apart"},
                                          {Channels{5, 600}, "two bands"}}) {
        saveProject("net.retune", networkOn("gsm900+dcs1800", {channels}));
        expectRefusal("export net.retune -o refused.cfg", cause);
    }
    EXPECT_FALSE(std::filesystem::exists("refused.cfg"));
}

TEST_F(OsmoBsc, ItsOwnExamplesAreImported) {
    const std::filesystem::path examples = "/usr/share/doc/osmo-bsc/examples";
    if (!std::filesystem::exists(examples))
        GTEST_SKIP() << "the examples of osmo-bsc are not installed";
    for (const auto& file : std::filesystem::recursive_directory_iterator(examples)) {
        if (file.path().extension() == ".cfg") {
            EXPECT_GE(json("import " + file.path().string())["cells"], 1) << file;
        }
    }
}

} // namespace
} // namespace retune::test
