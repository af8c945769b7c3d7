#include "core/io/files.h"
#include "tests/cli/cli_run.h"

namespace retune::test {
namespace {

using testing::HasSubstr;

const std::vector<std::string> awkwardNames = {"=1+1", "<b>&", "a,\"b\"", "Zürich", "two\nlines", "00123"};

/// A small E-GSM network with awkward names, imported with a live plan that breaks a rule, and replanned.
class RealNetwork : public CliTest {
protected:
    void SetUp() override {
        folder.write("<b>&.csv",
                     "cell,site,lat,lon,azimuth,bcch,tch\n=1+1,H,47.5,8.2,0,1023,5\n<b>&,H,47.5,8.2,120,0,9\n"
                     "\"a,\"\"b\"\"\",H,47.5,8.2,240,20,\nZürich,L,47.51,8.21,,30,40;50\n\"two\nlines\",M,47."
                     "49,8.22,,60,\n"
                     "00123,N,47.49,8.19,,70,\n");
        json("import <b>&.csv -o live.retune");
        json("reconfigure live.retune --max-retunes 1 --iterations 5000 --threads 1 -o net.retune");
        json("export net.retune -o final.retune");
        project = loadProject("final.retune");
    }

    static CliRun python(const std::string& script, std::vector<std::string> arguments) {
        // Debian's own Python, which sees Debian's packages.
        arguments.insert(arguments.begin(),
                         {"/usr/bin/python3", sourceFile("tests/cli/readers/" + script).string()});
        CliRun result = runProgram(arguments);
        EXPECT_EQ(result.status, 0) << result.out;
        return result;
    }

    /// Draws with the real program, with no display. False when it was built without Qt.
    static bool draw(const std::string& file) {
        const CliRun result = runProgram({"env", "-u", "DISPLAY", "-u", "WAYLAND_DISPLAY", cliProgram(),
                                          "export", "net.retune", "-o", file});
        if (result.out.find("built without Qt") != std::string::npos)
            return false;
        EXPECT_EQ(result.status, 0) << result.out;
        return true;
    }

