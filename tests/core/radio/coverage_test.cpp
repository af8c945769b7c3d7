#include "core/import/site_edits.h"
#include "core/radio/antenna_gain.h"
#include "core/radio/coverage_grid.h"
#include "core/radio/coverage_maps.h"
#include "core/radio/predicted_relations.h"
#include "core/radio/profile.h"
#include "tests/support/paths.h"
#include "tests/support/refusal.h"
#include "tests/support/sector_networks.h"

#include <gmock/gmock.h>

#include <cmath>

namespace retune {
namespace {

using test::refusalOf;
using testing::Contains;
using testing::HasSubstr;

class CoverageTest : public testing::Test {
protected:
    /// Omnidirectional GSM cells so many metres east of the middle of the terrain.
    static Project mastsAt(const std::vector<double>& eastings) {
        Project project{.layout = LayoutKind::Free, .ground = {.megahertz = 900, .radius = 6000}};
        for (const double east : eastings)
            project.cells.push_back({.id = std::to_string(project.cells.size()),
                                     .position = Point{east, 0},
                                     .location = MapPlane(test::ridgeMiddle).locationOf({east, 0})});
        addZone(project, "day").demand.assign(eastings.size(), 1);
        return project;
    }

    static CoverageMap mapOf(const Project& project, const CoverageQuestion& question = {}) {
        return coverageMapOf(predictCoverage(project).value(), project, question);
    }

    static float valueAt(const CoverageMap& map, Point point) {
        return map.values[map.grid.indexAt(point).value()];
    }

    Project sectorsByTheRidge() const {
        Project project = test::sectorNetwork({.middle = test::ridgeMiddle, .spacing = 3500});
        project.ground = {.terrain = {ridge}, .resolution = 200, .radius = 5000};
        return project;
    }

