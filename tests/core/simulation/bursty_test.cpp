#include "core/base/error.h"
#include "core/model/layouts.h"
#include "core/simulation/bursty_study.h"

#include <gmock/gmock.h>

#include <cmath>
#include <numeric>

namespace retune {
namespace {

/// Guérin, Ahmadi and Naghshineh's formula for one source that is off, or on at `peak`.
double onOffBandwidth(double turnOn, double turnOff, double peak, double decay) {
    const double excess = decay * peak - turnOn - turnOff;
    return (excess + std::sqrt(excess * excess + 4 * turnOn * decay * peak)) / (2 * decay);
}

TEST(EffectiveBandwidth, AgreesWithTheClosedFormForOnOffSources) {
    for (const double turnOn : {0.01, 0.3, 5.0})
        for (const double turnOff : {0.1, 0.5, 20.0})
            for (const double buffer : {0.1, 1.0, 100.0})
                for (const int count : {1, 2, 3, 10})
                    EXPECT_NEAR(effectiveBandwidth(onOffSources(count, turnOn, turnOff, 1, 3), buffer, 1e-3),
                                count * (1 + onOffBandwidth(turnOn, turnOff, 2, std::log(1000) / buffer)),
                                1e-8);
    const BurstModel model{.burst = 4, .quiet = 8, .extra = 2, .growth = 1};
    EXPECT_NEAR(model.bandwidth(), onOffBandwidth(1.0 / 8, 1.0 / 4, 2, std::log(1000)), 1e-10);
}

TEST(EffectiveBandwidth, RunsFromTheMeanOfTheGeneratedDemandToItsPeak) {
    constexpr int cells = 400;
    std::vector<int> all(cells);
    std::iota(all.begin(), all.end(), 0);
    BurstModel model;
    const auto zones = burstyZones({.carriers = std::vector<int>(cells, 1)}, all, model, 288, 1);
    double sum = 0;
    for (const Zone& zone : std::span(zones).subspan(38))
        sum += std::accumulate(zone.demand.begin(), zone.demand.end(), 0.0);

    model.buffer = 1e6;
    EXPECT_NEAR(model.bandwidth(), sum / 250 / cells - 1, 0.03);
    model.buffer = 0.01;
    EXPECT_NEAR(model.bandwidth(), model.growth * model.extra, 0.001);
}

TEST(BurstyDemand, OnlyMarkedCellsBurstAndTheyGrowStepByStep) {
    const auto zones = burstyZones({.carriers = {2, 3}}, {1}, {.extra = 2, .growth = 3}, 200, 9);
    EXPECT_THAT(zones.front().demand, testing::ElementsAre(2, 3));
    for (int step = 1; step < sizeOf(zones); ++step) {
        EXPECT_EQ(zones[step].demand[0], 2);
        EXPECT_THAT(zones[step].demand[1], testing::AnyOf(3, std::min(zones[step - 1].demand[1] + 2, 9.0)));
    }
    EXPECT_THROW(burstyZones({.carriers = {1}}, {}, {}, 5, 1), InputError);
    EXPECT_THROW(burstyZones({.carriers = {1}}, {0}, {}, 100'000, 1), InputError);
}

TEST(BurstyStudy, PlanningEachStepNeedsJustItsDemand) {
    // Three cells that all conflict need the sum of their demands.
    Project project = layouts::squareGrid(3, 1);
    addZone(project, "quiet").demand = {1, 1, 1};
    const BurstyRequest request{.cells = {0, 2}, .methods = {"auto"}};
    const Problem steps = withBursts(makeProblem(project), request, 25, 4);
    const BurstyStudy study = studyBursts(steps, request, {.iterations = 2000});

    EXPECT_EQ(study.reserve, 5);
    EXPECT_EQ(study.fixedChannels, 13);
    EXPECT_EQ(study.overflowSteps, 0);
    ASSERT_EQ(study.courses.size(), 1);
    const BurstyCourse& course = study.courses.front();
    for (int step = 0; step < 25; ++step) {
        const std::vector<int>& demand = steps.zones[step].carriers;
        EXPECT_EQ(course.channels[step], demand[0] + demand[1] + demand[2]);
    }
    EXPECT_GT(course.peakChannels, 3);
    EXPECT_DOUBLE_EQ(course.gain.value, 1 - course.meanChannels.value / 13);
}

TEST(BurstyStudy, AnExactModelIsLimitedByTimeAsWellAsByIterations) {
    // Without the limit, one step of this takes the solver many minutes.
    Project project = layouts::squareGrid(7, 7);
    project.rules.reuseSteps = 0;
    project.rules.ci = {.threshold = 27234};
    addZone(project, "quiet").demand.assign(project.cellCount(), 1);
    const BurstyStudy study = studyBursts(
        makeProblem(project), {.cells = {8}, .methods = {"neighbourhood-ip"}, .exactSeconds = 0.2}, {});
    EXPECT_EQ(study.courses.size(), 1);
    EXPECT_THAT(study.notes, testing::ElementsAre(testing::HasSubstr("0.2 s for each step")));
}

TEST(BurstyStudy, ThePapersFormulaAddsTheBandwidthOfEachCluster) {
    Project project = layouts::squareGrid(6, 1);
    project.rules.reuseSteps = 2;
    addZone(project, "quiet").demand.assign(project.cellCount(), 1);
    const BurstyRequest request{
        .cells = {0, 1, 2, 5}, .model = {.burst = 1, .quiet = 100, .buffer = 20}, .methods = {}};
    const double oneSource = 1 + onOffBandwidth(0.01, 1, 1, std::log(1000) / 20);
    EXPECT_EQ(studyBursts(makeProblem(project), request, {.iterations = 2000}).formulaChannels,
              2 + std::ceil(3 * oneSource) + std::ceil(oneSource));
}

} // namespace
} // namespace retune
