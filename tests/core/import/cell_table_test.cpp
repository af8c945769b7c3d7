#include "core/import/columns/radio_values.h"
#include "core/io/files.h"
#include "core/model/gsm_bands.h"
#include "tests/core/import/import_fixture.h"

namespace retune::test {
namespace {

using testing::HasSubstr;
using CellTable = ImportTest;

const std::string cleanCells = "cell,site,lat,lon,azimuth,bcch,tch,ncc,bcc\n"
                               "00123,Zürich,47.5,8.25,120,10,12;34,5,3\n"
                               "1E5,Zürich,47.5,8.25,240,20,,1,0\n"
                               "C,Lake,47.51,-8.2625,,30,56,0,7\n";

TEST_F(CellTable, ReadsTheCleanFile) {
    const Project project = cellsFrom(cleanCells);
    ASSERT_EQ(project.cellCount(), 3);
    EXPECT_EQ(project.cells[0].id, "00123");
    EXPECT_EQ(project.cells[1].id, "1E5");
    EXPECT_EQ(project.cells[0].location, (GeoPoint{47.5, 8.25}));
    EXPECT_EQ(project.cells[0].bsic, 43);
    EXPECT_EQ(project.cells[2].azimuth, std::nullopt);
    EXPECT_EQ(project.livePlan, (Plan{{10, 12, 34}, {20}, {30, 56}}));
    EXPECT_EQ(project.zones.at(0).demand, (std::vector<double>{3, 1, 2}));
    EXPECT_EQ(project.spectrum.name, "gsm900");
}

TEST_F(CellTable, EveryFormGivesTheCleanResult) {
    const std::string clean = formatProject(cellsFrom(cleanCells));
    const std::string rows = cleanCells.substr(cleanCells.find('\n') + 1);
    const std::string header = cleanCells.substr(0, cleanCells.find('\n') + 1);
    const std::map<std::string, std::string> forms = {
        {"titles and a footer", "Cell Report\nSite,North\nSave Time: 2024-03-01\nUser,admin\n\nCell\n" +
                                    cleanCells + "\nTotal 3 Records\n"},
        {"a second header", header + ",,deg,deg,deg,c1,c2,c3,c4\n" + rows},
        {"counter numbers, and a footer of two rows",
         header + ",,,,,001000,001001,,\n" + rows + ",,,,,,,,\nMade by,2024,,,,,,,\nTotal: 3,,,,,,,,\n"},
        {"a repeated header and empty rows", header + "\n,,,,,,,,\n" + header + rows},
        {"non-breaking spaces", "cell,site\u00A0,lat,lon,azimuth,bcch,tch,ncc,bcc\n\u00A000123\u00A0,"
                                "Zürich\u00A0,47.5\u00A0,8.25,120,\u00A010,12;\u00A034,5,3\n" +
                                    rows.substr(rows.find('\n') + 1)},
        {"numbered columns and octal",
         "CELL ID,Site Name,LATITUDE,LONGITUDE,Azimuth "
         "(deg),BCCH,TCH1,TCH2,BSIC\n00123,Zürich,47.5,8.25,120,10,12,34,53\n"
         "1E5,Zürich,47.5,8.25,240,20,NIL,-,10\nC,Lake,47.51,-8.2625,-1,30,56,,07\n"},
        {"a row per carrier", "cell,site,lat,lon,azimuth,TRX,ARFCN,BSIC\n00123,Zürich,47.5,8.25,120,2,34,5-"
                              "3\n00123,Zürich,47.5,8.25,120,0,10,5-3\n"
                              "1E5,Zürich,47.5,8.25,240,0,20,1-0\n00123,,,,,1,12,\nC,Lake,47.51,-8.2625,omni,"
                              "0,30,0-7\nC,Lake,47.51,-8.2625,omni,1,56,0-7\n"},
        {"a row per carrier with roles",
         "cell,site,lat,lon,azimuth,type,channel,bsic\n00123,Zürich,47.5,8.25,120,TCH,12,43\n00123,Zürich,47."
         "5,8.25,120,BCCH,10,43\n"
         "00123,Zürich,47.5,8.25,120,TCH,34,43\n1E5,Zürich,47.5,8.25,240,BCCH,20,8\nC,Lake,47.51,-8.2625,,"
         "TCH,56,7\nC,Lake,47.51,-8.2625,,BCCH,30,7\n"},
        {"German, in Windows-1252", "Zelle;Standort;L\xE4nge;Breite;Azimut;Kan\xE4le;BSIC\r\n00123;Z\xFCrich;"
                                    "8,25;47,5;120,0;10 12 34;43\r\n"
                                    "1E5;Z\xFCrich;8,25;47,5;240;20;8\r\nC;Lake;-8,2625;47,51;;30 56;7\r\n"},
        {"degrees, minutes and seconds",
         header +
             "00123,Zürich,47°30'0\"N,8°15'E,120,10,12;34,5,3\n1E5,Zürich,47N300000,E 8 15 0,240,20,,1,0\n"
             "C,Lake,47:30:36,8° 15′ 45″ W,N/A,30,56,0,7\n"}};
    for (const auto& [name, text] : forms) {
        SCOPED_TRACE(name);
        EXPECT_EQ(refusalOf([&, &form = text] { EXPECT_EQ(formatProject(cellsFrom(form)), clean); }),
                  "accepted");
    }
    std::string tabbed = cleanCells;
    std::ranges::replace(tabbed, ',', '\t');
    EXPECT_EQ(formatProject(cellsFrom(tabbed, "cells.xls")), clean);
}

TEST_F(CellTable, TheAccountNamesWhatWasSkipped) {
    cellsFrom("Cell report\ncell,lat,lon,colour\nname,deg,deg,\nA,1,2,red\nB,1,2.1,blue\nTotal 2 Records\n");
    for (const char* words :
         {"\"Cell report\" (row 1)", "\"name\" (row 3)", "\"Total 2 Records\" (row 6)",
          "the columns \"colour\"", "2 cells from 2 rows", "every cell gets 1 carrier", "estimated: "})
        EXPECT_THAT(account(), HasSubstr(words));
    EXPECT_TRUE(result.project.rules.estimated);
}

TEST_F(CellTable, ALastCellWithOnlyANameIsNoFooter) {
    EXPECT_EQ(cellsFrom("cell,lat,lon\nNorth Hill,1,2\nSouth Hill,,\n").cellCount(), 2);
}

TEST_F(CellTable, NamedCoordinatesAreReadWholeOrNotAtAll) {
    for (const char* written : {"Lat 33.91S Lon 18.41E", "lat/lon: -33.91, 18.41", "lon/lat: 18.41, -33.91",
                                "lat=-33,91 lon=18,41", R"({"lng": 18.41, "lat": -33.91, "alt": 5})",
                                "LatLng(-33.91, 18.41)", "latitude=-33.91&longitude=18.41"})
        EXPECT_EQ(parsePosition(written, false), (GeoPoint{-33.91, 18.41})) << written;
    for (const char* written : {"lat 33.91 south lon 18.41 east", "33.91 lat, 18.41 lon", "lat: lon: 5"})
        EXPECT_EQ(parsePosition(written, false), std::nullopt) << written;
}

TEST_F(CellTable, ALacMayBeHexadecimalAndAnUnreadableCiIsReported) {
    const Project project = cellsFrom("cell,lac,ci\nA,0x1A,7\nB,26,70000\nC,26,8\nD,26,9\n");
    EXPECT_EQ(project.properties.at("cell A LAC"), "26");
    EXPECT_THAT(project.warnings, testing::Contains(HasSubstr("\"70000\" (row 3)")));
}

TEST_F(CellTable, AsksWhereAFileIsAmbiguous) {
    expectQuestion("cell,bsic\nA,12\nB,53\n", ImportSetting::BsicFormat, "12 (row 2)");
    expectQuestion("cell,bcch\nA,600\nB,700\n", ImportSetting::Band, "DCS 1800 or PCS 1900");
    expectQuestion("what,where\nA,1\n", ImportSetting::Columns, "\"what\", \"where\"");
    options.bsicFormat = BsicFormat::Octal;
    EXPECT_EQ(cellsFrom("cell,bsic\nA,12\nB,53\n").cells[0].bsic, 10);
    options.cells.columns = {{Field::Id, {"WHAT"}}, {Field::Carriers, {"2"}}};
    EXPECT_EQ(cellsFrom("what,where\nA,4\n").zones[0].demand, std::vector<double>{4});
}

TEST_F(CellTable, BadRowsAreNamedAndOnlySkippedOnRequest) {
    const std::string cells =
        "cell,lat,lon\nA,x,2\nB,95,2\nC,1,\n,1,2\nE,1,2,3\nF,1,2\nG,1,3\nH,1,4\nI,1,5\nJ,1,6\n";
    for (const char* words : {"row 2: lat is \"x\"", "row 3: lat is \"95\"", "row 4", "row 5", "row 6"})
        expectQuestion(cells, ImportSetting::SkipBadRows, words);
    options.skipBadRows = true;
    EXPECT_EQ(cellsFrom(cells).cellCount(), 5);
    EXPECT_THAT(account(), HasSubstr("skipped: cells.csv: 5 rows cannot be used"));
    EXPECT_THAT(doubts(), testing::ElementsAre(HasSubstr("row 2, row 3")));
}

TEST_F(CellTable, RepeatsAreNamedAndOnlyMergedOnRequest) {
    const std::string cells = "cell,azimuth,carriers\nA,10,\nB,20,1\nA,30,2\n";
    expectQuestion(cells, ImportSetting::MergeRepeats, "\"A\" (rows 2 and 4)");
    options.mergeRepeats = true;
    EXPECT_EQ(cellsFrom(cells).zones[0].demand, (std::vector<double>{2, 1}));
    EXPECT_THAT(account(), HasSubstr("merged rows disagree"));
}

TEST_F(CellTable, ReadsOpenCellIdWithoutAHeaderAndFiltersIt) {
    const std::string cells =
        "GSM,1,2,30,7,0,13.1,52.1,900,1,1,1,1,0\nGSM,1,2,31,7,0,13.2,52.1,900,1,1,1,1,0\n"
        "LTE,1,2,31,9,0,13.3,52.1,900,1,1,1,1,0\nGSM,1,3,31,7,0,13.4,52.1,900,1,1,1,1,0\n";
    options.filters = {RowFilter::parse("net=2")};
    const Project project = cellsFrom(cells);
    ASSERT_EQ(project.cellCount(), 2);
    EXPECT_EQ(project.cells[1].id, "1-2-31-7");
    EXPECT_EQ(project.cells[1].location, (GeoPoint{52.1, 13.2}));
    EXPECT_THAT(account(), testing::AllOf(HasSubstr("\"LTE\" (row 3)"), HasSubstr("\"3\" (row 4)")));
}

TEST_F(CellTable, RecognisesSwappedCoordinates) {
    EXPECT_EQ(cellsFrom("id,lat,lon\nA,111.2,13.1\nB,111.3,13.2\n").cells[0].location,
              (GeoPoint{13.1, 111.2}));
    EXPECT_THAT(account(), HasSubstr("swapped"));
    EXPECT_EQ(cellsFrom("id,lat,lon\n,-,-\nA,4.7E+01,8\nB,4.8E+01,8\n").cells[0].location, (GeoPoint{47, 8}))
        << "an exponent is not the letter for east";
}

TEST_F(CellTable, TakesAGeoJsonPolygonAtItsCentre) {
    const Project project = cellsFrom(R"({"features": [{"properties": {"name": "007", "azimuth": null},
        "geometry": {"type": "Polygon", "coordinates": [[[8, 40], [10, 40], [10, 42], [8, 42], [8, 40]]]}}]})");
    EXPECT_EQ(project.cells.at(0).id, "007");
    EXPECT_EQ(project.cells[0].location, (GeoPoint{41, 9}));
}

