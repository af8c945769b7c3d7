#include "core/io/files.h"
#include "core/model/layouts.h"
#include "core/solver/solve.h"
#include "tests/support/paths.h"
#include "tests/support/reference.h"

#include <gtest/gtest.h>

namespace retune {
namespace {

Problem festivalDay() {
    return makeProblem(loadProject(test::sourceFile("resources/examples/festival-day.retune")));
}

} // namespace

TEST(Engine, ReachesThePublishedOptimaOfPhiladelphia) {
    for (int problem = 1; problem <= sizeOf(test::philadelphiaOptima); ++problem) {
        const Result result =
            solve(makeProblem(layouts::philadelphia(problem)), {.threads = 2, .iterations = 5'000'000});
        EXPECT_EQ(result.score.span, test::philadelphiaOptima[problem - 1]) << problem;
        EXPECT_EQ(result.stop, StopReason::Bound) << problem;
    }
}

TEST(Engine, APlannedDayNeedsLessSpectrumThanAStaticPlan) {
    const Result result = solve(festivalDay(), {.threads = 2, .iterations = 1'000'000});
    ASSERT_TRUE(result.succeeded());
    EXPECT_EQ(result.score.span, result.bound->value);
    EXPECT_LT(result.score.span, result.staticPlan->score.span);
    EXPECT_TRUE(result.staticPlan->score.valid(Goal::Span));
    EXPECT_EQ(result.score.changes.retunes, 0);
}

TEST(Engine, TheSameSeedThreadsAndIterationsGiveTheSamePlans) {
    Request request{.front = true, .seed = 5, .threads = 3, .iterations = 150'000};
    const Result first = solve(festivalDay(), request);
    for (int repeat = 0; repeat < 2; ++repeat)
        EXPECT_EQ(solve(festivalDay(), request).plans, first.plans);
    request.seed = 6;
    EXPECT_NE(solve(festivalDay(), request).plans, first.plans);
}

TEST(Engine, KeepsItsPlansWhenALaterStageIsTooLarge) {
    Project project = layouts::hexBlock(10, 10);
    project.spectrum.band = Band::range(1, 100'000);
    for (int zone = 0; zone < 48; ++zone)
        addZone(project, std::to_string(zone), DemandUnit::Erlangs).demand.assign(project.cellCount(), 3);
    const Result result = solve(makeProblem(project), {.threads = 1, .iterations = 2000});
    EXPECT_TRUE(result.succeeded());
    ASSERT_EQ(result.notes.size(), 1);
    EXPECT_TRUE(result.notes[0].starts_with("The search ended early")) << result.notes[0];
}

TEST(Engine, LeavesAnOldPlanWhereItIsInAnEndlessBand) {
    const Problem problem = makeProblem(layouts::philadelphia(1));
    Request request{.threads = 1, .iterations = 500'000};
    request.previous = solve(problem, request).plans.front();
    for (Channels& channels : *request.previous)
        for (int& channel : channels)
            channel += 700;
    const Result result = solve(problem, request);
    EXPECT_EQ(result.plans.front(), *request.previous);
    EXPECT_EQ(result.status, Status::Optimal);
}

TEST(Engine, ACellKeepsItsChannelsThroughTheDayWhereThatIsFree) {
    Project project = layouts::squareGrid(2, 1);
    project.spectrum.band = Band::range(1, 8);
    for (const auto& demand : {std::vector<double>{6, 1}, {1, 6}, {6, 1}, {1, 6}})
        addZone(project, std::to_string(project.zoneCount())).demand = demand;
    const Result result = solve(makeProblem(project), {.threads = 1, .iterations = 100'000});
    EXPECT_EQ(result.score.changes.retunes, 0);
    EXPECT_EQ(result.score.cellChannels, 12);
}

TEST(EngineQuality, BeatsThePrototypesOnTheReferenceDays) {
    RETUNE_NEEDS_SHARED_FILES();
    const Result crowd =
        solve(test::sharedProblem("scenarios/crowd-day-nc7.retune"), {.threads = 2, .iterations = 6'000'000});
    EXPECT_EQ(crowd.score.span, 192);
    EXPECT_EQ(crowd.score.changes.retunes, 0);

    const Problem erlang = test::sharedProblem("scenarios/erlang-4x4.retune");
    const Result trfa = solve(erlang, {.method = "trfa"});
    const Result ours = solve(erlang, {.target = trfa.value(), .threads = 1, .iterations = 1'500'000});
    EXPECT_TRUE(ours.succeeded());
    EXPECT_EQ(ours.score.changes.retunes, 0);
}

TEST(EngineQuality, OurBestPlansScoreWhatTheBenchmarkPageSays) {
    RETUNE_NEEDS_SHARED_FILES();
    for (const auto& [name, stated] : {std::pair<std::string, double>("K", 0.379),
                                       {"siemens1", 2.018},
                                       {"siemens2", 14.065},
                                       {"siemens4", 77.486}}) {
        const Project project = test::sharedProject("cost259/" + name + ".scen");
        const auto plans = loadPlans(test::sourceFile("tests/benchmarks/plans/" + name + ".ass"), project);
        const DayScore score = evaluate(makeProblem(project), {&plans.front().plan, 1});
        EXPECT_TRUE(score.valid(Goal::Interference)) << name;
        EXPECT_NEAR(score.interference, stated, 0.0005) << name;
    }
}

TEST(EngineQuality, PlansOperatorNetworksBetterThanTheVendorsTool) {
    RETUNE_NEEDS_SHARED_FILES();
    const Request request{.threads = 1, .iterations = 1'500'000};
    EXPECT_TRUE(solve(test::sharedProblem("cost259/Swisscom.scen"), request).succeeded());
    const Result result = solve(test::sharedProblem("cost259/siemens2.scen"), request);
    EXPECT_TRUE(result.succeeded());
    EXPECT_LT(result.value(), 17.331);
}

} // namespace retune
