#include "core/io/bytes/disk.h"
#include "core/io/bytes/text.h"
#include "core/io/files.h"
#include "core/io/syntax/csv.h"
#include "tests/support/paths.h"
#include "tests/support/refusal.h"

#include <gmock/gmock.h>
#include <sys/resource.h>
#include <unistd.h>

#include <csignal>

namespace retune::test {
namespace {

using testing::HasSubstr;

class PlanFile : public testing::Test {
protected:
    PlanFile() {
        for (const char* id : {"00123", "1E5", "a,\"b\"", "Zürich", "two\nlines"})
            addCell(project, {.id = id});
        addZone(project, "day");
        addZone(project, "night");
    }

    std::vector<ZonePlan> read(const std::string& text) const {
        return loadPlans(folder.write("plan.csv", text), project);
    }

    ScratchFolder folder;
    Project project{.layout = LayoutKind::Free};
    std::vector<ZonePlan> plans = {{"day", {{3, 1}, {5}, {7}, {9}, {11}}},
                                   {"night", {{3}, {}, {2}, {}, {4}}}};
};

TEST_F(PlanFile, ComesBackTheSameAsCsvAndAsProject) {
    for (const char* name : {"plan.csv", "plan.retune"}) {
        savePlans(folder / name, project, plans);
        const auto back = loadPlans(folder / name, project);
        ASSERT_EQ(back.size(), 2U);
        EXPECT_EQ(back[0].plan, plans[0].plan);
        EXPECT_EQ(back[1].plan, plans[1].plan);
        EXPECT_EQ(back[1].zone, "night");
    }
}

TEST_F(PlanFile, SurvivesWhatASpreadsheetDoesToIt) {
    const auto back =
        read("Channel;Carrier;Cell;Zone\r\n1,0;1;123;day\r\n3;0;123;day\r\n5;0;1,00E+05;day\r\n;;;\r\n"
             "7;0;\"a,\"\"b\"\"\";day\r\n9;0;Z\xFCrich;day\r\n11;0;\"two\r\nlines\";day\r\n");
    EXPECT_EQ(back.at(0).plan, plans[0].plan);
    EXPECT_THAT(back[0].unknownCells, testing::IsEmpty());
}

TEST_F(PlanFile, ARewrittenIdThatFitsTwoCellsIsUnknown) {
    addCell(project, {.id = "0123"});
    EXPECT_THAT(read("zone,cell,carrier,channel\nday,123,0,1\n").at(0).unknownCells,
                testing::ElementsAre("123"));
}

TEST_F(PlanFile, ErrorsNameTheLine) {
    const auto refusal = [&](const std::string& rows) {
        return refusalOf([&] { read("zone,cell,carrier,channel\n" + rows); });
    };
    EXPECT_THAT(refusal("day,1E5,0,1\nday,1E5,1,x\n"), HasSubstr("line 3: channel must be a whole number"));
    EXPECT_THAT(refusal("day,1E5,0,1\nday,1E5,0,2\n"),
                HasSubstr("line 3: carrier 0 of cell \"1E5\" was already given on line 2"));
    EXPECT_THAT(refusal("day,\"1E5,0,1\n"), HasSubstr("line 2: a quotation mark"));
    EXPECT_THAT(refusalOf([&] { read("a,b\n1,2\n"); }), HasSubstr("header"));
    EXPECT_THAT(refusalOf([&] { savePlans(folder / "p.ass", project, plans); }), HasSubstr("one zone"));
}

TEST(Text, RecognisesEncodings) {
    using namespace std::string_literals;
    for (const std::string& bytes :
         {"Zü"s, "\xEF\xBB\xBFZü"s, "Z\xFC"s, "\xFF\xFEZ\0\xFC\0"s, "\xFE\xFF\0Z\0\xFC"s, "Z\0\xFC\0"s})
        EXPECT_EQ(decodeText(bytes).text, "Zü");
    EXPECT_EQ(decodeText("\xA3\xF3"
                         "d\x9F",
                         "Windows-1250")
                  .text,
              "Łódź");
    EXPECT_THAT(refusalOf([] { decodeText("some text\0and more"s); }), HasSubstr("binary"));
    EXPECT_THAT(refusalOf([] { decodeText("Zü Zü\nZ\xFC"); }), HasSubstr("line 2 is not UTF-8"));
    EXPECT_THAT(refusalOf([] { decodeText("a", "Klingon"); }), HasSubstr("not a known text encoding"));
}

TEST(Csv, TellsDelimitersFromDecimalCommasAndLists) {
    EXPECT_EQ(guessDelimiter("id;lat;lon\nA;1,5;2,5\nB;1,6;2,6\n"), ';');
    EXPECT_EQ(guessDelimiter("id,tch\nA,1;2;3;4\nB,5;6;7;8\n"), ',');
    EXPECT_EQ(guessDelimiter("Report, March\nid\tlat\nA\t1,5\n"), '\t');
}

TEST(Disk, AFullDiskLeavesTheOldFileWhole) {
    const ScratchFolder folder;
    const auto file = folder.write("plan.csv", "old");
    // A limit on file size fails a write part of the way, as a full disk does.
    rlimit before = {};
    getrlimit(RLIMIT_FSIZE, &before);
    const rlimit small = {100, before.rlim_max};
    const auto handler = std::signal(SIGXFSZ, SIG_IGN);
    setrlimit(RLIMIT_FSIZE, &small);
    const std::string message = refusalOf([&] { writeBytes(file, std::string(5000, 'x')); });
    setrlimit(RLIMIT_FSIZE, &before);
    std::signal(SIGXFSZ, handler);
    EXPECT_THAT(message, HasSubstr("plan.csv cannot be written"));
    EXPECT_EQ(contentOf(file), "old");
    EXPECT_EQ(std::distance(std::filesystem::directory_iterator(folder.path()), {}), 1);
}

TEST(Disk, AReadOnlyFolderIsReported) {
    const ScratchFolder folder;
    const auto file = folder.write("plan.csv", "old");
    std::filesystem::permissions(folder.path(), std::filesystem::perms(0555));
    // Root may write anywhere, so it acts as "nobody" for a moment.
    const bool isRoot = geteuid() == 0;
    if (isRoot && seteuid(65'534) != 0)
        GTEST_SKIP() << "root cannot give up its rights here";
    const std::string message = refusalOf([&] { writeBytes(file, "new"); });
    ASSERT_TRUE(!isRoot || seteuid(0) == 0);
    std::filesystem::permissions(folder.path(), std::filesystem::perms::owner_all);
    EXPECT_THAT(message, HasSubstr("Change the permissions, or use another folder"));
    EXPECT_EQ(contentOf(file), "old");
}

TEST(Disk, WritingFollowsALinkAndKeepsPermissions) {
    const ScratchFolder folder;
    const auto file = folder.write("real.csv", "old");
    std::filesystem::permissions(file, std::filesystem::perms(0600));
    std::filesystem::create_symlink(file, folder / "link.csv");
    writeBytes(folder / "link.csv", "new");
    EXPECT_EQ(contentOf(file), "new");
    EXPECT_EQ(std::filesystem::status(file).permissions(), std::filesystem::perms(0600));
}

} // namespace
} // namespace retune::test
