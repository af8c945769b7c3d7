#include "core/export/formats.h"
#include "core/io/bytes/text.h"
#include "core/model/places/geography.h"

#include <gmock/gmock.h>

namespace retune::test {
namespace {

/// The least and greatest longitude of each polygon.
std::vector<std::pair<double, double>> wedgeLongitudes(double longitude, std::optional<double> azimuth) {
    Project project{.layout = LayoutKind::Free};
    addCell(project, {.id = "A", .location = GeoPoint{-17, longitude}, .azimuth = azimuth});
    placeOnPlane(project.cells);
    addZone(project, "day").plan = Plan{{1}};
    const std::string kml = formatKml(makeReport(project));
    const auto pieces = splitAt(kml, "<>");
    std::vector<std::pair<double, double>> ranges;
    for (int piece = 0; piece < sizeOf(pieces); ++piece) {
        if (pieces[piece] != "coordinates")
            continue;
        auto& [least, greatest] = ranges.emplace_back(360, -360);
        for (const std::string_view corner : splitAt(pieces[piece + 1], " ")) {
            least = std::min(least, parseDouble(splitAt(corner, ",")[0]).value());
            greatest = std::max(greatest, parseDouble(splitAt(corner, ",")[0]).value());
        }
    }
    return ranges;
}

TEST(Kml, AWedgeIsCutAtTheDateLine) {
    using testing::DoubleNear;
    using testing::Pair;
    const auto bothSides =
        testing::UnorderedElementsAre(Pair(DoubleNear(180, 0.01), 180), Pair(-180, DoubleNear(-180, 0.01)));
    EXPECT_THAT(wedgeLongitudes(179.999, 80), bothSides);
    EXPECT_THAT(wedgeLongitudes(-179.999, 260), bothSides);
    EXPECT_THAT(wedgeLongitudes(180, std::nullopt), bothSides);
    EXPECT_THAT(wedgeLongitudes(179.999, 270), testing::ElementsAre(Pair(DoubleNear(180, 0.01), 179.999)));
    EXPECT_THAT(wedgeLongitudes(180, 90), testing::ElementsAre(Pair(-180, DoubleNear(-180, 0.01))));
}

} // namespace
} // namespace retune::test
