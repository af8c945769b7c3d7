#include "core/io/files.h"
#include "core/model/places/geography.h"
#include "tests/cli/cli_run.h"
#include "tests/support/sector_networks.h"

namespace retune::test {
namespace {

using testing::HasSubstr;

class TerrainCommands : public CliTest {
protected:
    TerrainCommands() {
        writeRidge(".");
        saveProject("flat.retune", sectorNetwork({.middle = ridgeMiddle, .spacing = 3000}));
    }

    static double valueByGdal(const std::string& file, GeoPoint at) {
        return std::stod(runInShell(fmt::format("gdallocationinfo -wgs84 -valonly {} {} {}", file,
                                                at.longitude, at.latitude))
                             .out);
    }

    static constexpr const char* predict =
        "predict flat.retune --terrain N10E020.hgt --radius 4 -o hills.retune";
};

TEST_F(TerrainCommands, HeightsAgreeWithGdalInBothFormats) {
    ASSERT_EQ(
        runInShell("gdalwarp -q -t_srs EPSG:32634 -te 440000 1150000 460000 1170000 N10E020.hgt utm.tif")
            .status,
        0);
    for (const std::string file : {"N10E020.hgt", "utm.tif"}) {
        const auto path =
            json("profile --terrain " + file +
                 " --from 10.5,20.5262 --to 10.52,20.55 --mhz 900 --tx-height 30 --rx-height 2");
        EXPECT_EQ(path["tx_ground_m"], valueByGdal(file, {10.5, 20.5262}));
        EXPECT_GT(path["tx_ground_m"], plainHeight);
        EXPECT_EQ(path["rx_ground_m"], plainHeight);
        EXPECT_GT(path["diffraction_db"], 20);
    }
}

TEST_F(TerrainCommands, GdalFindsEachCellAsTheBestServerInFrontOfItsAntenna) {
    json(predict);
    json("export hills.retune --layer server -o server.tif");
    const Project project = loadProject("hills.retune");
    EXPECT_EQ(project.rules.handoverSource, RelationSource::Predicted);
    for (const int cell : {0, 1, 2, 13, 19})
        EXPECT_EQ(valueByGdal("server.tif",
                              travelled(*project.cells[cell].location, *project.cells[cell].azimuth, 400)),
                  cell + 1);
}

TEST_F(TerrainCommands, ThePdfStatesTheSameQualityAsTheCommand) {
    json(predict);
    json("solve hills.retune --channels 1-16 --iterations 50000 --threads 1 -o planned.retune");
    const double share = json("predict planned.retune")["quality"][0]["area_below_9db"];
    EXPECT_GT(share, 0);
    const CliRun exported = runInShell("retune-cli export planned.retune -o report.pdf 2>&1");
    if (exported.out.find("built without Qt") != std::string::npos)
        GTEST_SKIP() << "built without Qt";
    ASSERT_EQ(exported.status, 0);
    const std::string text = runInShell("pdftotext report.pdf -").out;
    const std::string before = "below 9 dB in ";
    ASSERT_THAT(text, HasSubstr(before));
    EXPECT_NEAR(std::stod(text.substr(text.find(before) + before.size())), 100 * share, 0.051);
}

TEST_F(TerrainCommands, AProjectMovesWithItsTerrainAndStillWorksWithoutIt) {
    json(predict);
    std::filesystem::create_directory("moved");
    std::filesystem::rename("hills.retune", "moved/hills.retune");
    EXPECT_EQ(run("solve moved/hills.retune --iterations 20000").status, 0);
    expectRefusal("predict moved/hills.retune", "N10E020.hgt");
    std::filesystem::rename("N10E020.hgt", "moved/N10E020.hgt");
    EXPECT_EQ(run("predict moved/hills.retune").status, 0);
}

TEST_F(TerrainCommands, TheResolutionThatARefusalNamesIsAccepted) {
    saveProject("wide.retune", sectorNetwork({.middle = ridgeMiddle, .sites = 4, .spacing = 800'000}));
    const CliRun refused = run("predict wide.retune");
    const std::string advice = "Choose a resolution of ";
    ASSERT_THAT(refused.err, HasSubstr(advice));
    const int named = std::stoi(refused.err.substr(refused.err.find(advice) + advice.size()));
    EXPECT_EQ(json(fmt::format("predict wide.retune --resolution {}", named))["resolution_m"], named);
}

TEST_F(TerrainCommands, OnlyTheCommandsThatReadRastersLoadGdal) {
    const auto loadsGdal = [](const std::string& command) {
        return runInShell("LD_DEBUG=libs retune-cli " + command + " 2>&1 | grep -c libgdal").out != "0\n";
    };
    EXPECT_TRUE(loadsGdal(predict));
    EXPECT_FALSE(loadsGdal("solve hills.retune --iterations 1000"));
}

TEST_F(TerrainCommands, CalibrationLowersTheErrorOnRealMeasurements) {
    RETUNE_NEEDS_SHARED_FILES();
    const auto fit = json("calibrate " + sharedFile("data/terrain/measured-loss.csv").string());
    EXPECT_NEAR(fit["rms_before_db"], 12.8, 0.1);
    EXPECT_NEAR(fit["rms_after_db"], 10.5, 0.1);
}

} // namespace
} // namespace retune::test
