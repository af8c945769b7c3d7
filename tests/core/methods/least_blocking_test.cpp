#include "core/methods/least_blocking/harmonisation.h"
#include "core/model/erlang.h"
#include "core/model/layouts.h"
#include "core/solver/solve.h"
#include "tests/support/brute_force.h"
#include "tests/support/paths.h"
#include "tests/support/reference.h"
#include "tests/support/rule_mixes.h"

#include <gmock/gmock.h>

namespace retune {
namespace {

using testing::ElementsAre;

Result blockingResult(const Problem& problem, const char* method, std::optional<Plan> previous = {}) {
    return solve(problem, {.method = method, .previous = std::move(previous), .iterations = 10'000});
}

Project erlangGrid(int columns, int rows, int channels, Random& random) {
    Project project = layouts::squareGrid(columns, rows);
    project.spectrum.band = Band::range(1, channels);
    project.spectrum.callsPerChannel = 16;
    for (const char* name : {"before", "after"})
        std::ranges::generate(addZone(project, name, DemandUnit::Erlangs).demand,
                              [&] { return 10 + 40 * random.unit(); });
    return project;
}

void expectHarmonisationSavesRetunes(const Problem& day) {
    for (int zone = 1; zone < sizeOf(day.zones); ++zone) {
        const Plan previous = blockingResult(day.only(zone - 1), "afa").plans.front();
        const Result afa = blockingResult(day.only(zone), "afa", previous);
        const Result trfa = blockingResult(day.only(zone), "trfa", previous);
        const Result exact = blockingResult(day.only(zone), "trfa-exact", previous);
        EXPECT_EQ(trfa.value(), afa.value());
        EXPECT_EQ(exact.value(), afa.value());
        EXPECT_LT(trfa.score.changes.retunes, afa.score.changes.retunes);
        EXPECT_LE(exact.score.changes.retunes, trfa.score.changes.retunes);
        EXPECT_THAT(exact.notes, testing::Contains(testing::StartsWith("Proven optimal")));
    }
}

TEST(Afa, GivesOneChannelToTheBestSetOfCells) {
    for (int seed = 0; seed < 60; ++seed) {
        Random random(seed);
        const Problem problem = makeProblem(
            test::randomProject(random, {.cells = 12, .channels = 1, .blocked = true, .erlangs = true}));
        EXPECT_NEAR(blockingResult(problem, "afa").value(), *test::bruteForceOptimum(problem, Goal::Blocking),
                    1e-12)
            << seed;
    }
}

TEST(Afa, FindsTheBestSetOfALongRowByTheExactModel) {
    Random random(1);
    Project project = erlangGrid(200, 1, 1, random);
    project.rules.reuseSteps = 2;
    // In a row, the best set of cells that do not touch follows from a recurrence.
    double without = 0;
    double best = 0;
    for (const double load : project.zones.front().demand)
        without =
            std::exchange(best, std::max(best, without + load - lostErlangs(project.spectrum, load, 1)));
    const DayScore score = blockingResult(makeProblem(project).only(0), "afa").score;
    EXPECT_NEAR(score.offeredErlangs - score.lostErlangs, best, 1e-6);
}

TEST(Afa, GetsPastCarriersThatOnlySignal) {
    Random random(1);
    Project project = erlangGrid(1, 1, 4, random);
    project.spectrum.signalling = 40;
    EXPECT_EQ(blockingResult(makeProblem(project).only(0), "afa").plans[0][0].size(), 4);
}

TEST(AfaPatterns, FindTheTightestReuseOfAGrid) {
    Random random(1);
    Project project = erlangGrid(30, 30, 5, random);
    std::ranges::fill(project.zones.front().demand, 5);
    EXPECT_NEAR(blockingResult(makeProblem(project).only(0), "afa-patterns").value(), erlangB(5, 16), 0.01);
}

TEST(Trfa, KeepsTheBlockingOfAfaWithFewerRetunes) {
    Random random(1);
    expectHarmonisationSavesRetunes(makeProblem(erlangGrid(4, 4, 15, random)));
}

TEST(Trfa, IsProvenOptimalOnTheReferenceGrid) {
    RETUNE_NEEDS_SHARED_FILES();
    expectHarmonisationSavesRetunes(test::scenario("erlang-4x4"));
}

TEST(Trfa, ACellReleasesTheChannelThatItsNeighbourMisses) {
    const Network network(layouts::squareGrid(2, 1));
    EXPECT_THAT(harmonisedCellByCell(network, {{3, 2}, {4}}, {{1}, {2}}, Deadline()),
                ElementsAre(ElementsAre(3, 1), ElementsAre(2)));
}

TEST(Trfa, TwoCellsDoNotRegainTheSameChannel) {
    const Network network(layouts::squareGrid(2, 1));
    EXPECT_THAT(harmonisedCellByCell(network, {{2}, {3}}, {{1}, {1}}, Deadline()),
                ElementsAre(ElementsAre(1), ElementsAre(3)));
}

TEST(TrfaExact, EqualsBruteForce) {
    int infeasible = 0;
    for (int seed = 0; seed < 80; ++seed) {
        SCOPED_TRACE(seed);
        Random random(seed);
        test::Recipe recipe = test::mixOfRules(random, 4, 6);
        recipe.ci = recipe.carrierRoles = false;
        recipe.erlangs = seed % 2 == 0;
        Problem problem = makeProblem(test::randomProject(random, recipe));
        Plan previous(4);
        for (Channels& channels : previous)
            channels = {random.between(1, 3), random.between(4, 7)};
        const Result result = solve(problem, {.method = "trfa-exact",
                                              .settings = {{"solver", seed % 8 < 2 ? "cbc" : "glpk"}},
                                              .previous = previous,
                                              .iterations = 100'000});
        if (recipe.erlangs) {
            problem.zones[0].unit = DemandUnit::Channels;
            std::ranges::transform(result.plans[0], problem.zones[0].carriers.begin(), sizeOf<Channels>);
        }
        const auto fewest = test::bruteForceRetunes(problem, previous);
        EXPECT_EQ(result.succeeded() ? std::optional(result.score.changes.retunes) : std::nullopt, fewest);
        EXPECT_TRUE(recipe.erlangs || result.status == (fewest ? Status::Optimal : Status::Infeasible));
        infeasible += fewest ? 0 : 1;
    }
    EXPECT_GT(infeasible, 0);
}

TEST(LeastBlocking, UnderAPartitionTwoCellsShareAllTheirChannelsOrNone) {
    for (int seed = 0; seed < 5; ++seed) {
        Random random(seed);
        const Result result = solve(makeProblem(erlangGrid(5, 5, 20, random)).only(0),
                                    {.method = "afa-patterns", .settings = {{"patterns", "partition"}}});
        ASSERT_TRUE(result.succeeded());
        for (const Channels& one : result.plans[0])
            for (const Channels& other : result.plans[0])
                EXPECT_TRUE(one == other || std::ranges::find_first_of(one, other) == one.end());
    }
}

} // namespace
} // namespace retune