    Project project;
};

TEST_F(RealNetwork, TheLivePlanIsAuditedAndMendedWithinTheBudget) {
    EXPECT_GT(json("check live.retune", 1)["violations"], 0) << "1023 and 0 are adjacent";
    json("export net.retune --table all -o out.csv");
    EXPECT_EQ(json("check live.retune out.csv")["violations"], 0);
    const std::string order = contentOf("out-changes.csv");
    EXPECT_EQ(std::ranges::count(order, '\n'), 2) << order;
    EXPECT_THAT(order, HasSubstr("live,all-day,1,retune,"));
}

TEST_F(RealNetwork, QuestionsNameTheirFlags) {
    folder.write("bsic.csv", "cell,bsic\nA,12\n");
    folder.write("twice.csv", "cell,lat,lon\nA,1,2\nA,1,3\n");
    expectRefusal("import bsic.csv", "--bsic octal or decimal");
    expectRefusal("import twice.csv", "--merge");
    expectRefusal("import twice.csv --column colour=3", "there is no field");
    expectRefusal("import bsic.csv --bsic octal --band gsm900 --channels 100-130", "outside the band");
    expectRefusal("export net.retune --zone never -o x.csv", "there is no zone");
    EXPECT_EQ(json("import twice.csv --id cell,lon")["cells"], 2);
}

using ImportCommand = CliTest;

TEST_F(ImportCommand, WarningsStayWithTheProjectUntilTheyAreDismissed) {
    folder.write("cells.csv", "cell,site,bcch,TRX count,Hop type\nA,H,10,2,RF\nB,H,20,1,None\n");
    const auto warnings = json("import cells.csv -o net.retune")["warnings"];
    ASSERT_EQ(warnings.size(), 2);
    EXPECT_EQ(json("warnings net.retune")["warnings"], warnings);
    expectRefusal("warnings net.retune --dismiss 3", "the project has 2 warnings");
    json("warnings net.retune --dismiss 1");
    EXPECT_THAT(loadProject("net.retune").warnings, testing::ElementsAre(HasSubstr("hopping")));
    json("warnings net.retune --dismiss all -o checked.retune");
    EXPECT_THAT(loadProject("checked.retune").warnings, testing::IsEmpty());
    EXPECT_EQ(loadProject("net.retune").warnings.size(), 1);
}

TEST_F(ImportCommand, DismissingAWarningNeverOverwritesAFileOfAnotherFormat) {
    saveProject("net.retune", {.cells = {{.id = "A"}}, .warnings = {"Check the band."}});
    std::filesystem::rename("net.retune", "net.json");
    const std::string before = readBytes("net.json");
    expectRefusal("warnings net.json --dismiss all", "Add -o FILE.retune");
    EXPECT_EQ(readBytes("net.json"), before);
}

TEST_F(ImportCommand, ACellWhoseNameBeginsLikeATotalIsNoTotal) {
    folder.write("cells.csv", "cell,bcch,tch\nA,1,5\nTotal Depot 1,9,\n");
    folder.write("plan.csv", "cell,channel\nA,1\nGrand Rapids 1,5\nTotal Depot 2,6\nTotal cells: 3,\n");
    json("import cells.csv -o net.retune");
    const Project project = loadProject("net.retune");
    EXPECT_EQ(project.cellCount(), 2);
    EXPECT_THAT(loadPlans("plan.csv", project).at(0).unknownCells,
                testing::ElementsAre("Grand Rapids 1", "Total Depot 2"));
}

TEST_F(ImportCommand, SavedChoicesReadAFreshExportAndFlagsOverruleThem) {
    folder.write("old.csv", "Ding,Welle,Gebiet\nA,600,north\nB,610,south\n");
    folder.write("new.csv", "Gebiet,Ding,Welle\nnorth,A,602\nnorth,C,620\nsouth,B,610\n");
    json("import old.csv --id Ding --column bcch=Welle --where Gebiet=north --band dcs1800 --co-cell 4 "
         "--save-choices weekly.retune-import");
    json("import new.csv --choices weekly.retune-import --co-site 3 -o new.retune");
    const Project fresh = loadProject("new.retune");
    EXPECT_EQ(fresh.livePlan, (Plan{{602}, {620}}));
    EXPECT_EQ(fresh.spectrum.name, "dcs1800");
    EXPECT_EQ(std::pair(fresh.rules.coCell, fresh.rules.coSite), std::pair(4, 3));
    folder.write("changed.csv", "Gebiet,Ding,Kanal\nnorth,A,602\n");
    expectRefusal("import changed.csv --choices weekly.retune-import", "has no column \"Welle\"");
    expectRefusal("import old.csv --save-choices old.csv", ".retune-import");
}

TEST_F(ImportCommand, EachCellOfADualBandNetworkIsPlannedInItsOwnBand) {
    folder.write("cells.csv", "cell,site,bcch,tch\nA,H,1023,5\nB,H,0,600\nC,H,601,700\nD,H,885,\n");
    json("import cells.csv --band egsm900+dcs1800 -o net.retune");
    EXPECT_EQ(json("check net.retune", 1)["violations"], 2) << "1023 with 0, and 600 with 601";
    json("solve net.retune --iterations 5000 --threads 1 -o planned.retune");
    const Plan plan = loadProject("planned.retune").zones.at(0).plan.value();
    const auto high = testing::AllOf(testing::Ge(512), testing::Le(885));
    EXPECT_THAT(plan[0], testing::Each(testing::Not(high)));
    EXPECT_THAT(plan[1], testing::ElementsAre(testing::Not(high), 600));
    EXPECT_THAT(plan[2], testing::ElementsAre(high, high));
}

TEST_F(ImportCommand, ATotalBelowAPlanIsSkipped) {
    folder.write("cells.csv", "cell\nSum\nA\n");
    folder.write("plan.csv", "cell,channel\nA,1\nSum,5\nTotal,6\n");
    folder.write("zoned.csv",
                 "zone,cell,carrier,channel\nall-day,A,0,1\nall-day,Sum,0,5\nGrand total,,0,6\n");
    json("import cells.csv -o net.retune");
    for (const char* plan : {"plan.csv", "zoned.csv"}) {
        const auto plans = loadPlans(plan, loadProject("net.retune"));
        ASSERT_EQ(plans.size(), 1);
        EXPECT_EQ(plans[0].plan, (Plan{{5}, {1}}));
        EXPECT_THAT(plans[0].unknownCells, testing::IsEmpty());
    }
}

TEST_F(RealNetwork, OpenpyxlReadsTheWorkbookAndItsCopyReadsBack) {
    json("export net.retune -o out.xlsx");
    const auto sheets = python("workbook.py", {"dump", "out.xlsx"}).json();
    for (const char* name : {"Summary", "Plan", "Changes", "Violations"})
        EXPECT_TRUE(sheets.contains(name)) << name;
    for (int cell = 0; cell < project.cellCount(); ++cell) {
        const nlohmann::json row = {"all-day", awkwardNames[cell], 0, (*project.zones[0].plan)[cell][0]};
        EXPECT_EQ(std::count(sheets["Plan"].begin(), sheets["Plan"].end(), row), 1) << row;
    }
    json("import out.xlsx -o again.retune");
    EXPECT_EQ(loadProject("again.retune").livePlan, project.zones[0].plan);
    python("workbook.py", {"resave", "out.xlsx", "copy.xlsx"});
    EXPECT_EQ(loadPlans("copy.xlsx", project).at(0).plan, project.zones[0].plan);
}

TEST_F(RealNetwork, AWorkbookFromOpenpyxlImports) {
    python("workbook.py", {"make", "in.xlsx"});
    json("import in.xlsx --traffic in.xlsx --traffic-sheet traffic --zones 2 --keep-erlangs -o in.retune");
    const Project imported = loadProject("in.retune");
    EXPECT_EQ(imported.cells.at(0).id, "00123");
    EXPECT_EQ(imported.cells.at(1).id, "1E5");
    EXPECT_EQ(imported.zones.at(1), (Zone{"09h-17h", DemandUnit::Erlangs, {7.5, 7.5}, 540}));
}

TEST_F(RealNetwork, OgrinfoReadsGeoJsonAndKml) {
    for (const std::string file : {"out.geojson", "out.kml"}) {
        json("export net.retune -o " + file);
        const CliRun info = runProgram({"ogrinfo", "-ro", "-al", file});
        EXPECT_EQ(info.status, 0) << info.out;
        EXPECT_THAT(info.out, testing::AllOf(HasSubstr("Feature Count: 6"), HasSubstr("(8.2 47.5"),
                                             testing::Not(HasSubstr("ERROR"))));
        for (const std::string& name : awkwardNames)
            EXPECT_THAT(info.out, HasSubstr("(String) = " + name + "\n")) << file;
    }
}

TEST_F(RealNetwork, OsmoBscStartsAndReportsOurChannels) {
    json("export net.retune -o out.cfg");
    const auto stations = python("osmo_bsc.py", {"out.cfg"}).json();
    ASSERT_EQ(stations.size(), awkwardNames.size());
    for (int cell = 0; cell < project.cellCount(); ++cell) {
        EXPECT_EQ(stations[cell]["channels"].get<Channels>(), (*project.zones[0].plan)[cell]);
        EXPECT_EQ(stations[cell]["bsic"], project.cells[cell].bsic.value());
        EXPECT_EQ(stations[cell]["description"], cell == 4 ? "two lines" : awkwardNames[cell]);
    }
}

TEST_F(RealNetwork, PdftotextReadsTheReport) {
    if (!draw("out.pdf"))
        GTEST_SKIP() << "built without Qt";
    const CliRun text = runProgram({"pdftotext", "-layout", "out.pdf", "-"});
    EXPECT_EQ(text.status, 0);
    for (const char* words : {"The plan is valid: it keeps every rule", "Work order: Live plan", "estimate",
                              "=1+1", "<b>&", "a,\"b\"", "Zürich", "two lines"})
        EXPECT_THAT(text.out, HasSubstr(words));
}

TEST_F(RealNetwork, MapsAreDrawnWithNoDisplay) {
    if (!draw("out.png") || !draw("out.svg"))
        GTEST_SKIP() << "built without Qt";
    EXPECT_THAT(contentOf("out.png"), testing::StartsWith("\x89PNG"));
    const CliRun labels =
        runProgram({"/usr/bin/python3", "-c",
                    "import xml.etree.ElementTree as x; print(*x.parse('out.svg').getroot().itertext())"});
    EXPECT_THAT(labels.out, testing::AllOf(HasSubstr("<b>&"), HasSubstr("Zürich"), HasSubstr("1 km")));
}

using SharedNetworks = CliTest;

TEST_F(SharedNetworks, EachGoesFromImportToAValidPlanAndAnExport) {
    RETUNE_NEEDS_SHARED_FILES();
    std::filesystem::create_directory_symlink(sharedFile("data/real"), "real");
    for (const auto& [flags, cells] :
         {std::pair("real/town-cells.csv --traffic real/town-traffic.csv", 96),
          {"real/lavras-licences.csv --id num_estacao,azimute --merge --demand 2", 96},
          {"real/milan-cells.geojson --traffic real/milan-traffic.csv --traffic-column traffic=call_all "
           "--scale 0.03",
           4},
          {"real/opencellid-berlin.csv --where net=1", 809},
          {"real/city-stations.csv", 13'269}}) {
        SCOPED_TRACE(flags);
        EXPECT_EQ(json(std::string("import --band gsm900 -o net.retune ") + flags)["cells"], cells);
        json("solve net.retune --goal interference --iterations 2000 --threads 1 -o plan.csv");
        const auto exported = json("export net.retune --plan plan.csv -o net.geojson");
        EXPECT_EQ(exported["violations"], 0);
        EXPECT_EQ(exported["unserved"], 0);
    }
}

} // namespace
} // namespace retune::test
