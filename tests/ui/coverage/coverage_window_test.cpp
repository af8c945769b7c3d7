#include "core/io/files.h"
#include "tests/support/sector_networks.h"
#include "tests/ui/coverage/tile_mock.h"
#include "tests/ui/window/window_fixture.h"
#include "ui/base/words.h"
#include "ui/charts/xy_chart.h"
#include "ui/tiles/base_map_tiles.h"

#include <QDialog>
#include <QDir>
#include <QMessageBox>
#include <QStandardPaths>

namespace retune::ui {
namespace {

using testing::HasSubstr;

class CoverageWindow : public WindowTest {
protected:
    void SetUp() override {
        WindowTest::SetUp();
        QDir(QStandardPaths::writableLocation(QStandardPaths::CacheLocation) + "/tiles").removeRecursively();
    }

    void loadSectors(const BaseMap& baseMap = {}) {
        Project sectors = test::sectorNetwork({.middle = test::ridgeMiddle, .spacing = 3000});
        sectors.ground = {.baseMap = baseMap, .radius = 4000};
        load(std::move(sectors));
        press("Alt+4");
    }

    void addRidge() {
        answerWithFile(toQt(test::writeRidge(toPath(scratch("")))));
        click("addTerrainFile");
    }

    bool showsCurrentRaster() {
        return waitUntil([&] { return map().content().raster && !map().content().legend.subject.outOfDate; });
    }

    QPoint onScreen(Point position) { return map().viewport().toScreen(onMap(position)).toPoint(); }

    BaseMapTiles& tiles() { return *find<BaseMapTiles>("baseMapTiles"); }

