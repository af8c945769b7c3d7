#pragma once

#include "core/io/syntax/table.h"
#include "core/radio/path_loss.h"
#include "core/raster/terrain.h"

namespace retune {

struct ProfilePoint {
    /// From the transmitter.
    double km = 0;
    /// In metres. The ground is NaN where the terrain is missing.
    double ground = 0;
    double clutter = 0;
};

/// The ground from a transmitter to a receiver: at least two points, at rising distances from 0.
using Profile = std::vector<ProfilePoint>;

/// From the columns `km`, `ground_m` and perhaps `clutter_m`. Throws an InputError that names the row.
Profile readProfileTable(Table table, const std::string& origin);

/// With a point every 30 m or less along the geodesic. Without terrain the ground is flat. Throws InputError
/// when the two ends are one place, or too far apart.
Profile cutProfile(const Terrain& terrain, GeoPoint from, GeoPoint to);
/// The same for many paths, which is much quicker than one by one.
std::vector<Profile> cutProfiles(const Terrain& terrain,
                                 const std::vector<std::pair<GeoPoint, GeoPoint>>& paths);

struct RadioLink {
    double megahertz = 0;
    /// In metres above the ground.
    double txHeight = 0;
    double rxHeight = 0;
    PathLossModel model;
};

/// In dB.
struct PathLosses {
    RadioPath path;
    double freeSpace = 0;
    double hata = 0;
    double diffraction = 0;
    /// What a prediction uses: Hata with the model's corrections and its share of the diffraction.
    double total = 0;
    /// Sentences on missing terrain, and on values outside the range of the model.
    std::vector<std::string> notes;
};

/// Throws InputError when the ground at either end is missing.
PathLosses lossesAlong(const Profile& profile, const RadioLink& link);

} // namespace retune
