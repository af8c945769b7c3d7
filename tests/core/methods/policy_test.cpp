#include "core/base/error.h"
#include "core/base/random.h"
#include "core/methods/modified_demand.h"
#include "core/model/layouts.h"
#include "core/solver/solve.h"

#include <gmock/gmock.h>

namespace retune {
namespace {

using testing::ElementsAre;

Project evenHexagons(int clusterSize, double demand, int channels) {
    Project project = layouts::hexBlock(9, 9);
    project.rules.clusterSize = clusterSize;
    project.spectrum.band = Band::range(1, channels);
    std::ranges::fill(addZone(project, "draw").demand, demand);
    return project;
}

TEST(ModifiedDemand, TakesFromTheCellInMostOverloadedGroups) {
    EXPECT_THAT(modifiedDemand({{0, 1}, {1, 2}, {2, 3}}, {7, 5, 9, 1}, 10), ElementsAre(7, 3, 7, 1));
    EXPECT_THAT(modifiedDemand({{0, 1}, {1, 2}}, {12, 1, 10}, 10), ElementsAre(10, 0, 10));
    EXPECT_THAT(modifiedDemand({{0, 1}}, {4, 6}, 10), ElementsAre(4, 6));
}

TEST(ModifiedDemand, FitsEveryGroupAndDeniesNoLessThanTheBound) {
    Random random(1);
    for (const int clusterSize : {3, 4, 7}) {
        Project project = evenHexagons(clusterSize, 0, 115 * clusterSize);
        std::ranges::generate(project.zones[0].demand, [&] { return random.between(50, 150); });
        const Problem problem = makeProblem(project);
        const std::vector<Clique> groups = maximalCliques(*problem.network).list;
        const std::vector<int> modified =
            modifiedDemand(groups, problem.zones[0].carriers, 115 * clusterSize);
        for (const Clique& group : groups)
            EXPECT_LE(weightOf(group, modified), 115 * clusterSize);
        int denied = 0;
        for (int cell = 0; cell < sizeOf(modified); ++cell)
            denied += problem.zones[0].carriers[cell] - modified[cell];
        const Result policy = solve(problem, {.method = "policy", .iterations = 1});
        EXPECT_GT(policy.bound->value, 0);
        EXPECT_GE(denied, policy.bound->value);
        EXPECT_GE(policy.value(), denied);
        EXPECT_LT(policy.value(), 0.1 * policy.score.demanded);
    }
}

TEST(Policy, ServesEvenDemandWithOneClusterOfChannels) {
    for (const int clusterSize : {1, 3, 4, 7, 9, 12, 13}) {
        const Result result =
            solve(makeProblem(evenHexagons(clusterSize, 5, 5 * clusterSize)), {.method = "policy"});
        EXPECT_TRUE(result.succeeded());
        EXPECT_EQ(result.value(), 0) << clusterSize;
    }
}

TEST(Policy, BorrowsFromTheOtherGroups) {
    Project project = evenHexagons(7, 0, 70);
    project.zones[0].demand[40] = 70;
    EXPECT_EQ(solve(makeProblem(project), {.method = "policy"}).plans[0][40].size(), 70);
}

TEST(Policy, RefusesAClusterSizeWithoutAReusePattern) {
    EXPECT_THAT([] { solve(makeProblem(evenHexagons(5, 1, 10)), {.method = "policy"}); },
                testing::ThrowsMessage<InputError>(testing::HasSubstr("cluster size")));
}

} // namespace
} // namespace retune
