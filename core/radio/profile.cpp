#include "core/radio/profile.h"

#include "core/base/error.h"
#include "core/base/limits.h"
#include "core/radio/number_table.h"

#include <algorithm>
#include <cmath>

namespace retune {
namespace {

constexpr double longestPathKm = 2'000;

std::vector<std::string> rangeNotesOf(const RadioLink& link, double km) {
    std::vector<std::string> notes;
    if (!hataMegahertz.holds(link.megahertz))
        notes.push_back(phrase("The Hata model was fitted for 150 to 2000 MHz, and is used here at {:g} MHz.",
                               link.megahertz));
    if (!hataMastHeight.holds(link.txHeight))
        notes.push_back(
            phrase("The Hata model was fitted for masts of 30 to 200 m, and is used here for one of {:g} m.",
                   link.txHeight));
    if (!hataMobileHeight.holds(link.rxHeight))
        notes.push_back(phrase(
            "The Hata model was fitted for receivers at 1 to 10 m, and is used here for one at {:g} m.",
            link.rxHeight));
    if (!hataKm.holds(km))
        notes.push_back(
            phrase("The Hata model was fitted for 1 to 20 km, and is used here over {:.2f} km.", km));
    return notes;
}

} // namespace

Profile readProfileTable(Table table, const std::string& origin) {
    constexpr std::string_view distances = "km distancekm dkm";
    const NumberTable numbers(std::move(table), origin, distances, limits::profilePoints);
    const auto km = numbers.hasHeader() ? numbers.column(distances) : 0;
    const auto ground =
        numbers.hasHeader() ? numbers.column("groundm ground heightm height elevationm elevation") : 1;
    const auto clutter = numbers.hasHeader() ? numbers.column("clutterm clutter") : 2;
    if (!ground || numbers.rowCount() < 2)
        reject("{}: a profile has the columns km and ground_m, perhaps clutter_m, and at least two rows",
               origin);
    Profile profile;
    for (int row = 0; row < numbers.rowCount(); ++row) {
        const ProfilePoint point{
            numbers.number(row, *km, 0, longestPathKm), numbers.number(row, *ground, -500, 9'000),
            numbers.isFilled(row, clutter) ? numbers.number(row, *clutter, 0, 1'000) : 0};
        if (row > 0 && point.km < profile.back().km + 1e-6)
            numbers.fail(
                row, phrase("the distances must rise, but {} km follows {} km", point.km, profile.back().km));
        profile.push_back(point);
    }
    for (const double start = profile.front().km; ProfilePoint & point : profile)
        point.km -= start;
    return profile;
}

std::vector<Profile> cutProfiles(const Terrain& terrain,
                                 const std::vector<std::pair<GeoPoint, GeoPoint>>& paths) {
    constexpr double stepMetres = 30;
    std::vector<Profile> profiles;
    std::vector<GeoPoint> points;
    for (const auto& [from, to] : paths) {
        const auto [bearing, metres] = courseBetween(from, to);
        if (metres < 1 || metres > 1000 * longestPathKm)
            reject("the two ends of the path are {:.3f} km apart, and must be from 1 m to {} km apart",
                   metres / 1000, longestPathKm);
        const int steps = static_cast<int>(std::ceil(metres / stepMetres));
        Profile& profile = profiles.emplace_back();
        for (int step = 0; step <= steps; ++step) {
            profile.push_back({metres / 1000 * step / steps});
            points.push_back(travelled(from, bearing, 1000 * profile.back().km));
        }
        // Rounding must not move an end into the next pixel.
        points[points.size() - profile.size()] = from;
        points.back() = to;
    }
    if (terrain.empty())
        return profiles;
    const std::vector<float> heights = terrain.heightsAt(points);
    for (std::size_t next = 0; Profile & profile : profiles)
        for (ProfilePoint& point : profile)
            point.ground = heights[next++];
    return profiles;
}

Profile cutProfile(const Terrain& terrain, GeoPoint from, GeoPoint to) {
    return cutProfiles(terrain, {{from, to}}).front();
}

PathLosses lossesAlong(const Profile& profile, const RadioLink& link) {
    if (std::isnan(profile.front().ground))
        reject("the terrain has no height at the start of the path");
    if (std::isnan(profile.back().ground))
        reject("the terrain has no height at the end of the path");
    const double km = profile.back().km;
    const RadioPath path{link.megahertz, km, profile.front().ground + link.txHeight,
                         profile.back().ground + link.rxHeight, link.model.kFactor};
    std::vector<Obstacle> obstacles;
    for (const ProfilePoint& point : std::span(profile).subspan(1, profile.size() - 2))
        obstacles.push_back({point.km, point.ground + point.clutter});
    const HataLoss hata(link.megahertz, link.txHeight, link.rxHeight, link.model.environment);
    const double diffraction = bullingtonLoss(path, obstacles);
    PathLosses losses{path,        freeSpaceLoss(link.megahertz, km),           hata.at(km),
                      diffraction, hata.corrected(link.model, km, diffraction), rangeNotesOf(link, km)};
    if (const auto missing =
            std::ranges::count_if(obstacles, [](const Obstacle& each) { return std::isnan(each.height); }))
        losses.notes.push_back(phrase(
            "The terrain is missing at {} of the path's {} points, so an obstacle may have been overlooked.",
            missing, profile.size()));
    return losses;
}

} // namespace retune
