#include "core/base/random.h"
#include "core/import/traffic/service_areas.h"
#include "core/model/places/estimate.h"
#include "core/model/places/geography.h"
#include "tests/core/import/import_fixture.h"

#include <cmath>

namespace retune::test {
namespace {

using testing::HasSubstr;

class Relations : public ImportTest {
protected:
    Rules rulesFrom(TableSource ImportOptions::*source, const std::string& text) {
        (options.*source).path = folder.write("pairs.csv", text);
        return cellsFrom("cell\nA\nB\nC\n").rules;
    }
};

std::vector<Cell> scatteredSectors(int masts) {
    Random random(2);
    std::vector<Cell> cells;
    for (int mast = 0; mast < masts; ++mast) {
        const Point position =
            Point{random.unit() * 1000 * std::sqrt(masts), random.unit() * 1000 * std::sqrt(masts)};
        for (int sector = random.below(4); sector >= 0; --sector)
            cells.push_back({.position = position, .azimuth = 30.0 * random.below(12)});
    }
    return cells;
}

bool encloses(const std::vector<Point>& outline, Point point) {
    bool inside = false;
    for (std::size_t index = 0; index < outline.size(); ++index) {
        const Point a = outline[index];
        const Point b = outline[(index + 1) % outline.size()];
        if ((a.y > point.y) != (b.y > point.y) && point.x < a.x + (point.y - a.y) / (b.y - a.y) * (b.x - a.x))
            inside = !inside;
    }
    return inside;
}

TEST_F(Relations, NeighbourListsInEveryShape) {
    for (const char* text :
         {"Source Cell,Target Cell\nA,B\nA,C\nC,B\n", "A,B\nA,C\nC,B\n", "cell,neighbours\nA,B;C\nB,\nC,B\n",
          "cell,NCELL1,NCELL2\nA,B,C\nC,B,NIL\n", "one,other\nA,B\nA,C\nC,B\n", "A\tB\tC\nC\tB\n"})
        EXPECT_EQ(rulesFrom(&ImportOptions::neighbours, text).handovers,
                  (std::vector<Handover>{{0, 1}, {0, 2}, {2, 1}}))
            << text;
    EXPECT_FALSE(result.project.rules.estimated);
}

TEST_F(Relations, UnknownCellsAreNamedAndTheStricterGapCounts) {
    const Rules rules =
        rulesFrom(&ImportOptions::neighbours, "cell,neighbour,gap\nA,B,3\nB,A,2\nA,X,\nC,C,\n");
    EXPECT_EQ(rules.pairs.back(), (PairGap{0, 1, 3}));
    EXPECT_THAT(account(), testing::AllOf(HasSubstr("\"X\" (row 4)"), HasSubstr("\"C\" (row 5)")));
}

TEST_F(Relations, InterferenceAsAListOrAMatrix) {
    const std::vector<Interference> expected = {{0, 1, 0.5, 0}, {2, 0, 0.25, 0}};
    for (const char* text : {"victim,interferer,co-channel\nA,B,50%\nC,A,25%\n", "A;B;0,5\nC;A;0,25\n",
                             ",A,B,C\nA,,0.5,0\nB,0,0,0\nC,0.25,-,\n"})
        EXPECT_EQ(rulesFrom(&ImportOptions::interference, text).interference, expected) << text;
    EXPECT_EQ(rulesFrom(&ImportOptions::interference, "cell,interferer,adj,co\nA,B,0.1,0.5\n")
                  .interference.at(0)
                  .adjacentChannel,
              0.1);
}

TEST_F(Relations, MissingInterferenceIsReported) {
    rulesFrom(&ImportOptions::interference, "cell,interferer,co\nA,B,NIL\nB,A,0.5\n");
    EXPECT_THAT(account(), HasSubstr("count as 0: row 2"));
}

TEST(Geography, ADegreeHasItsKnownLength) {
    std::vector<Cell> cells = {{.location = GeoPoint{0, 179.5}}, {.location = GeoPoint{0, -179.5}}};
    placeOnPlane(cells);
    EXPECT_NEAR(cells[1].position->x - cells[0].position->x, 111'319.5, 0.2);
}

TEST(Estimate, InterferenceFollowsDistanceDirectionAndPathLoss) {
    const std::vector<Cell> cells = {{.position = Point{0, 0}, .azimuth = 90},
                                     {.position = Point{2000, 0}, .azimuth = 270},
                                     {.position = Point{2000, 0}, .azimuth = 90},
                                     {.position = Point{5000, 0}, .azimuth = 270}};
    const auto onFirst = [&](int from, double exponent) {
        for (const Interference& entry : estimateRelations(cells, exponent).interference)
            if (entry.from == 0 && entry.to == from)
                return entry.coChannel;
        return 0.0;
    };
    EXPECT_GT(onFirst(1, 3.5), 2 * onFirst(2, 3.5)) << "facing us against facing away";
    EXPECT_GT(onFirst(1, 3.5), 2 * onFirst(3, 3.5)) << "near against far";
    EXPECT_GT(onFirst(3, 2), onFirst(3, 4));
    EXPECT_THAT(estimateRelations(cells, 3.5).handovers,
                testing::AllOf(testing::Contains(Handover{0, 1}), testing::Contains(Handover{2, 3})));
}

TEST(Estimate, WorkGrowsWithCellsAndNotWithPairs) {
    const std::vector<Cell> cells = scatteredSectors(400);
    EXPECT_LT(estimateRelations(cells, 3.5).pairsCompared, 100 * sizeOf(cells));
    const std::vector<Cell> heap(1000, {.position = Point()});
    EXPECT_LT(estimateRelations(heap, 3.5).pairsCompared, 100 * sizeOf(heap));
}

TEST(ServiceAreas, NeverOverlapAndBelongToTheNearestMast) {
    const std::vector<Cell> cells = scatteredSectors(60);
    const std::vector<ServiceArea> areas = serviceAreas(cells);
    Random random(3);
    int covered = 0;
    for (int probe = 0; probe < 400; ++probe) {
        const Point point = {7700 * random.unit(), 7700 * random.unit()};
        const auto distance = [&](const ServiceArea& area) {
            return std::hypot(area.mast.x - point.x, area.mast.y - point.y);
        };
        const auto holds = [&](const ServiceArea& area) { return encloses(area.outline, point); };
        ASSERT_LE(std::ranges::count_if(areas, holds), 1);
        if (const auto owner = std::ranges::find_if(areas, holds); owner != areas.end()) {
            ++covered;
            EXPECT_EQ(distance(*owner), distance(std::ranges::min(areas, {}, distance)));
        }
    }
    EXPECT_GT(covered, 300) << "only ground far from every mast is left open";
}

TEST(ServiceAreas, SectorsLieAlongTheirAzimuthsAndStraysGetAPlace) {
    const auto areas = serviceAreas({{.position = Point(), .azimuth = 0},
                                     {.position = Point(), .azimuth = 120},
                                     {.position = Point(), .azimuth = 240},
                                     {}});
    EXPECT_TRUE(encloses(areas[0].outline, {0, 100}));
    EXPECT_TRUE(encloses(areas[1].outline, {100, -50}));
    EXPECT_TRUE(encloses(areas[2].outline, {-100, -50}));
    EXPECT_GT(areas[3].room, 0);
}

} // namespace
} // namespace retune::test
