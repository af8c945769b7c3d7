#pragma once

#include "core/import/choices/options.h"
#include "core/model/project.h"

#include <filesystem>

// Invented networks and terrain on the earth.
namespace retune::test {

struct SectorRecipe {
    GeoPoint middle;
    int sites = 9;
    /// In metres, between the points of a square grid. Each site lies up to a third of that from its point.
    double spacing = 1500;
    /// LTE cells have live PCIs, with a group for each site that is chosen by chance. GSM cells have two
    /// TRXs.
    bool isLte = false;
    int seed = 1;
};

/// Three sectors on each site, imported with estimated relations.
Project sectorNetwork(const SectorRecipe& recipe);

/// The middle of the terrain that `writeRidge` makes.
inline constexpr GeoPoint ridgeMiddle{10.5, 20.5};
constexpr int plainHeight = 100;
constexpr int ridgeHeight = 500;

/// Writes N10E020.hgt: a plain, with a ridge from north to south 3 km east of its middle.
std::filesystem::path writeRidge(const std::filesystem::path& folder);
/// The same tile, with hills everywhere.
std::filesystem::path writeHills(const std::filesystem::path& folder);

/// A Planet file whose horizontal loss is a tenth of the angle, and which has no vertical loss.
std::string slopedPattern();

} // namespace retune::test
