#pragma once

#include <string>

namespace retune::test {

/// Tags that GDAL's own tools will not write as they are given.
struct TiffRecipe {
    /// The `Item` elements of GDAL's metadata.
    std::string metadata;
    /// WKT in degrees, in the place where ESRI's programs put it. WGS 84 if it is empty.
    std::string projection;
    short height = 100;
    int side = 1024;
};

/// A GeoTIFF of level ground, a fifth of a degree wide, around `ridgeMiddle`.
std::string plainTiff(const TiffRecipe& recipe);

} // namespace retune::test
