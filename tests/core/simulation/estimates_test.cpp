#include "core/simulation/estimates.h"
#include "core/simulation/variates.h"

#include <gtest/gtest.h>

namespace retune {
namespace {

TEST(Estimates, StudentsTMatchesTheTables) {
    EXPECT_NEAR(studentT(4), 2.776, 1e-3);
    EXPECT_NEAR(studentT(11), 2.201, 1e-3);
    EXPECT_NEAR(studentT(19), 2.093, 1e-3);
    EXPECT_NEAR(studentT(1000), 1.962, 1e-3);
}

TEST(Estimates, WilsonsIntervalMatchesNewcombesExamples) {
    EXPECT_NEAR(shareOf(81, 263).low, 0.2553, 1e-4);
    EXPECT_NEAR(shareOf(81, 263).high, 0.3662, 1e-4);
    EXPECT_EQ(shareOf(0, 20).low, 0);
    EXPECT_NEAR(shareOf(0, 20).high, 0.1611, 1e-4);
}

TEST(Estimates, OneBatchOrNoHitsClaimsNoCertainty) {
    Ratio ratio;
    ratio.add(0, 100);
    EXPECT_EQ(ratio.share().high, 1);
    ratio.add(0, 100);
    EXPECT_NEAR(ratio.share().high, 0.0188, 1e-4);
}

TEST(Estimates, IntervalsOfMeansAndQuantilesCoverAsOftenAsTheyClaim) {
    constexpr int trials = 500;
    int means = 0;
    int quantiles = 0;
    for (int trial = 0; trial < trials; ++trial) {
        Random random(trial);
        Histogram draws;
        for (int draw = 0; draw < 200; ++draw)
            draws.add(random.between(1, 10'000));
        means += draws.mean().covers(5000.5) ? 1 : 0;
        quantiles += draws.exceededBy(0.1).covers(9000) ? 1 : 0;
    }
    EXPECT_NEAR(1.0 * means / trials, 0.95, 0.03);
    EXPECT_NEAR(1.0 * quantiles / trials, 0.96, 0.03);
}

TEST(Variates, PoissonDrawsFollowTheDistribution) {
    constexpr int draws = 40'000;
    for (const double mean : {0.7, 9.9, 10.0, 120.0}) {
        Random random(3);
        Histogram drawn;
        for (int draw = 0; draw < draws; ++draw)
            drawn.add(drawPoisson(random, mean));
        double mass = std::exp(-mean);
        double above = 1;
        for (int count = 0; count < static_cast<int>(std::ceil(2 * mean)) + 5; ++count) {
            mass *= count > 0 ? mean / count : 1;
            above -= mass;
            // Kolmogorov's limit at 99.9 %.
            EXPECT_NEAR(drawn.shareAbove(count).value, above, 1.95 / std::sqrt(draws))
                << mean << ' ' << count;
        }
    }
}

TEST(Variates, WeightedChoiceKeepsItsProportionsAndNeverPicksNoWeight) {
    const std::vector<double> weights = {0, 5, 1, 0, 3.5, 0.5};
    const WeightedChoice choice(weights);
    Random random(1);
    std::vector<int> picks(weights.size());
    for (int draw = 0; draw < 100'000; ++draw)
        ++picks[choice.draw(random)];
    for (int index = 0; index < sizeOf(weights); ++index)
        EXPECT_NEAR(picks[index], 10'000 * weights[index], 400 * std::sqrt(weights[index]));
}

} // namespace
} // namespace retune
