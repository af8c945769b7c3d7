#include "core/import/traffic/service_areas.h"
#include "core/model/places/estimate.h"
#include "core/model/places/geography.h"

#include <gmock/gmock.h>

#include <cmath>
#include <numbers>

namespace retune::test {
namespace {

constexpr int cellsOfFarTown = 21;

/// Seven masts in Lapland, and so many more in Portugal, which draw the middle of the plane to themselves.
std::vector<Cell> townAndDistantMasts(int distantMasts) {
    std::vector<Cell> cells;
    for (int mast = 0; mast < cellsOfFarTown / 3; ++mast)
        for (const double azimuth : {10, 130, 250})
            cells.push_back({.location = travelled({67, 26}, 53 * mast, mast == 0 ? 0 : 900 + 70 * mast),
                             .azimuth = azimuth});
    for (int mast = 0; mast < distantMasts; ++mast)
        cells.push_back({.location = GeoPoint{39, -9 + 0.01 * mast}});
    placeOnPlane(cells);
    return cells;
}

TEST(TrueNorth, ATownHasTheSameEstimateAloneAndAtTheEdgeOfAContinent) {
    const EstimatedRelations alone = estimateRelations(townAndDistantMasts(0), 3.5);
    EstimatedRelations atEdge = estimateRelations(townAndDistantMasts(40), 3.5);
    std::erase_if(atEdge.handovers, [](const Handover& pair) { return pair.from >= cellsOfFarTown; });
    EXPECT_EQ(atEdge.handovers, alone.handovers);
    std::map<std::pair<int, int>, double> differences;
    for (const Interference& entry : alone.interference)
        differences[{entry.from, entry.to}] += entry.coChannel;
    for (const Interference& entry : atEdge.interference)
        differences[{entry.from, entry.to}] -= entry.from < cellsOfFarTown ? entry.coChannel : 0;
    for (const auto& [pair, difference] : differences)
        EXPECT_NEAR(difference, 0, 0.0051) << pair.first << " " << pair.second;
}

TEST(TrueNorth, ASectorIsDrawnTowardsWhatItFacesEvenAfterCellsAreDeleted) {
    std::vector<Cell> cells = townAndDistantMasts(40);
    cells.push_back({.location = travelled(*cells[0].location, 10, 500)});
    placeOnPlane(cells);
    const double towards = std::atan2(cells.back().position->x - cells[0].position->x,
                                      cells.back().position->y - cells[0].position->y) *
                               180 / std::numbers::pi +
                           360;
    ASSERT_LT(towards, 350) << "the plane is turned by more than 20°";
    EXPECT_NEAR(serviceAreas(cells)[0].bearing.value(), towards, 0.1);
    cells.resize(cellsOfFarTown + 1);
    EXPECT_NEAR(serviceAreas(cells)[0].bearing.value(), towards, 0.1);
}

} // namespace
} // namespace retune::test
