#include "core/io/files.h"
#include "core/raster/tiles.h"
#include "tests/cli/cli_run.h"
#include "tests/cli/rasters/bystanders.h"
#include "tests/cli/rasters/plain_tiff.h"
#include "tests/support/refusal.h"
#include "tests/support/sector_networks.h"

#include <linux/landlock.h>
#include <sys/syscall.h>
#include <unistd.h>

namespace retune::test {
namespace {

using testing::Each;
using testing::HasSubstr;

class RasterConfinement : public CliTest {
protected:
    /// Its pixels are coarse enough that GDAL looks for overviews.
    static RasterWindow coarseWindow() {
        return {projectionOf(MapPlane(ridgeMiddle)), {-4000, 4000}, 200, 40, 40};
    }

    static std::vector<float> heightsOf(const std::string& file) {
        return Terrain({file}).heightsIn(coarseWindow());
    }

    static std::vector<std::uint32_t> pictureOf(const std::string& file) {
        return RasterFile(file).pictureIn(coarseWindow());
    }

    static std::string itemIn(const std::string& domain, const std::string& name, const std::string& value) {
        return fmt::format(R"(<Item name="{}" domain="{}">{}</Item>)", name, domain, value);
    }

    std::string withOverview(const std::string& source) const {
        return folder.write("ground.tif",
                            plainTiff({.metadata = itemIn("OVERVIEWS", "OVERVIEW_FILE", source)}));
    }

    /// The two ways in which WKT can name a grid, and one to name a file of definitions.
    static std::vector<std::string> projectionsNaming(const std::string& source) {
        const auto wkt = [](const std::string& inDatum, const std::string& atEnd) {
            return fmt::format(R"(GEOGCS["a",DATUM["b",SPHEROID["c",6378388,297]{}],PRIMEM["Greenwich",0],)"
                               R"(UNIT["degree",0.0174532925199433]{}])",
                               inDatum, atEnd);
        };
        return {
            wkt(fmt::format(R"(,EXTENSION["PROJ4_GRIDS","{}"])", source), ""),
            wkt("", fmt::format(R"(,EXTENSION["PROJ4","+proj=longlat +ellps=intl +nadgrids={}"])", source)),
            wkt("", fmt::format(R"(,EXTENSION["PROJ4","+init={}:1"])", source))};
    }

    static void shell(const std::string& line) {
        const CliRun result = runInShell("(" + line + ") 2>&1");
        ASSERT_EQ(result.status, 0) << result.out;
    }

    /// Writes map.mbtiles in a grey of 100, and runs `sql` on it.
    void writeMap(const std::string& sql, const std::string& format = "PNG") const {
        folder.write("grey.tif", plainTiff({.side = 256}));
        folder.write("edit.sql", sql);
        shell("rm -f map.mbtiles* && gdal_translate -q -ot Byte -b 1 -b 1 -b 1 -co TILE_FORMAT=" + format +
              " grey.tif map.mbtiles && python3 -c \"import sqlite3; db = sqlite3.connect('map.mbtiles'); "
              "db.executescript(open('edit.sql').read()); db.close()\"");
    }

    /// SQL after which each read of the metadata reads a virtual table too.
    static std::string readingTable(const std::string& module) {
        return fmt::format(
            "ALTER TABLE metadata RENAME TO facts;"
            "CREATE VIEW metadata AS SELECT * FROM facts WHERE (SELECT count(*) FROM far) >= 0;"
            "PRAGMA writable_schema = ON;"
            "INSERT INTO sqlite_master VALUES ('table', 'far', 'far', 0, "
            "'CREATE VIRTUAL TABLE far USING {}');",
            module);
    }

