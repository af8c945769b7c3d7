#include "core/raster/raster_file.h"

#include "core/base/error.h"
#include "core/base/strings.h"
#include "core/io/bytes/disk.h"
#include "core/raster/gdal.h"

#include <algorithm>
#include <array>
#include <atomic>
#include <cmath>

namespace retune {
namespace {

/// GDAL's six numbers that lead from a column and a row to coordinates, or back.
struct Affine {
    std::array<double, 6> terms = {};

    Point operator()(Point from) const {
        return {terms[0] + terms[1] * from.x + terms[2] * from.y,
                terms[3] + terms[4] * from.x + terms[5] * from.y};
    }
};

Affine affineOf(const RasterWindow& window) {
    return {{window.corner.x, window.pixel, 0, window.corner.y, 0, -window.pixel}};
}

/// A point that cannot be transformed becomes NaN.
void transformPoints(OGRSpatialReferenceH from, OGRSpatialReferenceH to, std::vector<Point>& points) {
    OGRCoordinateTransformationH transformation = gdal().OCTNewCoordinateTransformation(from, to);
    const GdalHandle owner(transformation, gdal().OCTDestroyCoordinateTransformation);
    for (Point& point : points) {
        int worked = 0;
        if (transformation != nullptr)
            gdal().OCTTransformEx(transformation, 1, &point.x, &point.y, nullptr, &worked);
        if (worked == 0)
            point = {NAN, NAN};
    }
}

GeoBox boundsIn(OGRSpatialReferenceH reference, const Affine& affine, int columns, int rows) {
    constexpr int steps = 8;
    std::vector<Point> points;
    for (int across = 0; across <= steps; ++across)
        for (int down = 0; down <= steps; ++down)
            points.push_back(affine({1.0 * columns * across / steps, 1.0 * rows * down / steps}));
    transformPoints(reference, spatialReference("EPSG:4326").get(), points);
    GeoBox box;
    for (const Point point : points)
        if (std::isfinite(point.x) && std::isfinite(point.y))
            box.include({point.y, std::remainder(point.x, 360)});
    // The edges bulge a little between the points.
    const double margin = 0.01 * (box.north - box.south);
    return {box.south - margin, box.west - margin, box.north + margin, box.east + margin};
}

GdalHandle warped(const std::filesystem::path& path, void* source, const RasterWindow& window,
                  std::vector<std::string> words) {
    const auto text = [](double number) { return fmt::format("{}", number); };
    words.insert(words.end(), {"-of", "MEM", "-novshift", "-t_srs", window.projection, "-te",
                               text(window.corner.x), text(window.corner.y - window.rows * window.pixel),
                               text(window.corner.x + window.columns * window.pixel), text(window.corner.y),
                               "-ts", text(window.columns), text(window.rows)});
    std::vector<char*> arguments(words.size() + 1);
    std::ranges::transform(words, arguments.begin(), [](std::string& word) { return word.data(); });
    GDALWarpAppOptions* const options = gdal().GDALWarpAppOptionsNew(arguments.data(), nullptr);
    gdal().CPLErrorReset();
    GdalHandle result = ownedDataset(gdal().GDALWarp("", nullptr, 1, &source, options, nullptr));
    gdal().GDALWarpAppOptionsFree(options);
    if (!result)
        rejectRaster(path);
    return result;
}

template <typename Value>
std::vector<Value> bandOf(const GdalHandle& dataset, int band, const RasterWindow& window) {
    std::vector<Value> values(window.size());
    if (gdal().GDALRasterIO(gdal().GDALGetRasterBand(dataset.get(), band), GF_Read, 0, 0, window.columns,
                            window.rows, values.data(), window.columns, window.rows,
                            std::is_same_v<Value, float> ? GDT_Float32 : GDT_Byte, 0, 0) != CE_None)
        throw std::bad_alloc();
    return values;
}

/// Files without a mark for voids use numbers such as -9999 and -32768.
bool isOnEarth(double height) {
    return height > -500 && height < 9'000;
}

std::string geoTiffOf(const RasterWindow& window, std::span<const float> values,
                      const std::string& description) {
    static std::atomic<int> drafts = 0;
    const std::string draft = fmt::format("/vsimem/map-{}.tif", ++drafts);
    constexpr std::array<const char*, 3> options = {"COMPRESS=DEFLATE", "TILED=YES", nullptr};
    gdal().CPLErrorReset();
    GdalHandle dataset =
        ownedDataset(gdal().GDALCreate(gdal().GDALGetDriverByName("GTiff"), draft.c_str(), window.columns,
                                       window.rows, 1, GDT_Float32, options.data()));
    bool isWritten = false;
    if (dataset) {
        gdal().GDALSetGeoTransform(dataset.get(), affineOf(window).terms.data());
        gdal().GDALSetSpatialRef(dataset.get(), spatialReference(window.projection).get());
        GDALRasterBandH band = gdal().GDALGetRasterBand(dataset.get(), 1);
        gdal().GDALSetDescription(band, description.c_str());
        gdal().GDALSetRasterNoDataValue(band, NAN);
        isWritten = gdal().GDALRasterIO(band, GF_Write, 0, 0, window.columns, window.rows,
                                        const_cast<float*>(values.data()), window.columns, window.rows,
                                        GDT_Float32, 0, 0) == CE_None;
    }
    dataset.reset();
    vsi_l_offset size = 0;
    const GdalHandle bytes(gdal().VSIGetMemFileBuffer(draft.c_str(), &size, TRUE), gdal().VSIFree);
    if (!isWritten || !bytes || gdal().CPLGetLastErrorType() >= CE_Failure)
        reject("the GeoTIFF cannot be made: {}", gdal().CPLGetLastErrorMsg());
    return {static_cast<const char*>(bytes.get()), static_cast<std::size_t>(size)};
}

} // namespace

RasterFile::RasterFile(std::filesystem::path path) : path_(std::move(path)) {
    withRaster(path_, [&](GDALDatasetH dataset) {
        Affine affine;
        OGRSpatialReferenceH reference = gdal().GDALGetSpatialRef(dataset);
        if (reference != nullptr && gdal().GDALGetGeoTransform(dataset, affine.terms.data()) == CE_None)
            bounds_ = boundsIn(reference, affine, gdal().GDALGetRasterXSize(dataset),
                               gdal().GDALGetRasterYSize(dataset));
        if (bounds_.south > bounds_.north)
            reject("{} does not say where on the earth it lies; export it again with its projection",
                   path_.string());
        GDALRasterBandH band = gdal().GDALGetRasterBand(dataset, 1);
        holdsHeights_ = gdal().GDALGetRasterCount(dataset) == 1 &&
                        gdal().GDALGetRasterColorTable(band) == nullptr &&
                        gdal().GDALGetRasterDataType(band) != GDT_Byte;
        const std::string unit = lowered(gdal().GDALGetRasterUnitType(band));
        const double metres = unit == "ft" || unit.ends_with("foot") || unit.ends_with("feet") ? 0.3048 : 1;
        scale_ = metres * gdal().GDALGetRasterScale(band, nullptr);
        offset_ = metres * gdal().GDALGetRasterOffset(band, nullptr);
        for (const char* key : {"TIFFTAG_COPYRIGHT", "attribution"})
            if (const char* text = gdal().GDALGetMetadataItem(dataset, key, nullptr))
                attribution_ = text;
    });
}

void RasterFile::fillHeightsAt(std::span<const GeoPoint> points, std::span<float> heights) const {
    std::vector<int> wanted;
    std::vector<Point> places;
    for (int index = 0; index < sizeOf(points); ++index) {
        if (std::isnan(heights[index]) && bounds_.contains(points[index])) {
            wanted.push_back(index);
            places.push_back({points[index].longitude, points[index].latitude});
        }
    }
    if (wanted.empty())
        return;
    withRaster(path_, [&](GDALDatasetH dataset) {
        transformPoints(spatialReference("EPSG:4326").get(), gdal().GDALGetSpatialRef(dataset), places);
        Affine forward;
        Affine toPixel;
        if (gdal().GDALGetGeoTransform(dataset, forward.terms.data()) != CE_None ||
            gdal().GDALInvGeoTransform(forward.terms.data(), toPixel.terms.data()) == 0)
            rejectRaster(path_);
        GDALRasterBandH band = gdal().GDALGetRasterBand(dataset, 1);
        int marksVoids = 0;
        const double voidMark = gdal().GDALGetRasterNoDataValue(band, &marksVoids);
        for (int index = 0; index < sizeOf(wanted); ++index) {
            const auto [column, row] = toPixel(places[index]);
            const bool isInside = column >= 0 && row >= 0 && column < gdal().GDALGetRasterXSize(dataset) &&
                                  row < gdal().GDALGetRasterYSize(dataset);
            double value = NAN;
            if (isInside &&
                gdal().GDALRasterIO(band, GF_Read, static_cast<int>(column), static_cast<int>(row), 1, 1,
                                    &value, 1, 1, GDT_Float64, 0, 0) != CE_None)
                rejectRaster(path_);
            if ((marksVoids == 0 || value != voidMark) && isOnEarth(value * scale_ + offset_))
                heights[wanted[index]] = static_cast<float>(value * scale_ + offset_);
        }
    });
}

void RasterFile::fillHeightsIn(const RasterWindow& window, std::span<float> heights) const {
    std::vector<float> values;
    withRaster(path_, [&](GDALDatasetH source) {
        values = bandOf<float>(
            warped(path_, source, window, {"-ot", "Float32", "-r", "bilinear", "-dstnodata", "nan"}), 1,
            window);
    });
    for (std::size_t index = 0; index < values.size(); ++index)
        if (const double height = values[index] * scale_ + offset_;
            std::isnan(heights[index]) && isOnEarth(height))
            heights[index] = static_cast<float>(height);
}

std::vector<std::uint32_t> RasterFile::pictureIn(const RasterWindow& window) const {
    std::vector<std::uint32_t> pixels(window.size());
    withRaster(path_, [&](GDALDatasetH source) {
        GDALColorTableH palette = gdal().GDALGetRasterColorTable(gdal().GDALGetRasterBand(source, 1));
        const GdalHandle picture =
            warped(path_, source, window,
                   {"-ot", "Byte", "-dstalpha", "-r", palette != nullptr ? "near" : "bilinear"});
        // A tile of an MBTiles file that cannot be decoded is left clear, with only a message.
        if (gdal().CPLGetLastErrorType() >= CE_Failure)
            rejectRaster(path_);
        const int bands = gdal().GDALGetRasterCount(picture.get());
        for (const int band : {bands, 1, bands > 3 ? 2 : 1, bands > 3 ? 3 : 1})
            for (std::size_t index = 0;
                 const std::uint8_t value : bandOf<std::uint8_t>(picture, band, window)) {
                pixels[index] = pixels[index] << 8U | value;
                ++index;
            }
        for (std::uint32_t& pixel : pixels)
            if (const GDALColorEntry* entry =
                    palette != nullptr ? gdal().GDALGetColorEntry(palette, static_cast<int>(pixel & 0xffU))
                                       : nullptr)
                pixel = (pixel & 0xff000000U) |
                        static_cast<std::uint32_t>(entry->c1 << 16 | entry->c2 << 8 | entry->c3);
    });
    return pixels;
}

GeoBox boundsOf(const RasterWindow& window) {
    GeoBox bounds;
    withGdal([&] {
        bounds = boundsIn(spatialReference(window.projection).get(), affineOf(window), window.columns,
                          window.rows);
    });
    return bounds;
}

void saveGeoTiff(const std::filesystem::path& path, const RasterWindow& window, std::span<const float> values,
                 const std::string& description) {
    std::string bytes;
    withGdal([&] { bytes = geoTiffOf(window, values, description); });
    writeBytes(path, bytes);
}

} // namespace retune
