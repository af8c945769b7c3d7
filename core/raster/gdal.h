#pragma once

#include <cpl_conv.h>
#include <cpl_string.h>
#include <cpl_vsi.h>
#include <gdal.h>
#include <gdal_utils.h>
#include <ogr_srs_api.h>

#include <filesystem>
#include <functional>
#include <memory>
#include <string>
#include <vector>

// GDAL brings more than a hundred libraries with it, and loading them would slow the start of every command.
// It is therefore loaded when the first raster is needed. Only this folder includes this header.
namespace retune {

// clang-format off
#define RETUNE_GDAL_FUNCTIONS(EACH) \
    EACH(CPLErrorReset) EACH(CPLGetLastErrorMsg) EACH(CPLGetLastErrorType) EACH(CPLQuietErrorHandler) \
    EACH(CPLSetConfigOption) EACH(CPLSetErrorHandler) EACH(GDALAllRegister) EACH(GDALClose) \
    EACH(GDALCreate) EACH(GDALGetColorEntry) EACH(GDALGetDriverByName) EACH(GDALGetGeoTransform) \
    EACH(GDALGetMetadataItem) EACH(GDALGetRasterBand) EACH(GDALGetRasterColorTable) \
    EACH(GDALGetRasterCount) EACH(GDALGetRasterDataType) EACH(GDALGetRasterNoDataValue) \
    EACH(GDALGetRasterOffset) EACH(GDALGetRasterScale) EACH(GDALGetRasterUnitType) \
    EACH(GDALGetRasterXSize) EACH(GDALGetRasterYSize) EACH(GDALGetSpatialRef) EACH(GDALInvGeoTransform) \
    EACH(GDALOpenEx) EACH(GDALRasterIO) EACH(GDALSetDescription) EACH(GDALSetGeoTransform) \
    EACH(GDALSetRasterNoDataValue) EACH(GDALSetSpatialRef) EACH(GDALWarp) EACH(GDALWarpAppOptionsFree) \
    EACH(GDALWarpAppOptionsNew) EACH(OCTDestroyCoordinateTransformation) \
    EACH(OCTNewCoordinateTransformation) EACH(OCTTransformEx) EACH(OSRDestroySpatialReference) \
    EACH(OSRNewSpatialReference) EACH(OSRSetAxisMappingStrategy) EACH(OSRSetFromUserInput) \
    EACH(GDALGetBlockSize) EACH(CSLDestroy) EACH(GDALDeregisterDriver) EACH(GDALDestroyDriver) \
    EACH(GDALGetDriver) EACH(GDALGetDriverCount) EACH(GDALGetDriverShortName) EACH(GDALSetMetadataItem) \
    EACH(OSRGetPROJSearchPaths) EACH(OSRSetPROJEnableNetwork) EACH(VSIAllocFilesystemPluginCallbacksStruct) \
    EACH(VSIFree) EACH(VSIFreeFilesystemPluginCallbacksStruct) EACH(VSIGetFileSystemsPrefixes) \
    EACH(VSIGetMemFileBuffer) EACH(VSIInstallPluginHandler)
// clang-format on

struct GdalFunctions {
// NOLINTNEXTLINE(bugprone-macro-parentheses): the argument is a name that is being declared.
#define RETUNE_GDAL_MEMBER(name) decltype(&::name) name = nullptr;
    RETUNE_GDAL_FUNCTIONS(RETUNE_GDAL_MEMBER)
#undef RETUNE_GDAL_MEMBER
};

/// For use inside `withGdal` and `withRaster`. Throws InputError when GDAL is not installed.
const GdalFunctions& gdal();

/// Waits while `work` runs on a sealed thread, where GDAL and the libraries under it reach no server, and no
/// file but PROJ's own data. Calls do not nest.
void withGdal(const std::function<void()>& work);

/// The same, with an SRTM, GeoTIFF or MBTiles file open. Throws InputError.
void withRaster(const std::filesystem::path& path, const std::function<void(GDALDatasetH)>& work);

/// Any of GDAL's handles, with the function that frees it.
using GdalHandle = std::unique_ptr<void, void (*)(void*)>;

/// Takes null too.
GdalHandle ownedDataset(GDALDatasetH dataset);
/// From a PROJ string or an EPSG code, with east before north.
GdalHandle spatialReference(const std::string& definition);

/// Throws an InputError with GDAL's last message, which says that the file is damaged.
[[noreturn]] void rejectRaster(const std::filesystem::path& path);

} // namespace retune