    /// In a corner that no cell reaches.
    QRgb colourOfTheGround() {
        map().grab();
        waitUntil([&] { return !tiles().isLoading(); });
        return map().grab().toImage().pixel(5, map().height() / 2);
    }
};

TEST_F(CoverageWindow, PredictsOverTerrainAndFollowsAnEditOfOneAntenna) {
    loadSectors();
    addRidge();
    click("predict");
    ASSERT_TRUE(showsCurrentRaster());
    EXPECT_EQ(map().content().legend.subject.text, "Predicted over terrain");
    const QPointF ahead = map().mapGeometry()->centre(0);
    const double before = map().content().raster->readingAt(ahead).chopped(4).toDouble();
    document().select({0});
    settle();
    type("power_dbm", "53");
    ASSERT_TRUE(showsCurrentRaster());
    EXPECT_EQ(document().predictor().coverage()->recomputed, 1);
    EXPECT_NEAR(map().content().raster->readingAt(ahead).chopped(4).toDouble(), before + 10, 0.2);
}

TEST_F(CoverageWindow, PlansWithThePredictionAndShowsAndExportsItsCi) {
    Project hills = test::sectorNetwork({.middle = test::ridgeMiddle, .sites = 16, .spacing = 3500});
    hills.spectrum.band = Band::range(1, 12);
    hills.ground = {
        {test::writeHills(toPath(scratch(""))).string()}, {BaseMap::Kind::Terrain}, {Environment::Suburban}};
    load(std::move(hills));
    press("Alt+4");
    click("usePrediction");
    finishJobs();
    EXPECT_EQ(project().rules.interferenceSource, RelationSource::Predicted);
    limitRuns(200'000);
    plan();
    press("Alt+4");
    press("Ctrl+Alt+3");
    ASSERT_TRUE(showsCurrentRaster());
    settle();
    EXPECT_THAT(textOf("coverageQuality"), HasSubstr("below 9 dB"));
    EXPECT_EQ(map().content().legend.note.toStdString(), textOf("coverageQuality"));
    EXPECT_NE(colourOfTheGround(), Theme::current().canvas.rgb());
    settle();
    const QWidget* notes = find("coverageNotes");
    EXPECT_GE(notes->height(), notes->heightForWidth(notes->width()));
    picture("coverage-ci");
    exportTo("export.tif", scratch("ci.tif"));
    EXPECT_TRUE(RasterFile(toPath(scratch("ci.tif"))).bounds().contains(test::ridgeMiddle));
}

TEST_F(CoverageWindow, AsksBeforeItReplacesImportedNeighbours) {
    loadSectors();
    document().edit("Import",
                    [](Project& edited) { edited.rules.handoverSource = RelationSource::Imported; });
    const Project before = project();
    answerWithButton(QMessageBox::Cancel);
    click("usePrediction");
    finishJobs();
    EXPECT_EQ(project(), before);
}

TEST_F(CoverageWindow, AddsMovesAndTurnsASite) {
    loadSectors();
    map().setFocus();
    press("S");
    const QPoint place = onScreen({1500, 1500});
    clickMap(place);
    ASSERT_EQ(project().cellCount(), 30);
    const QPoint moved = place + QPoint(-12, 15);
    dragMap(place, moved);
    EXPECT_LT((onScreen(*project().cells[29].position) - moved).manhattanLength(), 2);
    dragMap(moved - QPoint(0, 28), moved + QPoint(60, 0));
    EXPECT_NEAR(*project().cells[27].azimuth, 90, 1);
    EXPECT_EQ(project().cells[28].azimuth, 120);
    for (int step = 0; step < 3; ++step)
        press("Ctrl+Z");
    EXPECT_EQ(project().cellCount(), 27);
}

TEST_F(CoverageWindow, SaysSoWhenRelationsDoNotFollowATurnedSector) {
    loadSectors();
    click("usePrediction");
    finishJobs();
    document().select({0});
    settle();
    type("azimuth", "45");
    EXPECT_EQ(project().cells[0].azimuth, 45);
    EXPECT_THAT(statusText(), HasSubstr("do not follow this change"));
}

TEST_F(CoverageWindow, ShowsTheProfileOfAPathAcrossTheRidge) {
    loadSectors();
    addRidge();
    map().setFocus();
    press("L");
    dragMap(onScreen({1000, 1500}), onScreen({4800, 1500}));
    finishJobs();
    EXPECT_NEAR(std::ranges::max(find<XyChart>("profileChart")->series().at(0).y), test::ridgeHeight, 1);
    EXPECT_THAT(textOf("profileAnswer"), HasSubstr("over 3.8"));
}

TEST_F(CoverageWindow, CalibratesTheModel) {
    loadSectors();
    openTab("Calibration");
    answerWithFile(toQt(test::sourceFile("tests/fuzz/samples/measurements/losses.csv")));
    click("calibrationRun");
    finishJobs();
    EXPECT_EQ(find<XyChart>("calibrationAgreement")->series().at(1).x.size(), 24);
    click("calibrationAdopt");
    EXPECT_NE(project().ground.model.slope, 0);
}

TEST_F(CoverageWindow, AProjectWhoseTerrainHasMovedOpensAndSaysSo) {
    loadSectors();
    addRidge();
    saveAs(scratch("hills.retune"));
    QFile::remove(scratch("N10E020.hgt"));
    openFile(scratch("hills.retune"));
    settle();
    EXPECT_EQ(project().cellCount(), 27);
    EXPECT_THAT(textOf("errorNotice"), HasSubstr("N10E020.hgt"));
}

TEST_F(CoverageWindow, ContactsAServerOnlyWhenAskedAndThenCachesItsTiles) {
    TileMock server;
    const BaseMap baseMap{BaseMap::Kind::Server, server.pattern().toStdString(), "© The mock"};
    loadSectors(baseMap);
    EXPECT_NE(colourOfTheGround(), TileMock::colour);
    settle();
    EXPECT_THAT(server.requests, testing::IsEmpty());
    click("loadTiles");
    EXPECT_EQ(colourOfTheGround(), TileMock::colour);
    EXPECT_EQ(tiles().caption(), "© The mock");
    // The tile that holds 10.5° N, 20.5° E at zoom 12, by the formula of OpenStreetMap's wiki.
    EXPECT_THAT(server.requests.join().toStdString(),
                testing::AllOf(HasSubstr("GET /12/2281/1927.png"), HasSubstr("Retune/")));
    server.requests.clear();
    tiles().allowServer(server.pattern());
    EXPECT_EQ(colourOfTheGround(), TileMock::colour);
    EXPECT_THAT(server.requests, testing::IsEmpty());
}

TEST_F(CoverageWindow, TilesMayFailWithoutHarm) {
    for (const auto& [status, body, words] : {std::tuple("200 OK", QByteArray("<html>"), "not a square PNG"),
                                              {"200 OK", QByteArray(9 << 20, 'x'), "more than 8 MB"},
                                              {"503 Busy", QByteArray(), "did not come"}}) {
        TileMock server;
        server.status = status;
        server.body = body;
        loadSectors({BaseMap::Kind::Server, server.pattern().toStdString()});
        settle();
        click("loadTiles");
        EXPECT_EQ(colourOfTheGround(), Theme::current().canvas.rgb());
        EXPECT_THAT(tiles().caption().toStdString(), HasSubstr(words));
    }
}

TEST_F(CoverageWindow, ShowsAnMbtilesFileAndSaysWhenOneIsDamaged) {
    RETUNE_NEEDS_SHARED_FILES();
    loadSectors({BaseMap::Kind::File, test::sharedFile("data/terrain/world.mbtiles").string()});
    EXPECT_NE(colourOfTheGround(), Theme::current().canvas.rgb());
    const test::ScratchFolder folder;
    loadSectors({BaseMap::Kind::File, folder.write("damaged.mbtiles", "SQLite format 3").string()});
    EXPECT_EQ(colourOfTheGround(), Theme::current().canvas.rgb());
    EXPECT_THAT(tiles().caption().toStdString(), HasSubstr("damaged.mbtiles"));
}

} // namespace
} // namespace retune::ui
