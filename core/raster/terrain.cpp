#include "core/raster/terrain.h"

#include "core/base/error.h"
#include "core/base/limits.h"
#include "core/io/bytes/disk.h"

#include <algorithm>
#include <cmath>

namespace retune {
namespace {

namespace fs = std::filesystem;

std::vector<fs::path> terrainFilesAt(const fs::path& path) {
    std::error_code error;
    if (!fs::is_directory(path, error))
        return {path};
    std::vector<fs::path> files;
    for (const fs::directory_entry& entry : fs::directory_iterator(path, error)) {
        const std::string extension = extensionOf(entry.path());
        if (extension == ".hgt" || extension == ".tif" || extension == ".tiff")
            files.push_back(entry.path());
    }
    std::ranges::sort(files);
    return files;
}

} // namespace

Terrain::Terrain(const std::vector<std::string>& paths) {
    for (const std::string& path : paths) {
        const std::vector<fs::path> files = terrainFilesAt(path);
        if (sizeOf(files_) + sizeOf(files) > limits::terrainFiles)
            reject("{}: the terrain has more than {} files; name only those that the network needs", path,
                   limits::terrainFiles);
        const std::size_t before = files_.size();
        // A folder may hold a base map too.
        for (const fs::path& file : files)
            if (RasterFile raster(file); raster.holdsHeights())
                files_.push_back(std::move(raster));
        if (files_.size() == before)
            reject("{} holds no heights. Terrain is an .hgt file, a GeoTIFF with one band of metres, or a "
                   "folder of such files",
                   path);
    }
}

std::vector<float> Terrain::heightsAt(std::span<const GeoPoint> points) const {
    std::vector<float> heights(points.size(), NAN);
    for (const RasterFile& file : files_)
        file.fillHeightsAt(points, heights);
    return heights;
}

std::vector<float> Terrain::heightsIn(const RasterWindow& window, const std::stop_token& stop) const {
    std::vector<float> heights(window.size(), NAN);
    if (empty())
        return heights;
    // In blocks, so that each file is read only where it lies, and Stop is heard.
    constexpr int side = 1'024;
    for (int top = 0; top < window.rows; top += side) {
        for (int left = 0; left < window.columns && !stop.stop_requested(); left += side) {
            const RasterWindow block{
                window.projection,
                {window.corner.x + left * window.pixel, window.corner.y - top * window.pixel},
                window.pixel,
                std::min(side, window.columns - left),
                std::min(side, window.rows - top)};
            const GeoBox bounds = boundsOf(block);
            std::vector<float> part(block.size(), NAN);
            for (const RasterFile& file : files_)
                if (file.bounds().meets(bounds))
                    file.fillHeightsIn(block, part);
            for (std::ptrdiff_t row = 0; row < block.rows; ++row)
                std::copy_n(part.begin() + row * block.columns, block.columns,
                            heights.begin() + (top + row) * window.columns + left);
        }
    }
    return heights;
}

std::string terrainStamp(const std::vector<std::string>& paths) {
    std::string stamp;
    std::error_code error;
    for (const std::string& path : paths)
        for (const fs::path& file : terrainFilesAt(path))
            stamp += fmt::format("{} {} {}\n", file.string(), fs::file_size(file, error),
                                 fs::last_write_time(file, error).time_since_epoch().count());
    return stamp;
}

std::vector<std::string> missingFilesOf(const Ground& ground) {
    std::vector<std::string> paths = ground.terrain;
    if (ground.baseMap.kind == BaseMap::Kind::File)
        paths.push_back(ground.baseMap.source);
    std::error_code error;
    std::erase_if(paths, [&](const std::string& path) { return fs::exists(path, error); });
    return paths;
}

} // namespace retune
