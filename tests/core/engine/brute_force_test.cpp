#include "core/solver/solve.h"
#include "tests/support/brute_force.h"
#include "tests/support/random_projects.h"

#include <gtest/gtest.h>

#include <map>

namespace retune {
namespace {

constexpr int casesOfEachKind = 60;

test::Recipe mixedRecipe(Random& random, Goal goal) {
    const bool roles = random.chance(0.3);
    return {
        .cells = 3 + (goal == Goal::Blocking ? 0 : random.below(2)),
        .channels = goal == Goal::Blocking || goal == Goal::Outage ? 4 : 6,
        .holes = random.chance(0.4),
        .blocked = random.chance(0.4),
        // Which carrier holds a locked channel is settled before the search, so both at once are not exact.
        .locks = !roles && random.chance(0.4),
        .carrierRoles = roles,
        .interference = goal == Goal::Interference,
        .ci = random.chance(0.3),
        .erlangs = goal == Goal::Blocking};
}

Plan randomOldPlan(Random& random, int cells) {
    Plan plan(cells);
    for (Channels& channels : plan)
        for (int channel = 1; channel <= 7; ++channel)
            if (random.chance(0.25))
                channels.push_back(channel);
    return plan;
}

Request briefRequest(Goal goal) {
    return {.goal = goal, .threads = 1, .iterations = 120'000};
}

/// The best value for each number of retunes that any valid plan has.
std::map<int, double> trueTradeOff(const Problem& problem, Goal goal, const Plan& previous) {
    const Demand demand = posedFor(goal, problem).zones.front();
    std::map<int, double> best;
    test::forEachValidPlan(*problem.network, demand, goal == Goal::Outage, [&](const Plan& plan) {
        const double value = evaluate(*problem.network, demand, plan).value(goal);
        double& known = best.try_emplace(changesBetween(previous, plan).retunes, value).first->second;
        known = std::min(known, value);
    });
    return best;
}

} // namespace

class EngineOnTinyProblems : public testing::TestWithParam<Goal> {};

INSTANTIATE_TEST_SUITE_P(EveryGoal, EngineOnTinyProblems, testing::ValuesIn(test::frequencyGoals),
                         [](const auto& instance) { return std::string(nameOf(instance.param)); });

TEST_P(EngineOnTinyProblems, FindsTheOptimum) {
    const Goal goal = GetParam();
    for (int seed = 0; seed < casesOfEachKind; ++seed) {
        SCOPED_TRACE(seed);
        Random random(seed);
        const Problem problem = makeProblem(test::randomProject(random, mixedRecipe(random, goal)));
        const auto optimum = test::bruteForceOptimum(problem, goal);
        const Result result = solve(problem, briefRequest(goal));
        EXPECT_EQ(result.score.violations, 0);
        EXPECT_EQ(result.score.surplus, 0);
        EXPECT_EQ(result.succeeded(), optimum.has_value());
        if (optimum) {
            EXPECT_NEAR(result.value(), *optimum, 1e-6);
        }
    }
}

TEST_P(EngineOnTinyProblems, NearlyAlwaysFindsTheBestPlanWithinARetuneBudget) {
    const Goal goal = GetParam();
    int misses = 0;
    for (int seed = 0; seed < casesOfEachKind; ++seed) {
        SCOPED_TRACE(seed);
        Random random(seed, 1);
        const Problem problem = makeProblem(test::randomProject(random, mixedRecipe(random, goal)));
        Request request = briefRequest(goal);
        request.previous = randomOldPlan(random, problem.network->cellCount());
        const auto tradeOff = trueTradeOff(problem, goal, *request.previous);
        if (tradeOff.empty())
            continue;
        request.maxRetunes = tradeOff.begin()->first + random.below(2);
        double optimum = tradeOff.begin()->second;
        for (const auto& [retunes, value] : tradeOff)
            if (retunes <= *request.maxRetunes)
                optimum = std::min(optimum, value);
        const Result result = solve(problem, request);
        EXPECT_TRUE(result.succeeded());
        EXPECT_GE(result.value(), optimum - 1e-6);
        if (result.value() > optimum + 1e-6) {
            EXPECT_NE(result.status, Status::Optimal);
            ++misses;
        }
    }
    EXPECT_LE(misses, 1);
}

TEST_P(EngineOnTinyProblems, ADaysFrontIsValidAndUndominated) {
    const Goal goal = GetParam();
    for (int seed = 0; seed < casesOfEachKind / 3; ++seed) {
        SCOPED_TRACE(seed);
        Random random(seed, 2);
        test::Recipe recipe = mixedRecipe(random, goal);
        recipe.cells = 6;
        recipe.zones = 2 + seed % 3;
        recipe.channels += 8;
        recipe.locks = random.chance(0.5);
        Request request = briefRequest(goal);
        request.front = true;
        const Result result = solve(makeProblem(test::randomProject(random, recipe)), request);
        ASSERT_FALSE(result.front.empty());
        EXPECT_TRUE(result.staticPlan.has_value());
        for (int point = 0; point < sizeOf(result.front); ++point) {
            const DayScore& score = result.front[point].score;
            EXPECT_EQ(score.violations + score.surplus, 0);
            if (point > 0) {
                EXPECT_GT(score.changes.retunes, result.front[point - 1].score.changes.retunes);
                EXPECT_LT(score.value(goal), result.front[point - 1].score.value(goal));
            }
        }
    }
}

TEST(EngineOnTinyTransitions, RepairsAnOldPlanWithTheFewestRetunes) {
    for (int seed = 0; seed < 2 * casesOfEachKind; ++seed) {
        SCOPED_TRACE(seed);
        Random random(seed, 3);
        const Problem problem = makeProblem(test::randomProject(random, mixedRecipe(random, Goal::Span)));
        Request request = briefRequest(Goal::Span);
        request.previous = randomOldPlan(random, problem.network->cellCount());
        const auto fewest = test::bruteForceRetunes(problem, *request.previous);
        const Result result = solve(problem, request);
        EXPECT_EQ(result.succeeded(), fewest.has_value());
        if (fewest) {
            EXPECT_EQ(result.score.changes.retunes, *fewest);
        }
    }
}

} // namespace retune
