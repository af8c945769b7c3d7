#include "core/base/error.h"
#include "core/exact/integer_solver.h"
#include "core/methods/reconfiguration/channel_mapping.h"
#include "core/model/layouts.h"
#include "core/solver/solve.h"
#include "tests/support/paths.h"
#include "tests/support/random_projects.h"
#include "tests/support/reference.h"

#include <gmock/gmock.h>

namespace retune {
namespace {

Result windowedResult(const Problem& problem, const char* method, const char* window,
                      std::optional<Plan> previous) {
    return solve(problem, {.method = method,
                           .settings = {{"window", window}},
                           .previous = std::move(previous),
                           .iterations = 5});
}

Plan plainRes(const Problem& problem) {
    return windowedResult(problem, "cres", "0", std::nullopt).plans.front();
}

/// The most channels that any renaming within 1 to `span` keeps, as an assignment problem for GLPK.
int mostKeptByRenaming(const Plan& plan, const Plan& previous, int span) {
    LinearModel model;
    std::vector<std::vector<Term>> rows(2 * span);
    for (int pair = 0; pair < span * span; ++pair) {
        model.add({.integer = true});
        rows[pair / span].push_back({pair});
        rows[span + pair % span].push_back({pair});
    }
    for (const std::vector<Term>& row : rows)
        model.exactly(row, 1);
    for (int cell = 0; cell < sizeOf(plan); ++cell)
        for (const int channel : plan[cell])
            for (const int old : previous[cell])
                if (old <= span)
                    model.variable((channel - 1) * span + old - 1).cost -= 1;
    return static_cast<int>(-model.costOf(*solveInteger(model, {.solver = SolverKind::Glpk}).values));
}

void expectWindowTradesSpanForRetunes(const Problem& day, int from) {
    const Plan previous = plainRes(day.only(from));
    for (const char* method : {"cres", "cfes"}) {
        const auto scoreAt = [&](const char* window) {
            return windowedResult(day.only(from + 1), method, window, previous).score;
        };
        const DayScore closed = scoreAt("0");
        const DayScore half = scoreAt("0.4");
        const DayScore open = scoreAt("1");
        EXPECT_LT(half.changes.retunes, closed.changes.retunes / 2) << method;
        EXPECT_LE(open.changes.retunes, half.changes.retunes) << method;
        EXPECT_GE(open.span, closed.span) << method;
    }
}

TEST(Mapping, EqualsAnIndependentOptimalAssignmentWhicheverSpanIsWider) {
    int narrower = 0;
    int wider = 0;
    for (int seed = 0; seed < 40; ++seed) {
        Random random(seed);
        const Problem day = makeProblem(
            test::randomProject(random, {.cells = 10, .zones = 2, .mostDemand = 6, .widestGap = 1}));
        const Plan previous = plainRes(day.only(0));
        const Result result =
            solve(day.only(1), {.method = "mapping", .previous = previous, .iterations = 1});
        const int span = result.score.span;
        ASSERT_TRUE(result.succeeded());
        EXPECT_EQ(channelsUsedBy(result.plans[0]), Band::range(1, span).channels());
        EXPECT_EQ(result.score.changes.kept, mostKeptByRenaming(result.plans[0], previous, span)) << seed;
        narrower += span < sizeOf(channelsUsedBy(previous)) ? 1 : 0;
        wider += span > sizeOf(channelsUsedBy(previous)) ? 1 : 0;
    }
    EXPECT_GT(narrower, 5);
    EXPECT_GT(wider, 5);
}

TEST(Mapping, RefusesWiderGapsAndSaysWhy) {
    EXPECT_THAT([] { solve(makeProblem(layouts::philadelphia(1)), {.method = "mapping"}); },
                testing::ThrowsMessage<InputError>(testing::HasSubstr("co-channel rules only")));
}

TEST(Window, ReachesOnlyItsShareOfTheCandidates) {
    Project project = layouts::squareGrid(4, 1);
    project.rules.reuseSteps = 4;
    addZone(project, "new").demand = {4, 3, 2, 1};
    const Problem problem = makeProblem(project);
    // The third of four candidates held channel 1.
    const auto cresKeeps = [&](const char* window) {
        return windowedResult(problem, "cres", window, Plan{{}, {}, {1}, {}}).score.changes.kept;
    };
    EXPECT_EQ(cresKeeps("0.5"), 0);
    EXPECT_EQ(cresKeeps("0.75"), 1);
    // The first cell to be served held the tenth of ten channels, which its rivals would otherwise fill last.
    const auto cfesFirst = [&](const char* window) {
        return windowedResult(problem, "cfes", window, Plan{{10}, {}, {}, {}}).plans[0][0];
    };
    EXPECT_THAT(cfesFirst("0.5"), testing::Contains(1));
    EXPECT_THAT(cfesFirst("1"), testing::Contains(10));
}

TEST(Window, AtItsWidestLeavesAnUnchangedNetworkAlone) {
    const Problem problem = makeProblem(layouts::philadelphia(10));
    const Plan previous = solve(problem, {.method = "sequential"}).plans.front();
    EXPECT_EQ(windowedResult(problem, "cfes", "1", previous).score.changes.retunes, 0);
}

TEST(Window, TradesSpanForRetunesWhenACrowdMoves) {
    Project project = layouts::hexBlock(7, 7);
    Random random(1);
    for (const char* name : {"before", "after"})
        std::ranges::generate(addZone(project, name).demand, [&] { return random.between(10, 30); });
    expectWindowTradesSpanForRetunes(makeProblem(project), 0);
}

TEST(Window, TradesSpanForRetunesInTheCityAndTheStreets) {
    RETUNE_NEEDS_SHARED_FILES();
    expectWindowTradesSpanForRetunes(test::scenario("city-day-nc7"), 0);
    expectWindowTradesSpanForRetunes(test::scenario("streets-day"), 2);
}

} // namespace
} // namespace retune
