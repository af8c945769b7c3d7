#include "core/model/layouts.h"
#include "core/solver/solve.h"
#include "tests/support/brute_force.h"
#include "tests/support/rule_mixes.h"

#include <gmock/gmock.h>

namespace retune {
namespace {

using testing::ElementsAre;

/// The paper's grid, on which the hot cells want one more channel at each step.
Problem growingGrid(const std::vector<int>& hotCells) {
    Project project = layouts::squareGrid(7, 7);
    project.rules.reuseSteps = 0;
    project.rules.ci = CiRule{.threshold = 27234};
    for (int step = 0; step <= 10; ++step) {
        Zone& zone = addZone(project, std::to_string(step));
        std::ranges::fill(zone.demand, 1);
        for (const int cell : hotCells)
            zone.demand[cell] += step;
    }
    return makeProblem(project);
}

/// With no nodes to search, the models take little time.
Request neighbourhoodRequest(const char* size) {
    return {.method = "neighbourhood-ip",
            .settings = {{"neighbourhood", size}, {"solver", "glpk"}},
            .iterations = 0};
}

TEST(Sequential, GoesRoundTheCellsOneChannelAtATime) {
    Project project = layouts::squareGrid(3, 1);
    project.rules.reuseSteps = 2;
    addZone(project, "all").demand = {2, 2, 1};
    EXPECT_THAT(solve(makeProblem(project), {.method = "sequential"}).plans[0],
                ElementsAre(ElementsAre(1, 3), ElementsAre(2, 4), ElementsAre(1)));
}

TEST(NeighbourhoodIp, EqualsBruteForceWithoutAnOldPlan) {
    for (int seed = 0; seed < 80; ++seed) {
        SCOPED_TRACE(seed);
        Random random(seed);
        test::Recipe recipe = test::mixOfRules(random, 5, 5);
        recipe.carrierRoles = false;
        const Problem problem = makeProblem(test::randomProject(random, recipe));
        const Result result = solve(problem, {.method = "neighbourhood-ip",
                                              .settings = {{"solver", seed % 4 == 0 ? "cbc" : "glpk"}},
                                              .iterations = 100'000});
        const auto optimum = test::bruteForceOptimum(problem, Goal::Channels);
        EXPECT_EQ(result.status, optimum ? Status::Optimal : Status::Infeasible);
        EXPECT_EQ(result.succeeded() ? std::optional(result.value()) : std::nullopt, optimum);
    }
}

TEST(NeighbourhoodIp, RetunesOnlyAsFarOutAsSavesAChannel) {
    Project project = layouts::squareGrid(5, 1);
    project.rules.reuseSteps = 2;
    addZone(project, "grown").demand = {1, 1, 1, 1, 1};
    const auto resultWithin = [&](const char* size) {
        Request request = neighbourhoodRequest(size);
        request.previous = {{1}, {}, {2}, {1}, {2}};
        return solve(makeProblem(project), request);
    };
    EXPECT_THAT(resultWithin("0").plans[0],
                ElementsAre(ElementsAre(1), ElementsAre(3), ElementsAre(2), ElementsAre(1), ElementsAre(2)));
    EXPECT_THAT(resultWithin("4").plans[0],
                ElementsAre(ElementsAre(2), ElementsAre(1), ElementsAre(2), ElementsAre(1), ElementsAre(2)));
}

TEST(NeighbourhoodIp, GrowsByTheSizeOfTheHotClusterAndBeatsSequential) {
    for (const auto& [hotCells, growth] :
         {std::pair{std::vector{0, 6, 45}, 1}, {{24, 25, 31}, 3}, {{8, 16, 40}, 2}}) {
        const Problem steps = growingGrid(hotCells);
        Request request = neighbourhoodRequest("0");
        std::vector<int> channels;
        for (int step = 0; step <= 10; ++step) {
            const Result result = solve(steps.only(step), request);
            ASSERT_TRUE(result.succeeded());
            request.previous = result.plans.front();
            channels.push_back(result.score.channels);
        }
        EXPECT_EQ(channels[0], 9);
        EXPECT_EQ(channels[10] - channels[7], 3 * growth);
        EXPECT_LT(channels[10], solve(steps.only(10), {.method = "sequential"}).score.channels);
    }
}

} // namespace
} // namespace retune
