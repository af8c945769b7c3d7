#include "core/io/files.h"
#include "core/io/pci_instance.h"
#include "tests/core/import/import_fixture.h"

namespace retune {
namespace {

using test::refusalOf;
using testing::ElementsAre;
using testing::HasSubstr;

std::string changedText(std::string text, const std::string& old, const std::string& replacement) {
    return text.replace(text.find(old), old.size(), replacement);
}

std::string tinyInstance() {
    return test::contentOf(test::sourceFile("tests/fuzz/samples/pci-instance/four-cells.txt"));
}

TEST(PciInstance, ReadsTheNeighboursAndTheLiveIdentities) {
    const Project project = parsePciInstance(tinyInstance(), "four.txt");
    EXPECT_EQ(project.livePlan, (Plan{{0}, {3}, {4}, {0}}));
    EXPECT_EQ(project.spectrum.band, Band::range(0, 8));
    EXPECT_THAT(project.rules.identities->topNeighbours, ElementsAre(CellPair{0, 1}));
    EXPECT_THAT(project.rules.identities->secondNeighbours.value(), ElementsAre(CellPair{0, 3}));
    EXPECT_EQ(project.rules.handovers.size(), 2);
}

TEST(PciInstance, RefusesAFileThatIsCutShortOrMiscounted) {
    const auto refusal = [](const std::string& text) {
        return refusalOf([&] { parsePciInstance(text, "four.txt"); });
    };
    EXPECT_THAT(refusal(changedText(tinyInstance(), "0 3 4 0", "0 3")), HasSubstr("cut short"));
    EXPECT_THAT(refusal(changedText(tinyInstance(), "num_regular_neighbors 2", "num_regular_neighbors 1")),
                HasSubstr("longer than its count"));
    EXPECT_THAT(refusal(changedText(tinyInstance(), "2 3\n", "2 4\n")), HasSubstr("from 0 to 3"));
}

TEST(ProjectFile, ReadsEveryKeyOfVersionTwoAndSavesItUnchanged) {
    const std::string text = test::contentOf(test::sourceFile("tests/core/io/version-2.retune"));
    const Project project = parseProject(text, "sample");
    EXPECT_EQ(project.rules.identities,
              (IdentityRules{IdentityRadio::Nr, 4, {{0, 2}}, std::vector<CellPair>{{1, 2}}, true}));
    EXPECT_EQ(project.cells[0].frequency, 640000);
    EXPECT_EQ(project.cells[0].allowed, Band::range(0, 99));
    EXPECT_EQ(project.cells[0].antenna, (Antenna{25, 46, 18, 6, 60, "Sloped"}));
    EXPECT_EQ(project.rules.handoverSource, RelationSource::Imported);
    EXPECT_EQ(project.rules.interferenceSource, RelationSource::Predicted);
    const Ground& ground = project.ground;
    EXPECT_THAT(ground.terrain, ElementsAre("terrain/N10E020.hgt"));
    EXPECT_EQ(ground.baseMap, (BaseMap{BaseMap::Kind::File, "town.mbtiles", "Our own map"}));
    EXPECT_EQ(ground.model, (PathLossModel{Environment::Suburban, -2, 3, 0.7, 1.5, 2}));
    EXPECT_EQ(std::tuple(ground.megahertz, ground.resolution, ground.radius), std::tuple(3600, 50, 4000));
    EXPECT_EQ(ground.patterns.at("Sloped").horizontal[90], 9);
    EXPECT_EQ(formatProject(project), text);
}

using IdentityImport = test::ImportTest;

TEST_F(IdentityImport, TakesEachFrequencyAsANetworkAndACellWithoutAPciAsNew) {
    const Project project =
        cellsFrom("Cell,Lat,Lon,Azimuth,EARFCN,PCI,Height,Tilt\n"
                  "A,50.00,8.0,0,1300,7,25,4\nB,50.01,8.0,180,1300,,,\nC,50.01,8.0,180,6300,7,,\n");
    EXPECT_EQ(project.livePlan, (Plan{{7}, {}, {7}}));
    EXPECT_EQ(project.cells[2].frequency, 6300);
    EXPECT_EQ(project.cells[0].antenna, (Antenna{.height = 25, .tilt = 4}));
    ASSERT_FALSE(project.rules.handovers.empty());
    for (const Handover& pair : project.rules.handovers)
        EXPECT_EQ(pair.from + pair.to, 1);
}

TEST_F(IdentityImport, RefusesAPciThatLteDoesNotHave) {
    EXPECT_THAT(refusalOf([&] { cellsFrom("Cell,EARFCN,PCI\nA,1300,1\nB,1300,504\n"); }), HasSubstr("row 3"));
    EXPECT_EQ(cellsFrom("Cell,NR-ARFCN,PCI\nA,640000,1007\n").rules.identities->radio, IdentityRadio::Nr);
}

TEST_F(IdentityImport, TheBusiestHandoversMakeTopNeighbours) {
    options.neighbours.path =
        folder.write("handovers.csv", "Source,Target,Attempts\nA,B,900\nB,A,800\nA,C,5\nC,A,4\n");
    const Project project = cellsFrom("Cell,EARFCN,PCI\nA,1300,1\nB,1300,2\nC,1300,3\n");
    EXPECT_THAT(project.rules.identities->topNeighbours, ElementsAre(CellPair{0, 1}));
    EXPECT_EQ(project.rules.handoverSource, RelationSource::Imported);
}

} // namespace
} // namespace retune
