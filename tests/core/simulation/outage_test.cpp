#include "core/model/layouts.h"
#include "core/simulation/outage_study.h"

#include <gmock/gmock.h>

namespace retune {
namespace {

constexpr DemandSpread oneToFour = {DemandSpread::Kind::Uniform, 1, 4};

/// Each cell conflicts with the next only.
Project rowOfThree(int channels) {
    Project project = layouts::squareGrid(3, 1);
    project.rules.reuseSteps = 2;
    project.spectrum.band = channels > 0 ? Band::range(1, channels) : Band();
    addZone(project, "day").demand = {20, 0, 5};
    return project;
}

TEST(OutageStudy, IntervalsCoverTheExactFiguresAsOftenAsTheyClaim) {
    // Cutting the middle cell relieves both groups, as far as it has demand to cut; in 5 channels it has.
    double probability = 0;
    double unserved = 0;
    for (int demands = 0; demands < 64; ++demands) {
        const int need = 2 + demands % 4 + std::max(demands / 4 % 4, demands / 16);
        probability += need > 5 ? 1.0 / 64 : 0;
        unserved += std::max(0, need - 5) / 64.0;
    }
    const Problem problem = makeProblem(rowOfThree(5));
    constexpr int trials = 200;
    int probabilities = 0;
    int amounts = 0;
    for (std::uint64_t seed = 0; seed < trials; ++seed) {
        const OutageStudy study = studyOutage(problem, {.spread = oneToFour, .draws = 150, .compared = 0},
                                              {.seed = seed, .threads = 1});
        probabilities += study.probability.covers(probability) ? 1 : 0;
        amounts += study.amount.unserved.covers(unserved) ? 1 : 0;
    }
    EXPECT_NEAR(1.0 * probabilities / trials, 0.95, 0.04);
    EXPECT_NEAR(1.0 * amounts / trials, 0.95, 0.04);
}

TEST(OutageStudy, TheMapAndTheCurveAgreeWithTheTotals) {
    const OutageStudy study = studyOutage(
        makeProblem(rowOfThree(5)), {.spread = oneToFour, .draws = 300, .target = 0.05, .compared = 0}, {});
    EXPECT_NEAR(study.cells[0].value + study.cells[1].value + study.cells[2].value,
                study.amount.unserved.value, 1e-9);
    for (const OutageStudy::CurvePoint& point : study.curve) {
        EXPECT_EQ(point.probability.value <= 0.05, point.channels >= study.channelsForProbability.value);
        EXPECT_EQ(point.share.value <= 0.05, point.channels >= study.channelsForShare->value);
    }
    EXPECT_EQ(study.curve.back().channels, 8);
    EXPECT_EQ(study.curve.back().share.value, 0);
}

TEST(OutageStudy, NoPlanBeatsTheBoundAndThreadsChangeNothing) {
    Project project = layouts::hexBlock(4, 3);
    project.rules.clusterSize = 3;
    addZone(project, "day");
    const OutageRequest request{
        .spread = {DemandSpread::Kind::Uniform, 5, 15}, .draws = 300, .probability = 0.9, .compared = 4};
    const OutageStudy study = studyOutage(makeProblem(project), request, {.threads = 1, .iterations = 3000});
    const OutageStudy again = studyOutage(makeProblem(project), request, {.threads = 3, .iterations = 3000});
    EXPECT_NEAR(study.probability.value, 0.86, 0.04);
    EXPECT_EQ(study.networkDemand, again.networkDemand);
    EXPECT_EQ(study.cells, again.cells);
    ASSERT_GE(study.verdicts.size(), 3);
    EXPECT_EQ(study.verdicts.front().kind, OutageVerdict::Kind::LowerBound);
    EXPECT_GT(study.verdicts.front().amount.unserved.value, 0);
    for (int index = 0; index < sizeOf(study.verdicts); ++index) {
        EXPECT_GE(study.verdicts[index].amount.unserved.value, study.verdicts.front().amount.unserved.value);
        EXPECT_EQ(study.verdicts[index].amount.share, again.verdicts[index].amount.share);
    }
}

TEST(OutageStudy, DrawsVaryRoundThePaintedValues) {
    Project project = rowOfThree(0);
    project.zones[0].demand = {400, 0, 0};
    const auto demandOf = [&](DemandSpread spread) {
        const OutageStudy study = studyOutage(makeProblem(project), {.spread = spread, .draws = 4000}, {});
        EXPECT_FALSE(study.channels);
        return study.networkDemand;
    };
    // 15.87 % of a normal distribution lies more than one deviation above its mean.
    EXPECT_NEAR(demandOf({DemandSpread::Kind::Poisson}).exceededBy(0.1587).value, 420, 2);
    EXPECT_NEAR(demandOf({.kind = DemandSpread::Kind::Normal, .deviation = 0.1}).exceededBy(0.1587).value,
                440, 3);

    project.zones[0].unit = DemandUnit::Erlangs;
    project.spectrum.callsPerChannel = 10;
    EXPECT_NEAR(demandOf({DemandSpread::Kind::Poisson}).mean().value, 40.45, 0.15);
}

TEST(OutageStudy, AnEmptyNetworkHasNoOutage) {
    Project project;
    project.spectrum.band = Band::range(1, 1);
    addZone(project, "day");
    const OutageStudy study = studyOutage(makeProblem(project), {.draws = 1}, {});
    EXPECT_EQ(study.probability.value, 0);
    EXPECT_EQ(study.channelsForShare->value, 0);
}

TEST(OutageStudy, TheDistributionOfTheAmountEqualsThatOfAllPossibleDemands) {
    const OutageStudy study =
        studyOutage(makeProblem(rowOfThree(5)), {.spread = oneToFour, .draws = 40'000, .compared = 0}, {});
    const std::vector<OutagePoint> points = distributionOf(study.amount);
    ASSERT_GT(points.size(), 50);
    for (const auto& [share, probability] : points) {
        double exact = 0;
        for (int demands = 0; demands < 64; ++demands) {
            const int need = 2 + demands % 4 + std::max(demands / 4 % 4, demands / 16);
            const int demanded = 3 + demands % 4 + demands / 4 % 4 + demands / 16;
            exact += std::max(0, need - 5) <= share * demanded + 1e-9 ? 1.0 / 64 : 0;
        }
        EXPECT_NEAR(probability, exact, 0.01) << share;
    }
    EXPECT_EQ(points.back().probability, 1);
}

} // namespace
} // namespace retune
