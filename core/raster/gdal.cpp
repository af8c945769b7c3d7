#include "core/raster/gdal.h"

#include "core/base/error.h"
#include "core/base/limits.h"
#include "core/raster/gdal_files.h"
#include "core/raster/sealed_thread.h"

#include <dlfcn.h>

#include <algorithm>
#include <array>

namespace retune {
namespace {

/// A raster can name a second source, which GDAL would open with any driver that it has.
void dropOtherDrivers(const GdalFunctions& functions) {
    // An MBTiles file is an SQLite database of pictures, and a warp ends in MEM.
    constexpr std::array<std::string_view, 8> needed = {"SRTMHGT", "GTiff", "MBTiles", "SQLite",
                                                        "PNG",     "JPEG",  "WEBP",    "MEM"};
    for (int index = functions.GDALGetDriverCount() - 1; index >= 0; --index) {
        GDALDriverH driver = functions.GDALGetDriver(index);
        if (std::ranges::find(needed, functions.GDALGetDriverShortName(driver)) == needed.end()) {
            functions.GDALDeregisterDriver(driver);
            functions.GDALDestroyDriver(driver);
        }
    }
    // MEM takes a name for an address in memory. Without this mark it still creates rasters, but opens none.
    functions.GDALSetMetadataItem(functions.GDALGetDriverByName("MEM"), GDAL_DCAP_RASTER, nullptr, nullptr);
}

/// GDAL never frees a file system that is replaced. LeakSanitizer, if it is there, should not report that.
void startFileSystems(const GdalFunctions& functions) {
    const auto callIfPresent = [](const char* name) {
        if (void* const function = dlsym(RTLD_DEFAULT, name))
            reinterpret_cast<void (*)()>(function)();
    };
    callIfPresent("__lsan_disable");
    functions.CSLDestroy(functions.VSIGetFileSystemsPrefixes());
    callIfPresent("__lsan_enable");
}

GdalFunctions loadGdal() {
    void* const library = dlopen(RETUNE_GDAL_LIBRARY, RTLD_LAZY | RTLD_LOCAL);
    const auto find = [library](const char* name) {
        void* const function = library == nullptr ? nullptr : dlsym(library, name);
        if (function == nullptr)
            reject("terrain and map files need the GDAL library ({}), which cannot be loaded; install it",
                   RETUNE_GDAL_LIBRARY);
        return function;
    };
    GdalFunctions functions;
#define RETUNE_GDAL_LOAD(name) functions.name = reinterpret_cast<decltype(functions.name)>(find(#name));
    RETUNE_GDAL_FUNCTIONS(RETUNE_GDAL_LOAD)
#undef RETUNE_GDAL_LOAD
    functions.CPLSetErrorHandler(functions.CPLQuietErrorHandler);
    // GDAL would not find files that lie beside a raster, so it need not look for them.
    functions.CPLSetConfigOption("GDAL_PAM_ENABLED", "NO");
    functions.CPLSetConfigOption("GDAL_DISABLE_READDIR_ON_OPEN", "EMPTY_DIR");
    // These add tables and functions to SQL, by which a view in an MBTiles file could read files and servers.
    functions.CPLSetConfigOption("SPATIALITE_LOAD", "NO");
    functions.CPLSetConfigOption("OGR_SQLITE_STATIC_VIRTUAL_OGR", "NO");
    functions.CPLSetConfigOption("GDAL_CACHEMAX", "256");
    startFileSystems(functions);
    functions.GDALAllRegister();
    functions.OSRSetPROJEnableNetwork(0);
    dropOtherDrivers(functions);
    replaceFileSystems(functions);
    return functions;
}

/// Where PROJ keeps its database, and its grids for the shifts between datums.
std::vector<std::filesystem::path> projectionData() {
    std::vector<std::filesystem::path> places;
    char** const folders = gdal().OSRGetPROJSearchPaths();
    // The database may be a link to another folder.
    for (char** folder = folders; folder != nullptr && *folder != nullptr; ++folder)
        places.insert(places.end(), {*folder, std::filesystem::path(*folder) / "proj.db"});
    gdal().CSLDestroy(folders);
    return places;
}

/// A few bytes of a header can declare gigabytes, which GDAL would allocate before it finds the data missing.
void requireSaneLayout(const std::filesystem::path& path, GDALDatasetH dataset) {
    const int bands = gdal().GDALGetRasterCount(dataset);
    int columns = 0;
    int rows = 0;
    gdal().GDALGetBlockSize(gdal().GDALGetRasterBand(dataset, 1), &columns, &rows);
    if (bands > limits::rasterBands || 1.0 * bands * columns * rows > limits::rasterBlockValues)
        reject("{} has {} bands in blocks of {} by {} pixels, which is too much to read; save it as a tiled "
               "GeoTIFF with at most {} bands",
               path.string(), bands, columns, rows, limits::rasterBands);
}

GdalHandle openRaster(const std::filesystem::path& path, const LentFile& file) {
    constexpr std::array<const char*, 4> drivers = {"SRTMHGT", "GTiff", "MBTiles", nullptr};
    gdal().CPLErrorReset();
    GdalHandle dataset = ownedDataset(gdal().GDALOpenEx(
        file.name().c_str(), GDAL_OF_RASTER | GDAL_OF_READONLY, drivers.data(), nullptr, nullptr));
    if (!dataset && gdal().CPLGetLastErrorType() >= CE_Failure)
        rejectRaster(path);
    if (!dataset)
        reject("{} is damaged, or is not an SRTM (.hgt), GeoTIFF or MBTiles file. An .hgt file must have its "
               "whole size, and be named after its south-west corner, as in N44W072.hgt",
               path.string());
    if (gdal().GDALGetRasterCount(dataset.get()) == 0)
        reject("{} holds no picture and no heights; vector tiles cannot be shown", path.string());
    requireSaneLayout(path, dataset.get());
    return dataset;
}

} // namespace

const GdalFunctions& gdal() {
    static const GdalFunctions functions = loadGdal();
    return functions;
}

void withGdal(const std::function<void()>& work) {
    static const std::vector<std::filesystem::path> readable = projectionData();
    // PROJ opens what a projection names by itself, past GDAL's file systems, so only the kernel can stop it.
    // The thread is kept, because PROJ's caches belong to it.
    thread_local SealedThread thread(readable);
    thread.run(work);
}

void withRaster(const std::filesystem::path& path, const std::function<void(GDALDatasetH)>& work) {
    const LentFile file(path);
    withGdal([&] {
        const FileLoan loan(file);
        work(openRaster(path, file).get());
    });
}

GdalHandle ownedDataset(GDALDatasetH dataset) {
    return {dataset, [](void* owned) { gdal().GDALClose(owned); }};
}

GdalHandle spatialReference(const std::string& definition) {
    GdalHandle reference(gdal().OSRNewSpatialReference(nullptr), gdal().OSRDestroySpatialReference);
    if (gdal().OSRSetFromUserInput(reference.get(), definition.c_str()) != OGRERR_NONE)
        reject("GDAL does not know the projection {}: {}", definition, gdal().CPLGetLastErrorMsg());
    gdal().OSRSetAxisMappingStrategy(reference.get(), OAMS_TRADITIONAL_GIS_ORDER);
    return reference;
}

void rejectRaster(const std::filesystem::path& path) {
    reject("{} is damaged, and cannot be read: {}", path.string(),
           withRealPaths(gdal().CPLGetLastErrorMsg()));
}

} // namespace retune
