#include "core/io/bytes/text.h"
#include "core/io/files.h"
#include "core/io/syntax/csv.h"
#include "tests/cli/cli_run.h"

namespace retune::test {
namespace {

using testing::HasSubstr;

class IdentityCommands : public CliTest {
protected:
    IdentityCommands() {
        std::filesystem::copy(sourceFile("resources/examples/lte-cells.csv"), "lte.csv");
        json("import lte.csv -o lte.retune");
    }
};

TEST_F(IdentityCommands, CheckNamesEachFindingAndTheCellBetweenAConfusion) {
    const auto audit = json("check lte.retune", 1);
    EXPECT_EQ(audit["collisions"], 1);
    EXPECT_EQ(audit["confusions"], 3);
    EXPECT_EQ(audit["top_clashes"], 2);
    EXPECT_THAT(run("check lte.retune").out,
                HasSubstr("Terrace-L18B and Stadium-L18A are both neighbours of cell Stadium-L18C"));
}

TEST_F(IdentityCommands, TheFrontHasAValidPlanForEachPointAndBeginsAtTheBound) {
    const auto result =
        json("reconfigure lte.retune --front --front-plans points --iterations 400000 --threads 1");
    ASSERT_GT(result["front"].size(), 3);
    EXPECT_EQ(result["front"][0]["retunes"], 5);
    EXPECT_EQ(result["retune_bound"], 5);
    EXPECT_LT(result["front"].back()["clashes"], result["front"][0]["clashes"]);
    for (const auto& point : result["front"])
        EXPECT_EQ(json("check lte.retune " + point["file"].get<std::string>())["clashes"], point["clashes"]);
}

TEST_F(IdentityCommands, APredictionGivesTheQualityOfEachFrequency) {
    json("import " + test::sourceFile("resources/examples/lte-cells.csv").string() + " -o harbour.retune");
    const auto quality = json("predict harbour.retune --radius 2 --resolution 200")["quality"][0];
    ASSERT_EQ(quality["frequencies"].size(), 2);
    EXPECT_EQ(quality["frequencies"][0]["frequency"], 1300);
    EXPECT_LT(quality["frequencies"][1]["area_below_9db"], quality["area_below_9db"]);
}

TEST_F(IdentityCommands, NewCellsArePlannedWithoutTouchingTheRest) {
    json("reconfigure lte.retune --prefer changes --iterations 100000 -o repaired.retune");
    Project repaired = loadProject("repaired.retune");
    repaired.livePlan = repaired.zones[0].plan;
    for (int cell = 0; cell < 3; ++cell)
        (*repaired.livePlan)[cell].clear();
    saveProject("grown.retune", repaired);
    const auto result = json("reconfigure grown.retune --keep-live --iterations 100000");
    EXPECT_EQ(result["retunes"], 0);
    EXPECT_EQ(result["added"], 3);
}

TEST_F(IdentityCommands, NoStepOfTheWorkOrderCreatesACollision) {
    json("reconfigure lte.retune --iterations 200000 -o new.retune");
    json("export new.retune --table changes -o order.csv");
    const Project project = loadProject("new.retune");
    const Table order = parseCsv(contentOf("order.csv"), ',', "order");
    ASSERT_GT(order.rowCount(), 20);
    Plan onAir = *project.livePlan;
    for (int row = 1; row < order.rowCount(); ++row) {
        const auto cell =
            std::ranges::find(project.cells, order.raw(row, 4), &Cell::id) - project.cells.begin();
        const std::optional<int> pci = parseInt(order.raw(row, 7));
        onAir[cell] = pci ? Channels{*pci} : Channels();
        for (const Handover& pair : project.rules.handovers)
            EXPECT_FALSE(pci && pair.from == cell && onAir[pair.to] == onAir[cell]) << "row " << row;
    }
    EXPECT_EQ(onAir, project.zones[0].plan);
}

TEST_F(IdentityCommands, ExportsSpeakOfPcis) {
    json("reconfigure lte.retune --prefer changes --iterations 100000 -o new.retune");
    for (const std::string file : {"map.geojson", "map.kml"}) {
        json("export new.retune -o " + file);
        EXPECT_THAT(contentOf(file), HasSubstr("pci"));
    }
    json("export new.retune -o book.xlsx");
    EXPECT_THAT(runInShell("python3 -m zipfile -e book.xlsx book && cat book/xl/workbook.xml").out,
                HasSubstr("Clashes"));
    expectRefusal("export new.retune -o bsc.cfg", "identities");
}

TEST_F(IdentityCommands, FourSectorsModThreeAreNamedAndGetTheBestPlan) {
    folder.write(
        "four.csv",
        "cell,site,azimuth,earfcn,pci\nA,S,0,1300,0\nB,S,90,1300,3\nC,S,180,1300,6\nD,S,270,1300,9\n");
    json("import four.csv -o four.retune");
    const auto result = json("reconfigure four.retune --iterations 20000 -o best.csv", 1);
    EXPECT_EQ(result["top_clashes"], 1);
    EXPECT_EQ(result["retunes"], 2);
    EXPECT_THAT(result["notes"].dump(), HasSubstr("A, B, C, D"));
    EXPECT_EQ(json("reconfigure four.retune --mod 4 --iterations 20000")["retunes"], 0);
}

TEST_F(IdentityCommands, TheIndependentCheckerAgreesOnAPublishedNetwork) {
    RETUNE_NEEDS_SHARED_FILES();
    const std::string instance = sharedFile("data/pci/pci_015_n0059_orig.txt").string();
    const auto ours = json("reconfigure " + instance + " --iterations 2000000 --threads 1 -o plan.csv");
    const CliRun checked =
        runProgram({"python3", "-B", sharedFile("tools/check_pci.py").string(), instance, "plan.csv"});
    ASSERT_EQ(checked.status, 0) << checked.out;
    EXPECT_EQ(checked.json()["clashes"], ours["clashes"]);
    EXPECT_EQ(checked.json()["changes"], ours["retunes"]);
}

} // namespace
} // namespace retune::test