    static constexpr std::uint32_t grey = 0xff646464;
    std::string otherPath = folder.write("other.tif", plainTiff({.height = 900, .side = 256}));
    WatchedFile other{otherPath};
    CallCounter server;
};

TEST_F(RasterConfinement, AnOverviewInAnotherFileIsNotRead) {
    const std::string virtualRaster =
        R"(&lt;VRTDataset rasterXSize="256" rasterYSize="256"&gt;&lt;VRTRasterBand dataType="Int16" band="1"&gt;)"
        "&lt;SimpleSource&gt;&lt;SourceFilename&gt;other.tif&lt;/SourceFilename&gt;&lt;/SimpleSource&gt;"
        "&lt;/VRTRasterBand&gt;&lt;/VRTDataset&gt;";
    for (const std::string& source :
         std::vector<std::string>{"other.tif", otherPath, ":::BASE:::other.tif", "GTIFF_DIR:1:other.tif",
                                  "/vsisubfile/0,other.tif", "/vsigzip/other.tif", "/vsiretune" + otherPath,
                                  "vrt://other.tif", virtualRaster}) {
        EXPECT_THAT(heightsOf(withOverview(source)), Each(100)) << source;
        EXPECT_FALSE(other.wasOpened()) << source;
    }
}

TEST_F(RasterConfinement, AnOverviewOnAServerIsNotFetched) {
    for (const std::string prefix :
         {"", "/vsicurl/", "/vsicurl?url=", "/vsicurl_streaming/", "/vsigzip//vsicurl/"}) {
        const int before = server.calls();
        EXPECT_THAT(
            heightsOf(withOverview(fmt::format("{}{}/{}.tif", prefix, server.address(), prefix.size()))),
            Each(100));
        EXPECT_EQ(server.calls(), before) << prefix;
    }
}

TEST_F(RasterConfinement, ARasterMayNameItselfAsItsOverview) {
    EXPECT_THAT(heightsOf(withOverview(":::BASE:::ground.tif")), Each(100));
}

TEST_F(RasterConfinement, AnOverviewCannotBeAPlaceInMemory) {
    const std::vector<short> memory(256 * 256, 900);
    EXPECT_THAT(heightsOf(withOverview(fmt::format("MEM:::DATAPOINTER={},PIXELS=256,LINES=256,DATATYPE=Int16",
                                                   static_cast<const void*>(memory.data())))),
                Each(100));
}

TEST_F(RasterConfinement, FilesBesideARasterAreNotRead) {
    writeMap("");
    folder.write("ground.tif", plainTiff({}));
    writeRidge(".");
    for (const std::string name : {"ground.tif.ovr", "ground.tif.msk", "ground.tif.aux.xml", "ground.aux",
                                   "ground.tfw", "ground.prj", "N10E020.hgt.ovr", "N10E020.hgt.aux.xml",
                                   "map.mbtiles.aux.xml", "map.mbtiles-journal", "map.mbtiles-wal"})
        std::filesystem::create_hard_link(otherPath, name);
    EXPECT_THAT(heightsOf("ground.tif"), Each(100));
    EXPECT_EQ(heightsOf("N10E020.hgt").front(), plainHeight);
    EXPECT_THAT(pictureOf("map.mbtiles"), Each(grey));
    EXPECT_FALSE(other.wasOpened());
}

TEST_F(RasterConfinement, AProjectionOpensNoFile) {
    if (syscall(SYS_landlock_create_ruleset, nullptr, 0, LANDLOCK_CREATE_RULESET_VERSION) < 0)
        GTEST_SKIP() << "the kernel has no Landlock";
    for (const std::string& projection : projectionsNaming(otherPath)) {
        folder.write("ground.tif", plainTiff({.projection = projection}));
        refusalOf([] { heightsOf("ground.tif"); });
        EXPECT_FALSE(other.wasOpened()) << projection;
    }
}

TEST_F(RasterConfinement, AProjectionContactsNoServerEvenIfProjMay) {
    saveProject("flat.retune", sectorNetwork({.middle = ridgeMiddle, .sites = 1}));
    for (const std::string& projection : projectionsNaming(server.address() + "/grid.tif")) {
        folder.write("ground.tif", plainTiff({.projection = projection}));
        const CliRun result = runInShell(
            "PROJ_NETWORK=ON PROJ_USER_WRITABLE_DIRECTORY=. PROJ_NETWORK_ENDPOINT=" + server.address() +
            " retune-cli predict flat.retune --radius 1 --terrain ground.tif");
        EXPECT_THAT(result.status, testing::AnyOf(0, 2));
        EXPECT_EQ(server.calls(), 0) << projection;
    }
}

TEST_F(RasterConfinement, AVirtualTableInAMapReachesNothing) {
    for (const std::string& module :
         std::vector<std::string>{"VirtualText(''other.tif'', ''UTF-8'')", "VirtualOGR(''other.tif'')",
                                  "VirtualOGR(''/vsicurl/" + server.address() + "/table.csv'')"}) {
        writeMap(readingTable(module));
        refusalOf([] { pictureOf("map.mbtiles"); });
        EXPECT_FALSE(other.wasOpened()) << module;
        EXPECT_EQ(server.calls(), 0) << module;
    }
}

TEST_F(RasterConfinement, AViewInAMapHasOnlyTheFunctionsOfSqlite) {
    for (const std::string function : {"sqlite_version", "ogr_version", "spatialite_version"}) {
        writeMap("ALTER TABLE tiles RENAME TO pictures;"
                 "CREATE VIEW tiles AS SELECT * FROM pictures WHERE " +
                 function + "() IS NOT NULL;");
        EXPECT_EQ(refusalOf([] { pictureOf("map.mbtiles"); }) == "accepted", function == "sqlite_version")
            << function;
    }
}

TEST_F(RasterConfinement, AVirtualRasterIsNeitherATileNorAFile) {
    const std::string text =
        R"(<VRTDataset rasterXSize="256" rasterYSize="256"><VRTRasterBand dataType="Byte" band="1"><SimpleSource>)"
        "<SourceFilename>other.tif</SourceFilename></SimpleSource></VRTRasterBand></VRTDataset>";
    writeMap("UPDATE tiles SET tile_data = CAST('" + text + "' AS BLOB);");
    folder.write("virtual.tif", text);
    for (const std::string file : {"map.mbtiles", "virtual.tif"})
        EXPECT_THAT(refusalOf([&] { pictureOf(file); }), HasSubstr("damaged"));
    EXPECT_FALSE(other.wasOpened());
}

TEST_F(RasterConfinement, APathIsOnlyEverAPath) {
    for (const std::string& path : std::vector<std::string>{
             "GTIFF_DIR:1:other.tif", "/vsisubfile/0,other.tif", "/vsicurl/" + server.address() + "/a.tif"})
        EXPECT_THAT(refusalOf([&] { heightsOf(path); }), HasSubstr("is missing"));
    for (const std::string name : {"GTIFF_DIR:1:other.tif", "höhe 100%?#.tif"}) {
        folder.write(name, plainTiff({}));
        EXPECT_THAT(heightsOf(name), Each(100));
    }
    EXPECT_FALSE(other.wasOpened());
    EXPECT_EQ(server.calls(), 0);
}

TEST_F(RasterConfinement, OverviewsInsideTheFileAreStillUsed) {
    folder.write("ground.tif", plainTiff({}));
    // The full pixels change afterwards, so that the heights tell which were read.
    shell("gdaladdo -q ground.tif 4 && gdalwarp -q other.tif ground.tif");
    EXPECT_THAT(heightsOf("ground.tif"), Each(100));
    EXPECT_THAT(Terrain({"ground.tif"}).heightsAt(std::array{ridgeMiddle}), Each(900));
}

TEST_F(RasterConfinement, AZippedSrtmFileIsStillRead) {
    writeRidge(".");
    shell("python3 -m zipfile -c N10E020.hgt.zip N10E020.hgt");
    EXPECT_EQ(heightsOf("N10E020.hgt.zip"), heightsOf("N10E020.hgt"));
}

TEST_F(RasterConfinement, MapsOfEachKindAreStillRead) {
    for (const std::string format : {"PNG", "PNG8", "JPEG"}) {
        writeMap("", format);
        EXPECT_THAT(pictureOf("map.mbtiles"), Each(grey)) << format;
    }
    writeMap("PRAGMA journal_mode = WAL;");
    std::filesystem::rename("map.mbtiles", "a 100%?#.mbtiles");
    EXPECT_THAT(pictureOf("a 100%?#.mbtiles"), Each(grey));
}

TEST_F(RasterConfinement, TheThreadThatAskedIsNotConfined) {
    heightsOf(withOverview("other.tif"));
    EXPECT_FALSE(contentOf(otherPath).empty());
    EXPECT_TRUE(other.wasOpened());
    EXPECT_NO_THROW(CallCounter());
}

} // namespace
} // namespace retune::test
