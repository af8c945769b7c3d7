#pragma once

#include "core/raster/raster_window.h"

#include <cstdint>
#include <filesystem>
#include <span>

namespace retune {

/// An SRTM, GeoTIFF or MBTiles file, in any projection. It is opened anew for each call, so any thread may
/// use it. Every function throws an InputError that names the file when that is missing or damaged.
class RasterFile {
public:
    explicit RasterFile(std::filesystem::path path);

    const std::filesystem::path& path() const { return path_; }
    const GeoBox& bounds() const { return bounds_; }
    /// It has one band of numbers, and no palette.
    bool holdsHeights() const { return holdsHeights_; }
    /// As the file gives it, which may be in HTML or empty.
    const std::string& attribution() const { return attribution_; }

    // These give metres. They fill in only those of `heights` that are NaN, and that the file has.
    /// Of the pixel in which each point lies.
    void fillHeightsAt(std::span<const GeoPoint> points, std::span<float> heights) const;
    /// Interpolated.
    void fillHeightsIn(const RasterWindow& window, std::span<float> heights) const;

    /// A pixel is 0xAARRGGBB, and clear where the file has nothing.
    std::vector<std::uint32_t> pictureIn(const RasterWindow& window) const;

private:
    std::filesystem::path path_;
    GeoBox bounds_;
    bool holdsHeights_ = false;
    std::string attribution_;
    /// From the file's numbers to metres.
    double scale_ = 1;
    double offset_ = 0;
};

GeoBox boundsOf(const RasterWindow& window);

/// Writes a GeoTIFF with one band, in which NaN stands for no data.
void saveGeoTiff(const std::filesystem::path& path, const RasterWindow& window, std::span<const float> values,
                 const std::string& description);

} // namespace retune