    test::ScratchFolder folder;
    std::string ridge = test::writeRidge(folder.path()).string();
};

TEST_F(CoverageTest, ARidgeCastsAShadowAndEachPixelAgreesWithItsOwnProfile) {
    Project project = mastsAt({0});
    project.ground.terrain = {ridge};
    const CoverageMap map = mapOf(project);
    EXPECT_LT(valueAt(map, {4550, 50}), valueAt(map, {-4550, 50}) - 15);
    const Radiator radiator(project.ground, project.cells[0]);
    for (const Point point : {Point{4550, 50}, {-4550, 50}, {4050, -3050}, {1050, 2050}}) {
        const PathLosses losses =
            lossesAlong(cutProfile(Terrain({ridge}), test::ridgeMiddle, map.grid.plane.locationOf(point)),
                        {900, radiator.height(), 1.5});
        EXPECT_NEAR(valueAt(map, point), radiator.eirpTowards(0, 0.5) - losses.total, 1.5) << point.x;
    }
}

TEST_F(CoverageTest, TheCiBetweenTwoCellsFollowsTheSlopeOfHata) {
    const Project project = mastsAt({-2000, 2000});
    const auto ciWith = [&](const Plan& plan) { return mapOf(project, {CoverageView::Ci, plan}); };
    const CoverageMap same = ciWith({{5}, {5}});
    const double expected = (44.9 - 6.55 * std::log10(30)) * std::log10(2550.0 / 1450);
    EXPECT_NEAR(valueAt(same, {550, 50}), expected, 0.5);
    EXPECT_NEAR(valueAt(ciWith({{5}, {6}}), {550, 50}), expected + 18, 0.5);
    EXPECT_GT(same.quality->areaBelow, 0.1);
    EXPECT_EQ(ciWith({{5}, {7}}).quality->areaBelow, 0);
    EXPECT_EQ(valueAt(mapOf(project, {CoverageView::Server}), {550, 50}), 2);
}

TEST_F(CoverageTest, TheChangeOfCiIsCountedFromTheLivePlan) {
    Project project = mastsAt({-2000, 2000});
    project.livePlan = {{5}, {5}};
    const CoverageMap change = mapOf(project, {CoverageView::CiChange, Plan{{5}, {6}}});
    EXPECT_NEAR(valueAt(change, {550, 50}), 18, 0.1);
    EXPECT_GT(change.liveQuality->trafficBelow, change.quality->trafficBelow);
}

TEST_F(CoverageTest, AnEditRecomputesOnlyItsCellsAndGivesTheSameMap) {
    Project project = sectorsByTheRidge();
    const Coverage first = predictCoverage(project).value();
    EXPECT_EQ(first.recomputed, 27);
    project.cells[4].antenna.tilt = 9;
    moveCells(project, cellsOnMastOf(project, 0), {-5200, -4800});
    const Coverage second = predictCoverage(project, {}, &first).value();
    EXPECT_EQ(second.recomputed, 4);
    EXPECT_THAT(coverageMapOf(second, project, {}).values,
                testing::Pointwise(testing::NanSensitiveFloatNear(0.5), mapOf(project).values));
}

TEST_F(CoverageTest, StopsWhenAskedAndRefusesAGridThatIsTooLarge) {
    Project project = sectorsByTheRidge();
    const std::stop_source stop;
    stop.request_stop();
    EXPECT_FALSE(predictCoverage(project, {.stop = stop.get_token()}));
    project.ground.resolution = 1;
    project.ground.radius = 100'000;
    EXPECT_THAT(refusalOf([&] { predictCoverage(project); }), HasSubstr("resolution"));
}

TEST_F(CoverageTest, ARefusalNamesTheFinestRoundResolutionThatFits) {
    const auto network = [](int cells, double width, const Ground& ground) {
        Project project = mastsAt(std::vector<double>(cells));
        project.cells[0].location = MapPlane(test::ridgeMiddle).locationOf({width, width});
        project.ground = ground;
        return project;
    };
    // Too large in turn: the map, the cells, both, and the map at a very fine resolution.
    for (Project project : {network(2, 900'000, {}), network(3000, 0, {.radius = 30'000}),
                            network(3000, 600'000, {.radius = 40'000}),
                            network(1, 0, {.resolution = 1.5, .radius = 200'000})}) {
        const auto refusalAt = [&](double resolution) {
            project.ground.resolution = resolution;
            return refusalOf([&] { gridFor(project, MapPlane::of(project.cells).value()); });
        };
        const std::string refusal = refusalOf([&] { predictCoverage(project); });
        const std::string advice = "Choose a resolution of ";
        ASSERT_THAT(refusal, HasSubstr(advice));
        const int named = std::stoi(refusal.substr(refusal.find(advice) + advice.size()));
        EXPECT_EQ(refusalAt(named), "accepted") << refusal;
        EXPECT_THAT(refusalAt(named - (named > 100 ? 10 : 1)), HasSubstr(advice + std::to_string(named)));
    }
}

TEST_F(CoverageTest, SaysWhereTerrainIsMissingAndRefusesADamagedFile) {
    Project project = mastsAt({54'000});
    project.ground.terrain = {ridge};
    const Coverage coverage = predictCoverage(project).value();
    EXPECT_NEAR(coverage.missingTerrain, 0.42, 0.05);
    EXPECT_THAT(coverage.notes, Contains(HasSubstr("terrain")));
    std::filesystem::resize_file(ridge, 1000);
    EXPECT_THAT(refusalOf([&] { predictCoverage(project); }), HasSubstr("N10E020.hgt"));
}

TEST_F(CoverageTest, SaysWhenTheRadiusAndNotTheSignalEndsTheCoverage) {
    Project project = mastsAt({1000});
    project.ground.radius = 2000;
    EXPECT_THAT(predictCoverage(project).value().notes,
                Contains(HasSubstr("2 km cuts off the signal of 1 cell")));
    project.ground.model.offset = 60;
    EXPECT_THAT(predictCoverage(project).value().notes, testing::Not(Contains(HasSubstr("cuts off"))));
    project.ground.model.slope = -20;
    EXPECT_THAT(predictCoverage(project).value().notes,
                Contains(HasSubstr("more slowly than in free space")));
}

TEST_F(CoverageTest, ARidgeLowersThePredictedInterferenceAcrossIt) {
    Project project = mastsAt({1000, 5000});
    const auto interference = [&] {
        const EstimatedRelations relations = relationsFrom(predictCoverage(project).value());
        return relations.interference.empty() ? 0 : relations.interference[0].coChannel;
    };
    const double onThePlain = interference();
    project.ground.terrain = {ridge};
    EXPECT_LT(interference(), onThePlain / 2);
}

TEST_F(CoverageTest, APredictionReplacesImportedRelationsOnlyWhenAllowed) {
    Project project = sectorsByTheRidge();
    project.rules.interferenceSource = RelationSource::Imported;
    const std::vector<Interference> measured = project.rules.interference;
    const EstimatedRelations predicted = relationsFrom(predictCoverage(project).value());
    adoptRelations(project, predicted);
    EXPECT_EQ(project.rules.handovers, predicted.handovers);
    EXPECT_EQ(project.rules.interference, measured);
    adoptRelations(project, predicted, {.interference = true});
    EXPECT_EQ(project.rules.interference, predicted.interference);
}

TEST_F(CoverageTest, ANewSiteGetsNeighboursAndLeavesImportedOnesAlone) {
    Project project = sectorsByTheRidge();
    project.rules.handoverSource = RelationSource::Imported;
    const std::vector<Handover> imported = project.rules.handovers;
    moveCells(project, cellsOnMastOf(project, 0), {9000, 9000});
    EXPECT_EQ(project.rules.handovers, imported);
    for (const int cell : addSite(project, {1700, 1700})) {
        EXPECT_EQ(project.zones[0].demand[cell], 2);
        EXPECT_GT(std::ranges::count(project.rules.handovers, cell, &Handover::from), 2);
    }
    EXPECT_THAT(project.rules.handovers, testing::IsSupersetOf(imported));
    EXPECT_NO_THROW(validate(project));
}

} // namespace
} // namespace retune
