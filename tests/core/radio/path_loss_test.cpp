#include "core/base/random.h"
#include "core/io/bytes/text.h"
#include "core/io/msi_pattern.h"
#include "core/io/table_file.h"
#include "core/radio/antenna_gain.h"
#include "core/radio/calibration.h"
#include "core/radio/profile.h"
#include "tests/support/paths.h"
#include "tests/support/refusal.h"
#include "tests/support/sector_networks.h"

#include <gmock/gmock.h>

namespace retune {
namespace {

using test::refusalOf;
using testing::Contains;
using testing::HasSubstr;

TEST(PathLoss, HataGivesThePublishedValuesAndNeverLessThanFreeSpace) {
    EXPECT_NEAR(HataLoss(869, 30, 1, Environment::City).at(2), 137.88, 0.005);
    EXPECT_NEAR(HataLoss(869, 30, 1, Environment::LargeCity).at(2), 137.93, 0.005);
    // COST 231 at 1 km, worked out by hand: 46.3 + 110.354 - 20.414 - 0.043.
    EXPECT_NEAR(HataLoss(1800, 30, 1.5, Environment::City).at(1), 136.20, 0.01);
    EXPECT_NEAR(freeSpaceLoss(1000, 1), 92.45, 0.01);
    EXPECT_NEAR(HataLoss(900, 200, 10, Environment::Open).at(0.1), freeSpaceLoss(900, 0.1), 1e-9);
}

TEST(PathLoss, DiffractionMatchesTheValidationPathsOfP1812) {
    RETUNE_NEEDS_SHARED_FILES();
    const auto tableAt = [](std::string_view name) {
        return readTable(test::sharedFile(fmt::format("data/terrain/profiles/{}.csv", name))).table;
    };
    const Table expected = tableAt("expected");
    ASSERT_GE(expected.rowCount(), 8);
    for (int row = 1; row < expected.rowCount(); ++row) {
        const auto number = [&](int column) { return parseDouble(expected.raw(row, column)).value(); };
        const RadioLink link{number(1), number(2), number(3), {.kFactor = number(4)}};
        EXPECT_NEAR(lossesAlong(readProfileTable(tableAt(expected.raw(row, 0)), "path"), link).diffraction,
                    number(5), 0.005);
    }
}

TEST(PathLoss, SaysWhenTheModelIsUsedOutsideItsRange) {
    const Profile flat = {{0, 0}, {2, 0}, {4, 0}};
    EXPECT_THAT(lossesAlong(flat, {900, 30, 1.5}).notes, testing::IsEmpty());
    EXPECT_THAT(lossesAlong(flat, {3500, 30, 1.5}).notes, Contains(HasSubstr("MHz")));
}

TEST(Antennas, ASectorLosesThreeDecibelsAtHalfItsBeamWidth) {
    const Radiator sector({},
                          {.azimuth = 350, .antenna = {.power = 40, .gain = 15, .tilt = 5, .beamWidth = 60}});
    EXPECT_NEAR(sector.eirpTowards(350, 5), 55, 1e-6);
    EXPECT_NEAR(sector.eirpTowards(20, 5), 52, 1e-6);
    EXPECT_NEAR(sector.eirpTowards(170, 5), 30, 1e-6);
    EXPECT_LT(sector.eirpTowards(350, 0), 54);
}

TEST(Antennas, APatternSuppliesTheGainAndTheLossClockwise) {
    const Ground ground{.patterns = {{"p", parseMsiPattern(test::slopedPattern(), "p.msi")}}};
    const Radiator sector(ground, {.azimuth = 100, .antenna = {.power = 40, .pattern = "p"}});
    EXPECT_NEAR(sector.eirpTowards(130, 0), 40 + 17.15 - 3, 1e-6);
}

TEST(Antennas, ADamagedPatternIsRefusedByLine) {
    std::string text = test::slopedPattern();
    EXPECT_THAT(refusalOf([&] { parseMsiPattern(text.substr(0, 3000), "p.msi"); }), HasSubstr("p.msi"));
    text.replace(text.find("7 0.7"), 5, "7 x");
    EXPECT_THAT(refusalOf([&] { parseMsiPattern(text, "p.msi"); }), HasSubstr("line 11"));
}

Measurements noisyMeasurements(int count, int seed) {
    Random random(seed);
    Measurements measurements;
    for (int index = 0; index < count; ++index) {
        const double km = 0.5 + 9 * random.unit();
        const double loss = HataLoss(900, 30, 1.5, Environment::City).at(km) + 7 - 5 * std::log10(km);
        measurements.list.push_back({900, km, 30, 1.5, loss + 12 * (random.unit() - 0.5)});
    }
    return measurements;
}

TEST(Calibration, FindsAPlantedOffsetAndSlope) {
    const Calibration fit = calibrate(noisyMeasurements(4000, 1), {}, {});
    EXPECT_NEAR(fit.model.offset, 7, 0.5);
    EXPECT_NEAR(fit.model.slope, -5, 0.6);
    EXPECT_NEAR(fit.after.rms, std::sqrt(12), 0.1);
    EXPECT_GT(fit.before.rms, 5);
}

TEST(Calibration, MeasuresItsErrorOnRowsThatTheFitDidNotUse) {
    const Measurements measurements = noisyMeasurements(30, 2);
    const Calibration fit = calibrate(measurements, {}, {});
    // Least squares flatters the rows that it was fitted to.
    EXPECT_GT(fit.after.rms, calibrate(measurements, fit.model, {}).before.rms + 0.01);
    EXPECT_THAT(refusalOf([] { calibrate(noisyMeasurements(3, 1), {}, {}); }), HasSubstr("measurements"));
}

} // namespace
} // namespace retune
