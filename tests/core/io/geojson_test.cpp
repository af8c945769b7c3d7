#include "core/base/numbers.h"
#include "core/base/random.h"
#include "core/io/table_file.h"
#include "core/model/places/geography.h"

#include <fmt/format.h>
#include <gmock/gmock.h>

namespace retune::test {
namespace {

GeoPoint mastOfFeature(const std::string& geometry, const std::string& properties = "") {
    const Table table = parseGeoJson(
        fmt::format(R"({{"features": [{{"geometry": {}, "properties": {{{}}}}}]}})", geometry, properties));
    return {parseDouble(table.at(1, 0)).value(), parseDouble(table.at(1, 1)).value()};
}

std::string polygonThrough(std::vector<GeoPoint> corners) {
    corners.push_back(corners.front());
    std::vector<std::string> pairs;
    pairs.reserve(corners.size());
    for (const GeoPoint& corner : corners)
        pairs.push_back(fmt::format("[{}, {}]", corner.longitude, corner.latitude));
    return fmt::format(R"({{"type": "Polygon", "coordinates": [[{}]]}})", fmt::join(pairs, ", "));
}

TEST(GeoJson, AWedgeStandsOnItsTipWhereverItsRingStarts) {
    Random random(4);
    for (int trial = 0; trial < 200; ++trial) {
        const GeoPoint mast = {random.between(-70, 70) + 0.25,
                               trial % 5 == 0 ? 179.999 : random.between(-179, 179)};
        const int azimuth = random.below(360);
        const int width = random.between(20, 120);
        const int steps = random.between(1, 12);
        std::vector<GeoPoint> corners = {mast};
        for (int step = 0; step <= steps; ++step)
            corners.push_back(travelled(mast, azimuth + width * (1.0 * step / steps - 0.5), 400));
        std::ranges::rotate(corners, corners.begin() + random.below(sizeOf(corners)));
        // A triangle or a rhombus does not show by itself which way it faces.
        const bool needsAzimuth = steps < 3 || trial % 2 == 0;
        EXPECT_EQ(mastOfFeature(polygonThrough(corners),
                                needsAzimuth ? fmt::format("\"azimuth\": {}", azimuth) : ""),
                  mast)
            << trial;
    }
}

TEST(GeoJson, ACircleStandsOnItsCentreThoughItHasAnAzimuth) {
    std::vector<GeoPoint> corners(12);
    for (int step = 0; step < 12; ++step)
        corners[step] = travelled({40, 3}, 30 * step, 500);
    const GeoPoint mast = mastOfFeature(polygonThrough(corners), R"("azimuth": 0)");
    EXPECT_NEAR(mast.latitude, 40, 1e-5);
    EXPECT_NEAR(mast.longitude, 3, 1e-5);
}

TEST(GeoJson, APointWinsOverPropertiesAndPropertiesOverAnOutline) {
    const std::string properties = R"("Lat": "7.5", "Long": 8)";
    const std::string square = polygonThrough({{0, 0}, {0, 2}, {2, 2}, {2, 0}});
    const std::string point = R"({"type": "Point", "coordinates": [4, 3]})";
    EXPECT_EQ(mastOfFeature(point, properties), (GeoPoint{3, 4}));
    EXPECT_EQ(mastOfFeature(square, properties), (GeoPoint{7.5, 8}));
    EXPECT_EQ(mastOfFeature(square), (GeoPoint{1, 1}));
    EXPECT_EQ(mastOfFeature(
                  fmt::format(R"({{"type": "GeometryCollection", "geometries": [{}, {}]}})", square, point)),
              (GeoPoint{3, 4}));
}

TEST(GeoJson, AFeatureWithoutGeometryTakesItsProperties) {
    const Table table = parseGeoJson(R"({"features": [{"geometry": {"type": "Point", "coordinates": [1, 2]}},
        {"geometry": null, "properties": {"lat": 5, "lon": 6}}, {"geometry": null}]})");
    EXPECT_EQ((std::array{table.at(2, 0), table.at(2, 1), table.at(3, 0)}),
              (std::array<std::string_view, 3>{"5", "6", ""}));
    EXPECT_EQ(parseGeoJson(R"({"type": "Feature", "geometry": null, "properties": {"x": 9}})").at(0, 0), "x");
}

TEST(GeoJson, AnAreaAcrossTheDateLineStaysThere) {
    EXPECT_EQ(mastOfFeature(polygonThrough({{0, 179}, {0, -177}, {2, -177}, {2, 179}})), (GeoPoint{1, -179}));
}

} // namespace
} // namespace retune::test
