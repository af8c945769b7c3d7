#include "core/io/msi_pattern.h"
#include "core/io/syntax/csv.h"
#include "core/model/ground_values.h"
#include "core/radio/antenna_gain.h"
#include "core/radio/calibration.h"
#include "core/radio/profile.h"
#include "core/raster/tiles.h"
#include "tests/fuzz/targets/targets.h"
#include "tests/support/paths.h"

#include <cmath>

namespace retune::fuzz {

void readAntennaPattern(const std::string& bytes) {
    const Ground ground{.patterns = {{"p", parseMsiPattern(bytes, "input")}}};
    require(
        std::isfinite(Radiator(ground, {.azimuth = 0, .antenna = {.pattern = "p"}}).eirpTowards(359.5, -3)),
        "a pattern gives a level in every direction");
}

void readProfile(const std::string& bytes) {
    const Profile profile = readProfileTable(parseCsv(bytes, guessDelimiter(bytes), "input"), "input");
    const PathLosses losses = lossesAlong(profile, {900, 30, 1.5});
    require(std::isfinite(losses.total) && losses.total >= losses.freeSpace,
            "a path loses at least what free space does");
}

void readAndFitMeasurements(const std::string& bytes) {
    const Calibration fit = calibrate(
        readMeasurements(parseCsv(bytes, guessDelimiter(bytes), "input"), "input", nullptr), {}, {});
    require(std::isfinite(fit.after.rms), "a fit has an error");
}

void readRaster(const std::string& bytes) {
    static const test::ScratchFolder folder;
    const RasterFile file(folder.write(bytes.starts_with("SQLite") ? "input.mbtiles" : "input.tif", bytes));
    const RasterWindow window = windowOf({8, 142, 120});
    if (file.holdsHeights())
        require(Terrain({file.path().string()}).heightsIn(window).size() == window.size(),
                "each pixel has a height");
    else
        require(file.pictureIn(window).size() == window.size(), "each pixel has a colour");
}

} // namespace retune::fuzz
