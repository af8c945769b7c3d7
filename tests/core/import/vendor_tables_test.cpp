#include "core/import/choices/choices_file.h"
#include "core/io/files.h"
#include "core/model/gsm_bands.h"
#include "tests/core/import/dialects.h"
#include "tests/core/import/import_fixture.h"

namespace retune::test {
namespace {

using testing::AllOf;
using testing::ElementsAre;
using testing::HasSubstr;
using testing::IsEmpty;

class VendorTable : public ImportTest {
protected:
    std::vector<std::string> warningsFrom(const std::string& cells) {
        cellsFrom(cells);
        return doubts();
    }

    std::vector<std::string> idsFrom(const std::string& cells) {
        std::vector<std::string> ids;
        for (const Cell& cell : cellsFrom(cells).cells)
            ids.push_back(cell.id);
        return ids;
    }
};

TEST_F(VendorTable, HeadingsAreReadWordByWord) {
    const std::string rows = "\nOak1,Oak,47.5,8.2,30,12,40;61,3,4,2\nOak2,Oak,47.5,8.2,150,16,44,2,4,3\nElm1,"
                             "Elm,47.52,8.21,270,20,,1,5,1\n";
    const std::string clean =
        formatProject(cellsFrom("cell,site,lat,lon,azimuth,bcch,tch,carriers,ncc,bcc" + rows));
    for (const char* header :
         {"GSM Cell Name,BTS Name,Site Lat (WGS84),Site Long (WGS84),Antenna Direction,Frequency of "
          "BCCH,Non-BCCH ARFCN List,"
          "No. of TRX,PLMN Color Code,BS Colour Code",
          "userLabel,RSITE,GPS_LAT,GPS_LNG,ANTDIR,bcchArfcn,dchNo,#TRX,bsIdentityCodeNCC,bsIdentityCodeBCC",
          "小区名称,所属基站,纬度,经度,天线方向角,小区BCCH频点,非BCCH频点,配置载频数,网络色码,基站色码",
          "Имя сектора,Номер БС,Широта,Долгота,Азимут антенны,Частота BCCH,Частоты TCH,Кол-во TRX,NCC,BCC"})
        EXPECT_EQ(formatProject(cellsFrom(header + rows)), clean) << account();
}

TEST_F(VendorTable, HeadingsThatOnlyResembleAFieldAreLeftAlone) {
    const Project project =
        cellsFrom("Cell,BCCH Power,BCCH Type,Neighbour BCCH,BCCH ARFCN,TCH count,Antenna height,Tilt\n"
                  "A,43,COMB,77,12,14,25,2\nB,41,NCOMB,90,16,22,40,6\n");
    EXPECT_EQ(project.livePlan, (Plan{{12}, {16}}));
    EXPECT_THAT(doubts(), IsEmpty());
}

TEST_F(VendorTable, TheIdIsTheColumnThatTellsCellsApart) {
    EXPECT_THAT(idsFrom("Cell ID,Cell Name\n1,Oak1\n2,Oak2\n1,Elm1\n"), ElementsAre("Oak1", "Oak2", "Elm1"));
    EXPECT_THAT(idsFrom("Site,Cell ID\nOak,1\nOak,2\nElm,1\n"), ElementsAre("Oak-1", "Oak-2", "Elm-1"));
    EXPECT_THAT(idsFrom("Cell Name,CI,Azimuth\nOak,71,0\nOak,72,90\n"), ElementsAre("71", "72"));
    EXPECT_THAT(idsFrom("id,Cell,TRX ID,ARFCN\n1,Oak,0,10\n2,Oak,1,20\n"), ElementsAre("Oak"));
}

TEST_F(VendorTable, NoRemedyLosesMostOfTheCells) {
    expectQuestion("cell,Kennung,azimuth\nA,p,0\nA,q,90\nA,r,180\n", ImportSetting::Id,
                   "own value in \"Kennung\"");
    expectQuestion("cell,lat,lon\nA,x,1\nB,y,1\nC,1,1\n", ImportSetting::Columns, "row 2: lat is \"x\"");
    expectQuestion("cell,bcch\nA,10\nB,400\n", ImportSetting::Band, "\"400\" (row 3)");
    expectQuestion("7;47.5;8.2\n8;47.6;8.3\n", ImportSetting::Columns, "has no header row");
}

TEST_F(VendorTable, OtherRadiosAreCountedAndNeverBecomeGsmCells) {
    EXPECT_THAT(idsFrom("Cell,System,CH\nG,GSM 900,10\nU,WCDMA,10700\nL,LTE FDD,100\nM,4G,100\n"),
                ElementsAre("G"));
    EXPECT_THAT(account(), HasSubstr("1 UMTS, 2 LTE"));
    EXPECT_THAT(idsFrom("Cell,BCCH,PCI,EARFCN\nG,10,0,0\nH,20,0,0\nL,,0,1300\n"), ElementsAre("G", "H"));
    EXPECT_TRUE(plansIdentities(cellsFrom("Cell,physCellId,ARFCN\nL,1,100\nN,2,640000\n")));
    EXPECT_THAT(account(), HasSubstr("1 LTE, 1 NR"));
}

TEST_F(VendorTable, TwoBandsMakeOneProject) {
    const Project project =
        cellsFrom("cell,Band,bcch,tch\nA,GSM900,10,\nB,GSM900/DCS1800,20,700\nC,DCS1800,,\n");
    EXPECT_EQ(project.spectrum.name, "gsm900+dcs1800");
    EXPECT_EQ(project.cells[0].blocked, Band::range(512, 885).channels());
    EXPECT_EQ(project.cells[1].blocked, Band::parse("512-699,701-885").channels());
    EXPECT_THAT(project.cells[1].locked, ElementsAre(700));
    EXPECT_EQ(project.cells[2].blocked, Band::range(1, 124).channels());
    EXPECT_EQ(megahertzOf(project.spectrum, 512), 1805.2);
    EXPECT_EQ(megahertzOf(cellsFrom("cell,bcch\nA,130\nB,512\n").spectrum, 512), 1930.2);
    EXPECT_EQ(cellsFrom("cell,Frequency,bcch\nA,1800,600\n").spectrum.name, "dcs1800");
    EXPECT_FALSE(gsmBandNamed("dcs1800+pcs1900"));
}

TEST_F(VendorTable, NeighboursMayBeColumns) {
    for (const char* cells :
         {"cell,Neighbours\nA,B;C\nB,\nC,B\n", "cell,NCELL_1,NCELL_2\nA,B,C\nB,,\nC,B,Far\n",
          "CELL,LAC,CI,LAC_N_1,CI_N_1,LAC_N_2,CI_N_2\nA,1,5,1,6,2,6\nB,1,6,,,,\nC,2,6,1,6,0,0\n"})
        EXPECT_THAT(cellsFrom(cells).rules.handovers,
                    ElementsAre(Handover{0, 1}, Handover{0, 2}, Handover{2, 1}))
            << cells;
}

TEST_F(VendorTable, KeepsTheCellIdentity) {
    EXPECT_EQ(cellsFrom("CI\n4711\n").properties.at("cell 4711 CI"), "4711");
    for (const std::string cgi : {"262-01-26-255", "26201001A00FF"})
        EXPECT_THAT(cellsFrom("cell,CGI\nA," + cgi).properties,
                    ElementsAre(testing::Pair("cell A CI", "255"), testing::Pair("cell A LAC", "26")));
}

TEST_F(VendorTable, RowsOfOneCell) {
    EXPECT_THAT(cellsFrom("Cell,TRX No\nA,0\nA,1\nB,0\nA,2\n").zones[0].demand, ElementsAre(3, 1));
    EXPECT_EQ(cellsFrom("Cell,TRX type,Frequency\nA,Non-BCCH,30\nA,BCCH,10\n").livePlan, (Plan{{10, 30}}));
    options.mergeRepeats = true;
    EXPECT_EQ(cellsFrom("cell,bcch\nA,10\nA,30\n").livePlan, (Plan{{10}}));
    EXPECT_THAT(doubts(), ElementsAre(HasSubstr("the first was kept")));
}

TEST_F(VendorTable, NumbersThatStandForNoChannel) {
    EXPECT_EQ(cellsFrom("cell,bcch,tch1,tch2\nA,10,0,0\nB,65535,-1,255\nC,20,40,0\n").livePlan,
              (Plan{{10}, {}, {20, 40}}));
    EXPECT_THAT(doubts(), IsEmpty());
    EXPECT_EQ(cellsFrom("cell,bcch,tch1,tch2\nA,980,0,\nB,20,40,50\n").livePlan,
              (Plan{{980, 0}, {20, 40, 50}}));
    EXPECT_THAT(doubts(), IsEmpty());
    EXPECT_THAT(warningsFrom("cell,bcch\nA,0\nB,20\n"), ElementsAre(HasSubstr("\"A\" (row 2)")));
}

TEST_F(VendorTable, PositionsInEveryForm) {
    for (const char* cells : {"cell;X;Y\nA;8.5;47.25\nB;8.6;47.3\n", "cell;WKT\nA;POINT (8.5 47.25)\n",
                              "cell;Coordinates\nA;47.25, 8.5\n", "cell;Lon/Lat\nA;8.5 47.25\n",
                              "cell;Wo\nA;{lat: 47.25, lng: 8.5}\n"})
        EXPECT_EQ(cellsFrom(cells).cells[0].location, (GeoPoint{47.25, 8.5})) << cells;
}

TEST_F(VendorTable, EachDoubtIsAWarningThatNamesItsPlace) {
    for (const auto& [cells, kind, place] :
         {std::tuple("cell,bcch,Zork\nA,10,30;40\nB,20,50\n", "channels", "\"Zork\""),
          {"cell,site,Zork\nA,H,0\nB,H,120\nC,H,240\n", "azimuths", "\"Zork\""},
          {"cell,Zork,Zerk\nA,47.512,8.201\nB,47.533,8.25\n", "positions", "\"Zork\", \"Zerk\""},
          {"cell,Zork\nOak1,Oak\nOak2,Oak\nElm1,Elm\n", "sites", "\"Zork\""},
          {"cell,Zork\nA,B\nB,A;C\nC,A\n", "neighbours", "\"Zork\""},
          {"cell,Zork\nA,2\nB,4\nC,2\n", "count of carriers", "\"Zork\""},
          {"cell,bcch,TRXs\nA,10,1\nB,20,3\n", "disagrees", "\"B\" (row 3)"},
          {"cell,x,y\nA,0,0\nB,3,4\n", "4 metres wide", "\"x\", \"y\""},
          {"cell,site,lat,lon\nA,Oak Hill,1,2\nB,OAK-HILL,1,2\n", "two ways", "\"OAK-HILL\" (row 3)"},
          {"cell,site,lat,lon\nA,Oak,1,2\nB,Oak_DCS,1,2\n", "one position", "\"Oak_DCS\" (row 3)"},
          {"cell,Cell State\nA,ACTIVE\nB,HALTED\n", "inactive", "\"B\" (row 3)"},
          {"cell,FH Mode\nA,NO_FH\nB,BaseBand_FH\n", "hopping", "\"B\" (row 3)"}}) {
        EXPECT_THAT(warningsFrom(cells), ElementsAre(AllOf(HasSubstr(kind), HasSubstr(place)))) << cells;
        EXPECT_EQ(parseProject(formatProject(result.project), "saved").warnings, result.project.warnings);
    }
    options.cells.columns[Field::Tch] = {};
    EXPECT_THAT(warningsFrom("cell,bcch,Zork\nA,10,30;40\nB,20,50\n"), IsEmpty())
        << "the planner chose to ignore them";
}

TEST_F(VendorTable, TrafficIsFoundByLabelAndMissingHoursAreNamed) {
    std::string traffic = "Start Time,Object,SDCCH Traffic (Erl),Traffic Volume on TCH (Erl)\n";
    for (int hour = 3; hour < 21; ++hour)
        traffic += fmt::format("{}:00,\"BSC=1/Cell Index=7, Label=Oak\",9,2\n", hour);
    options.traffic.path = folder.write("traffic.csv", traffic);
    options.keepErlangs = true;
    EXPECT_THAT(warningsFrom("cell,traffic\nOak,5\n7,1\n"),
                ElementsAre(HasSubstr("00:00 to 02:00, 21:00 to 23:00")));
    EXPECT_THAT(result.project.zones[0].demand, ElementsAre(2, 1));
}

TEST_F(VendorTable, RecognisesLegacyEncodings) {
    for (const auto& [name, encoding] : {std::pair("东湖", "GBK"),
                                         {"台北車站", "BIG5"},
                                         {"新宿さくら", "CP932"},
                                         {"Заречье", "CP1251"},
                                         {"ТВЕРЬ", "CP1251"},
                                         {"Заречье", "KOI8-R"},
                                         {"Заречье", "CP866"},
                                         {"Conceição", "CP1252"},
                                         {"Ærø", "CP1252"},
                                         {"Äänekoski", "CP1252"}})
        EXPECT_THAT(idsFrom(encoded(fmt::format("cell,bcch\n{}_1,10\n", name), encoding)),
                    ElementsAre(name + std::string("_1")))
            << encoding;
}

TEST(ImportChoices, ComeBackTheSameAndNameWhatIsWrong) {
    const ImportOptions read = parseChoices(formatChoices(
        {.cells = {"last-week.csv", {"GBK", '\t', "GSM"}, {{Field::Id, {"a,b", "2"}}, {Field::Tch, {}}}},
         .filters = {RowFilter::parse("State!=off,planned")},
         .bsicFormat = BsicFormat::Octal,
         .days = DaysUsed::Weekends,
         .scale = 1.0 / 3,
         .channels = Band::parse("1-5,9"),
         .neighbourGaps = {2, 1, 2, 1},
         .estimate = false}));
    EXPECT_TRUE(read.cells.path.empty());
    EXPECT_EQ(read.cells.format, (TableFormat{"GBK", '\t', "GSM"}));
    EXPECT_EQ(read.cells.columns, (ColumnChoices{{Field::Id, {"a,b", "2"}}, {Field::Tch, {}}}));
    EXPECT_THAT(read.filters, ElementsAre(RowFilter::parse("State!=off,planned")));
    EXPECT_EQ(std::tuple(read.bsicFormat, read.days, read.scale, read.estimate),
              std::tuple(std::optional(BsicFormat::Octal), DaysUsed::Weekends, 1.0 / 3, false));
    EXPECT_EQ(read.channels, Band::parse("1-5,9"));
    EXPECT_THAT(read.neighbourGaps, ElementsAre(2, 1, 2, 1));
    for (const auto& [member, words] : {std::pair(R"("zones": 99)", "zones"),
                                        {R"("zonse": 3)", "zonse"},
                                        {R"("bsic": "hex")", "octal, decimal"}})
        EXPECT_THAT(refusalOf([&, text = member] {
                        parseChoices(fmt::format(R"({{"format": "retune-import", "version": 1, {}}})", text));
                    }),
                    HasSubstr(words));
}

} // namespace
} // namespace retune::test
