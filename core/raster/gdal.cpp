#include "core/raster/gdal.h"

#include "core/base/error.h"
#include "core/base/limits.h"

#include <dlfcn.h>

#include <array>

namespace retune {
namespace {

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
    // Files that lie beside a raster are neither read nor written: they could name any other source.
    functions.CPLSetConfigOption("GDAL_PAM_ENABLED", "NO");
    functions.CPLSetConfigOption("GDAL_DISABLE_READDIR_ON_OPEN", "EMPTY_DIR");
    functions.CPLSetConfigOption("GDAL_CACHEMAX", "256");
    functions.GDALAllRegister();
    return functions;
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

} // namespace

const GdalFunctions& gdal() {
    static const GdalFunctions functions = loadGdal();
    return functions;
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

GdalHandle openRaster(const std::filesystem::path& path) {
    std::error_code error;
    if (!std::filesystem::is_regular_file(path, error))
        reject("{} is missing; it may have been moved or renamed", path.string());
    constexpr std::array<const char*, 4> drivers = {"SRTMHGT", "GTiff", "MBTiles", nullptr};
    gdal().CPLErrorReset();
    GdalHandle dataset =
        ownedDataset(gdal().GDALOpenEx(std::filesystem::absolute(path).c_str(),
                                       GDAL_OF_RASTER | GDAL_OF_READONLY, drivers.data(), nullptr, nullptr));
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

void rejectRaster(const std::filesystem::path& path) {
    reject("{} is damaged, and cannot be read: {}", path.string(), gdal().CPLGetLastErrorMsg());
}

} // namespace retune
