#include "core/io/osmo_bsc_reader.h"
#include "tests/support/paths.h"
#include "tests/support/refusal.h"

#include <fmt/format.h>
#include <gmock/gmock.h>

namespace retune::test {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;

/// A BTS with a TRX for each channel, after the lines in `settings`.
std::string btsSection(int number, const std::string& settings, const Channels& channels) {
    std::string text = fmt::format(" bts {}\n  {}\n", number, settings);
    for (int trx = 0; trx < sizeOf(channels); ++trx)
        text += fmt::format("  trx {}\n   arfcn {}\n", trx, channels[trx]);
    return text;
}

/// Each row as "heading=value" for its filled fields.
std::vector<std::string> configuredRows(const std::string& text) {
    const Table table = parseOsmoBsc(text, "bsc.cfg").table;
    std::vector<std::string> rows;
    for (int row = 1; row < table.rowCount(); ++row) {
        std::string& fields = rows.emplace_back();
        for (int column = 0; column < table.width(0); ++column)
            if (!table.at(row, column).empty())
                fields += fmt::format("{}={},", table.at(0, column), table.at(row, column));
    }
    return rows;
}

TEST(OsmoBscReader, NoTwoStationsGetOneName) {
    const std::string text =
        "network\n" + btsSection(0, "description bts1\n  band 900", {10}) + btsSection(1, "band 900", {10});
    EXPECT_THAT(configuredRows(text), ElementsAre(HasSubstr("cell=bts1,"), HasSubstr("cell=bts1 (2),")));
}

TEST(OsmoBscReader, ReadsEachBtsAndNothingOfOtherSections) {
    const std::string text =
        "cs7 instance 0\n description link\nnetwork\n" +
        btsSection(0,
                   "description Old  Mill\n  band GSM-900\n  location_area_code 0x001f\n  cell_identity 7\n"
                   "  base_station_id_code 43\n  ipa unit-id 9 0\n  si2quater neighbor-list add earfcn 5",
                   {980, 4, 9}) +
        btsSection(1, "band 1900\n  ipa unit-id 9 1", {600}) +
        " mgw 0\n  description gateway\nmsc 0\n description core\n";
    const std::vector<std::string> rows = configuredRows(text);
    EXPECT_THAT(
        rows,
        ElementsAre("cell=Old Mill,site=unit-id "
                    "9,band=egsm900,carriers=3,bcch=980,tch=4;9,ncc=5,bcc=3,lac=31,ci=7,neighbour 1=bts1,",
                    "cell=bts1,site=unit-id 9,band=pcs1900,carriers=1,bcch=600,neighbour 1=Old Mill,"));
    EXPECT_THAT(parseOsmoBsc(text, "bsc.cfg").warnings, testing::IsEmpty());
    const ScratchFolder folder;
    EXPECT_EQ(readTable(folder.write("backup.txt", text)).kind, TableFile::Kind::OsmoBsc);
    EXPECT_EQ(readTable(folder.write("cells.cfg", "network\nbts 1\nbts 2\n")).kind, TableFile::Kind::Text);
}

TEST(OsmoBscReader, ReadsAFileWithoutIndentation) {
    EXPECT_THAT(
        configuredRows("network\r\nbts 0\r\ndescription A\r\ntrx 0\r\narfcn 3\r\nmsc 0\r\ndescription B\r\n"),
        ElementsAre("cell=A,carriers=1,bcch=3,"));
}

TEST(OsmoBscReader, FindsNeighboursByEveryKindOfName) {
    const auto identity = [](int lac, int ci) {
        return fmt::format("location_area_code {}\n  cell_identity {}\n  ", lac, ci);
    };
    const std::string text =
        btsSection(0, identity(5, 1) + "neighbor lac 6\n  neighbor cgi-ps 1 1 5 0 2\n  neighbor bts 1", {1}) +
        btsSection(1, identity(5, 2) + "neighbor cgi 1 1 5 1\n  neighbor lac-ci 8 8", {3}) +
        btsSection(2, identity(6, 3) + "neighbor-list mode manual\n  neighbor-list add arfcn 3", {5}) +
        btsSection(3, "neighbor bts 0\n  no neighbor bts 0\n  neighbor-list mode manual", {7});
    using testing::EndsWith;
    EXPECT_THAT(configuredRows(text), ElementsAre(EndsWith("ci=1,neighbour 1=bts2,neighbour 2=bts1,"),
                                                  EndsWith("ci=2,neighbour 1=bts0,"),
                                                  EndsWith("ci=3,neighbour 1=bts1,"), EndsWith("bcch=7,")));
    EXPECT_THAT(parseOsmoBsc(text, "bsc.cfg").warnings,
                ElementsAre(HasSubstr(
                    "whose channels it does not give, were left out of 1 cell, starting with \"bts1\"")));
}

TEST(OsmoBscReader, WarnsOfHoppingAndLockedTransceivers) {
    const std::string text = btsSection(0, "description A", {1, 5}) +
                             "   timeslot 0\n    hopping enabled 1\n   timeslot 1\n    hopping enabled 0\n" +
                             btsSection(1, "description B", {9, 13}) + "   rf_locked 1\n" +
                             btsSection(2, "description B", {17}) + "   rf_locked 1\n  trx 1\n   arfcn 21\n";
    EXPECT_THAT(configuredRows(text),
                ElementsAre(HasSubstr("bcch=1,tch=5,"), HasSubstr("cell=B (bts1),carriers=1,bcch=9,n"),
                            HasSubstr("cell=B (bts2),carriers=0,n")));
    EXPECT_THAT(parseOsmoBsc(text, "bsc.cfg").warnings,
                ElementsAre(HasSubstr("hopping is enabled in 1 cell, starting with \"A\""),
                            HasSubstr("left out of 1 cell"), HasSubstr("BCCH TRX is locked")));
}

TEST(OsmoBscReader, ErrorsNameTheLine) {
    const std::vector<std::pair<std::string, std::string>> faults = {
        {"network\n", "has no \"bts\" section"},
        {btsSection(0, "", {1024}), "line 4: \"arfcn\" needs a whole number from 0 to 1023"},
        {btsSection(0, "band DCS1800", {12}), "line 3: ARFCN 12 is not in the band"},
        {btsSection(0, "band LTE", {12}), "line 2: the band must be"},
        {btsSection(0, "base_station_id_code", {1}), "line 2"},
        {btsSection(0, "arfcn 4", {1}), "line 2: \"arfcn\" stands outside"},
        {btsSection(0, "neighbor cell 4", {1}), "line 2: a neighbour is named by"},
        {btsSection(0, "", {1}) + "  trx 1\n", "line 5: TRX 1 of BTS 0 has no \"arfcn\""},
        {btsSection(0, "", {1}) + "  trx 2\n", "line 5: the TRXs of a BTS must be numbered in order"},
        {btsSection(0, "", {1}) + btsSection(0, "", {2}), "line 5: BTS 0 comes twice"},
        {btsSection(0, "", {1}) + " bts 1\n", "line 5: BTS 1 has no \"trx\""}};
    for (const auto& fault : faults)
        EXPECT_THAT(refusalOf([&] { parseOsmoBsc(fault.first, "bsc.cfg"); }), HasSubstr(fault.second));
}

TEST(OsmoBscReader, APlanFindsCellsByNameOrByIdentity) {
    Project project{.layout = LayoutKind::Free, .properties = {{"cell B LAC", "5"}, {"cell B CI", "2"}}};
    for (const char* id : {"A", "B"})
        addCell(project, {.id = id});
    const ScratchFolder folder;
    const std::string text =
        btsSection(0, "location_area_code 5\n  cell_identity 2\n  base_station_id_code 9", {1, 5}) +
        btsSection(1, "description A", {9}) + btsSection(2, "description Z", {13});
    const ZonePlan read = loadPlans(folder.write("bsc.cfg", text), project).at(0);
    EXPECT_EQ(read.plan, (Plan{{9}, {1, 5}}));
    EXPECT_THAT(read.bsics, ElementsAre(std::nullopt, 9));
    EXPECT_THAT(read.unknownCells, ElementsAre("Z"));
}

} // namespace
} // namespace retune::test
