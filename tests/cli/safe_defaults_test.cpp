// From a planner's tables to a work order that could go on air, with no flags.
#include "core/io/bytes/disk.h"
#include "core/io/files.h"
#include "tests/cli/cli_run.h"

namespace retune::test {
namespace {

using testing::Contains;
using testing::HasSubstr;
using testing::Not;

class SafeDefaults : public CliTest {
protected:
    static constexpr const char* briefly = " --iterations 20000 --threads 1";

    /// Two blocks, 20-29 and 70-74. Oak-1 and Elm-1 are neighbours on one BCCH.
    static void writeTwoBlocks() {
        writeBytes("cells.csv",
                   "cell,site,bsc,bcch,tch,ncc,bcc\n"
                   "Oak-1,Oak,West,20,70,1,1\nOak-2,Oak,West,24,74,1,2\nElm-1,Elm,East,20,29,1,3\n");
        writeBytes("neighbours.csv", "cell,neighbour\nOak-1,Elm-1\nOak-2,Elm-1\n");
    }

    static std::vector<std::string> assumptionsOf(const std::string& line, int status = 0) {
        return json(line, status)["assumptions"];
    }

    static Plan repaired(const std::string& flags = "") {
        json("day a.retune --prefer changes -o b.retune" + flags + briefly);
        return loadProject("b.retune").zones[0].plan.value();
    }
};

TEST_F(SafeDefaults, ARepairStaysInTheBlocksOnAirUntilTheLicenceIsEntered) {
    writeTwoBlocks();
    json("import cells.csv --neighbours neighbours.csv -o a.retune");
    EXPECT_EQ(loadProject("a.retune").spectrum.band.toString(), "20-29,70-74");
    EXPECT_THAT(assumptionsOf("check a.retune", 1),
                testing::ElementsAre(HasSubstr("in use on air: 20-29,70-74")));
    repaired();
    EXPECT_THAT(assumptionsOf("export b.retune -o plan.csv"), testing::SizeIs(1));

    repaired(" --channels 10-40,60-80");
    EXPECT_THAT(assumptionsOf("check b.retune"), testing::IsEmpty());
}

TEST_F(SafeDefaults, ALicenceOutsideTheGsmBandIsRefused) {
    writeTwoBlocks();
    json("import cells.csv -o a.retune");
    EXPECT_THAT(json("day a.retune --channels 10-200", 2).dump(), HasSubstr("125-200 are not in P-GSM 900"));
}

TEST_F(SafeDefaults, ALicenceForOneBandDoesNotDrawCellsFromTheOther) {
    writeBytes("cells.csv", "cell,bcch\nLow,20\nHigh,600\n");
    json("import cells.csv --channels 10-50 -o a.retune");
    EXPECT_THAT(json(std::string("day a.retune") + briefly, 1).dump(), HasSubstr("switches off cell High"));
}

TEST_F(SafeDefaults, ALockedBcchStaysTheBcchInAFreshPlan) {
    writeBytes("cells.csv", "cell,bcch,tch,locked\nA,33,19,yes\nB,25,29,\n");
    json("import cells.csv --band gsm900 -o a.retune");
    json(std::string("solve a.retune -o b.retune") + briefly);
    Project project = loadProject("b.retune");
    ASSERT_EQ(project.zones[0].plan.value()[0], (Channels{33, 19}));
    project.zones[0].plan.value()[0] = {19, 33};
    saveProject("b.retune", project);
    EXPECT_EQ(json("check b.retune", 1)["broken"][0]["rule"], "locked_bcch");
}

TEST_F(SafeDefaults, AFilteredCellCountsForTheCellsThatItNamesAndForThoseOnItsSite) {
    writeBytes("cells.csv", "cell,site,bsc,bcch,tch,neighbours\nA,a,1,10,20,B\nB,b,1,12,22,A\nC,c,1,14,24,A\n"
                            "Y,y,2,12,30,B\nZ,c,2,40,25,\n");
    json("import cells.csv --where bsc=1 --channels 10-26 -o a.retune");
    const std::string broken = json("check a.retune", 1)["broken"].dump();
    EXPECT_THAT(broken, HasSubstr("Cell B on channel 12 is too close to its neighbour Y"));
    EXPECT_THAT(broken, HasSubstr("Cell C on channel 24 is too close to its neighbour Z"));
}

TEST_F(SafeDefaults, BlocksJoinWhereChannelNumbersWrap) {
    writeBytes("cells.csv", "cell,bcch\nA,1021\nB,1\nC,40\n");
    json("import cells.csv -o a.retune");
    EXPECT_EQ(loadProject("a.retune").spectrum.band, Band::parse("0-1,40,1021-1023"));
}

TEST_F(SafeDefaults, AWholeBandThatIsPartlyUsedIsAWarningInOldProjectsToo) {
    writeTwoBlocks();
    EXPECT_THAT(
        json("import cells.csv --neighbours neighbours.csv --band gsm900 -o a.retune")["warnings"].dump(),
        HasSubstr("uses only the channels 20-29,70-74"));
    Project old = loadProject("a.retune");
    old.spectrum.bandSource.reset();
    saveProject("a.retune", old);
    EXPECT_THAT(assumptionsOf("check a.retune", 1),
                Contains(HasSubstr("whole band (1-124) is taken as licensed")));
    EXPECT_THAT(assumptionsOf("check a.retune --channels 1-124", 1), testing::IsEmpty());
}

TEST_F(SafeDefaults, AVerdictSaysWhatIsKnownOfTheNeighbours) {
    writeTwoBlocks();
    EXPECT_THAT(json("import cells.csv -o a.retune")["warnings"].dump(),
                HasSubstr("no neighbours are known"));
    json("warnings a.retune --dismiss all");
    EXPECT_THAT(assumptionsOf("check a.retune"), Contains(HasSubstr("No neighbours are known")));
    EXPECT_THAT(run("day a.retune" + std::string(briefly)).out, HasSubstr("no neighbours known"));

    writeBytes("neighbours.csv", "cell,neighbour\nOak-2,Elm-1\nOak-1,Oak-2\n");
    json("import cells.csv --neighbours neighbours.csv -o a.retune");
    EXPECT_THAT(assumptionsOf("check a.retune"), Contains(HasSubstr("is known for cell Oak-1")));

    writeBytes("placed.csv", "cell,latitude,longitude,bcch\nA,50,8,1\nB,50.01,8,3\n");
    json("import placed.csv -o a.retune");
    EXPECT_THAT(assumptionsOf("check a.retune"), Contains(HasSubstr("neighbours are only estimated")));

    json("new --size 2x2 --demand 1 -o grid.retune");
    EXPECT_THAT(assumptionsOf("solve grid.retune"), testing::IsEmpty());
}

TEST_F(SafeDefaults, ACellThatAFilterDropsStillCountsAsANeighbour) {
    writeTwoBlocks();
    json("import cells.csv --neighbours neighbours.csv --where bsc=West --channels 20-29,70-74 -o a.retune");
    const auto audit = json("check a.retune", 1);
    EXPECT_EQ(
        audit["broken"].at(0)["message"],
        "Cell Oak-1 on channel 20 is too close to its neighbour Elm-1 outside the project, on channel 20");
    EXPECT_THAT(audit["assumptions"].dump(), HasSubstr("filtered out 1 row"));
    for (const Channels& channels : repaired())
        EXPECT_THAT(channels, testing::Each(testing::AllOf(Not(20), Not(29))));
}

TEST_F(SafeDefaults, ANeighbourListMayGiveTheChannelsOfCellsOutsideTheTable) {
    writeBytes("cells.csv", "cell,bcch,ncc,bcc\nA,10,1,1\nB,12,1,2\n");
    for (const char* heading :
         {"cell,neighbour,Neighbour BCCH,Neighbour NCC,Neighbour BCC", "cell,neighbour,BCCH,NCC,BCC"}) {
        writeBytes("list.csv",
                   std::string(heading) + "\nA,B,12,1,2\nA,Far,12,1,2\nB,Other,12,4,4\nB,Vague,,,\n");
        json("import cells.csv --neighbours list.csv -o a.retune");
        const auto audit = json("check a.retune", 1);
        EXPECT_EQ(audit["violations"], 2) << heading;
        EXPECT_THAT(audit["broken"].dump(), HasSubstr("Cells B and Far are both neighbours of cell A"));
        EXPECT_THAT(audit["assumptions"].dump(),
                    HasSubstr("1 relation to cells outside the project could not be checked"));
    }
    writeBytes("list.csv", "cell,BCCH,neighbour\nA,10,B\nB,12,Far\n");
    json("import cells.csv --neighbours list.csv -o a.retune");
    json("check a.retune");
}

TEST_F(SafeDefaults, ThePciOfAnOutsideNeighbourIsNeitherACollisionNorAConfusion) {
    writeBytes("cells.csv", "cell,earfcn,pci\nA,1300,1\nB,1300,2\n");
    writeBytes("list.csv",
               "cell,neighbour,Target PCI,Target EARFCN\nA,B,2,1300\nA,Far,2,1300\nA,Low,1,6300\n");
    json("import cells.csv --neighbours list.csv --channels 1-3 -o a.retune");
    EXPECT_THAT(json("check a.retune", 1)["broken"].at(0)["message"].get<std::string>(),
                HasSubstr("Confusion: cell B"));
    EXPECT_EQ(repaired(), (Plan{{1}, {3}}));
}

TEST_F(SafeDefaults, ANeighbourOnAnotherBscIsAvoidedAndExportedAgain) {
    writeBytes("bsc.cfg", "network\n bts 0\n  band GSM900\n  base_station_id_code 9\n"
                          "  neighbor lac-ci 7 70 arfcn 5 bsic 12\n  neighbor lac 8 arfcn 6 bsic any\n"
                          "  trx 0\n   arfcn 5\n");
    json("import bsc.cfg --channels 5-7 -o a.retune");
    EXPECT_EQ(repaired(), (Plan{{7}}));
    json("export b.retune -o new.cfg");
    EXPECT_THAT(contentOf("new.cfg"),
                HasSubstr("neighbor lac-ci 7 70 arfcn 5 bsic 12\n  neighbor lac 8 arfcn 6 bsic any\n"));
}

TEST_F(SafeDefaults, TrafficNeitherAddsTrxsNorRemovesThemFromAStaticPlan) {
    writeBytes("traffic.csv", "cell,erlangs\nBusy,20\nIdle,0.5\n");
    for (const char* table :
         {"cell,TRX count,bcch,tch\nBusy,2,1,11\nIdle,2,4,14\n", "cell,bcch,tch\nBusy,1,11\nIdle,4,14\n"}) {
        writeBytes("cells.csv", table);
        json("import cells.csv --traffic traffic.csv --channels 1-40 -o a.retune");
        EXPECT_EQ(repaired(), (Plan{{1, 11}, {4, 14}}));
        EXPECT_EQ(json("check b.retune")["needs_trxs"],
                  nlohmann::json::parse(R"([{"cell": "Busy", "installed": 2, "needed": 4}])"));

        json("import cells.csv --traffic traffic.csv --channels 1-40 --expand -o a.retune");
        EXPECT_EQ(repaired()[0].size(), 4U);
        EXPECT_THAT(json("check b.retune")["needs_trxs"], testing::IsEmpty());
    }
}

TEST_F(SafeDefaults, APlanThatMissesALimitIsNotWritten) {
    writeTwoBlocks();
    json("import cells.csv --neighbours neighbours.csv -o a.retune");
    for (const std::string command : {"day a.retune --max-retunes 0", "day a.retune --max-live-retunes 0",
                                      "reconfigure a.retune --max-retunes 0", "day a.retune --keep-bcch",
                                      "day a.retune --method sequential --max-live-retunes 0"}) {
        const auto answer = json(command + " -o plan.csv" + briefly, 1);
        EXPECT_EQ(answer["valid"], false) << command;
        EXPECT_FALSE(std::filesystem::exists("plan.csv")) << command;
    }
    EXPECT_THAT(run("day a.retune --method sequential --max-retunes 9").err,
                HasSubstr("does not search within a limit"));
    expectRefusal("day a.retune --method cres --front", "cannot trace the trade-off");
}

TEST_F(SafeDefaults, TheDefaultGoalJudgesAsItDoesWhenItIsNamed) {
    json("new --size 2x1 --erlangs 9 -o a.retune");
    writeBytes("plan.csv", "zone,cell,carrier,channel\nday,1,0,1\nday,2,0,3\n");
    EXPECT_EQ(json("check a.retune plan.csv", 1), json("check a.retune plan.csv --goal span", 1));
}

TEST_F(SafeDefaults, OptimalSaysWhatIsProvenAndAMissingBoundIsNamed) {
    json("new --size 2x1 --demand 2 -o a.retune");
    EXPECT_EQ(json("solve a.retune")["proven"], "no plan has a smaller span");
    writeBytes("placed.csv", "cell,latitude,longitude,bcch\nA,50,8,1\nB,50.01,8,2\n");
    json("import placed.csv -o b.retune");
    EXPECT_THAT(run("day b.retune" + std::string(briefly)).out, HasSubstr("no lower bound is known"));
}

TEST_F(SafeDefaults, ANewCellGetsItsBsicInTheWorkOrderAndKeepsItOnAir) {
    writeBytes("cells.csv", "cell,bcch,ncc,bcc\nOld,10,3,0\nVague,14,,\nNew,,,\n");
    json("import cells.csv -o a.retune");
    repaired();
    json("export b.retune --table changes -o order.csv");
    EXPECT_THAT(contentOf("order.csv"), HasSubstr("change BSIC,New,0,,,,bsic_changes,,,3,"));
    json("export b.retune --table cells -o table.csv");
    json("import table.csv -o exported.retune");
    json("set-live b.retune -o done.retune");
    for (int cell = 0; cell < 3; ++cell)
        EXPECT_EQ(loadProject("done.retune").cells[cell].bsic,
                  loadProject("exported.retune").cells[cell].bsic.value());
}

} // namespace
} // namespace retune::test
