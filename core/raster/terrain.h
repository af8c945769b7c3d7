#pragma once

#include "core/raster/raster_file.h"

#include <stop_token>

namespace retune {

/// The heights of several files. Where they overlap, the first counts. A height that none has is NaN.
class Terrain {
public:
    Terrain() = default;
    /// Each path is a file, or a folder of `.hgt` and GeoTIFF files. Throws an InputError that names one
    /// which is missing or damaged.
    explicit Terrain(const std::vector<std::string>& paths);

    bool empty() const { return files_.empty(); }
    std::vector<float> heightsAt(std::span<const GeoPoint> points) const;
    /// Incomplete once `stop` is requested.
    std::vector<float> heightsIn(const RasterWindow& window, const std::stop_token& stop = {}) const;

private:
    std::vector<RasterFile> files_;
};

/// A text that changes when the paths, or the files behind them, do. It does not need GDAL.
std::string terrainStamp(const std::vector<std::string>& paths);

/// Those of the project's terrain and map files that are not where it says. It does not need GDAL.
std::vector<std::string> missingFilesOf(const Ground& ground);

} // namespace retune