TEST_F(CellTable, RefusesWhatItCannotRead) {
    EXPECT_THAT(refusalOf([&] { cellsFrom("\xD0\xCF\x11\xE0\xA1\xB1", "old.xls"); }),
                HasSubstr("save as .xlsx or .csv"));
    EXPECT_THAT(refusalOf([&] { cellsFrom("PK\x03\x04 cut short", "new.xlsx"); }), HasSubstr("damaged"));
    EXPECT_THAT(refusalOf([&] { cellsFrom(""); }), HasSubstr("is empty"));
    EXPECT_THAT(refusalOf([&] { cellsFrom("cell,lat,lon\n"); }), HasSubstr("no rows"));
}

TEST_F(CellTable, Channels1023And0AreAdjacentInEgsm) {
    const Spectrum spectrum = cellsFrom("cell,bcch\nA,1023\nB,0\n").spectrum;
    EXPECT_EQ(spectrum.name, "egsm900");
    EXPECT_EQ(stepOf(spectrum.numbering, 0) - stepOf(spectrum.numbering, 1023), 1);
    EXPECT_EQ(megahertzOf(spectrum, 1023), 934.8);
    EXPECT_EQ(megahertzOf(spectrum, 0), 935.0);
}

TEST(Bands, EndAtTheStandardsFrequencies) {
    for (const auto& [name, channel, megahertz] : {std::tuple("P-GSM", 124, 959.8),
                                                   {"R-GSM", 955, 921.2},
                                                   {"GSM 850", 251, 893.8},
                                                   {"GSM1800", 885, 1879.8},
                                                   {"pcs1900", 810, 1989.8}})
        EXPECT_EQ(megahertzOf(spectrumOf(gsmBandNamed(name).value()), channel), megahertz) << name;
    EXPECT_EQ(
        megahertzOf({.band = Band::range(1, 40), .firstMegahertz = 390.0125, .spacingMegahertz = 0.025}, 5),
        390.1125);
}

} // namespace
} // namespace retune::test
