#include "core/methods/least_span/gradient_projection.h"
#include "core/model/layouts.h"
#include "core/solver/solve.h"

#include <gmock/gmock.h>

namespace retune {
namespace {

using testing::ElementsAre;

Result patternResult(const Project& project, const char* method, SettingValues settings = {}) {
    Result result =
        solve(makeProblem(project), {.method = method, .settings = std::move(settings), .iterations = 1'000});
    EXPECT_TRUE(result.succeeded());
    return result;
}

/// Cells that all conflict with each other.
Project rivals(std::vector<double> demand, int coCell) {
    Project project = layouts::squareGrid(sizeOf(demand), 1);
    project.rules.reuseSteps = 10;
    project.rules.coCell = coCell;
    addZone(project, "all").demand = std::move(demand);
    return project;
}

TEST(LeastSpan, SweepsComeWithinThreePercentOfThePaper) {
    constexpr std::array paper = {440, 436, 533, 533, 381, 381, 533, 533, 287, 269, 309, 309, 529};
    for (int number = 1; number <= sizeOf(paper); ++number) {
        const Project project = layouts::philadelphia(number);
        EXPECT_LE(std::min(patternResult(project, "res").value(), patternResult(project, "fes").value()),
                  1.03 * paper[number - 1])
            << number;
    }
    for (const auto& [number, span] : {std::pair{1, 436}, {2, 431}, {9, 284}, {10, 261}})
        EXPECT_LE(patternResult(layouts::philadelphia(number), "swapp", {{"runs", "1"}}).value(), 1.03 * span)
            << number;
}

// After the example of the paper's figures 3 and 4.
TEST(LeastSpan, AWiderFirstPatternMakesRoomAndThenShrinks) {
    Project project = rivals({5, 3, 3, 3}, 3);
    project.rules.pairs = {{0, 2, 2}};
    const auto withExtraWidth = [&](const char* extra) {
        return patternResult(project, "res", {{"rule", "simple"}, {"extra_width", extra}});
    };
    EXPECT_GT(withExtraWidth("0").value(), 16);
    const Result wider = withExtraWidth("1");
    EXPECT_EQ(wider.value(), 16);
    EXPECT_THAT(wider.plans[0][0], ElementsAre(1, 5, 9, 13, 16));
}

TEST(LeastSpan, TheSimpleRuleServesACellInFullAndTheComplexOneTakesTurns) {
    const auto firstCell = [](const char* rule) {
        return patternResult(rivals({4, 3}, 1), "res", {{"rule", rule}, {"extra_width", "0"}}).plans[0][0];
    };
    EXPECT_THAT(firstCell("simple"), ElementsAre(1, 2, 3, 4));
    EXPECT_THAT(firstCell("complex"), ElementsAre(1, 2, 5, 6));
}

TEST(LeastSpan, EachKindOfSpacingSetsItsOwnWidth) {
    Project project = rivals({4, 2, 1}, 1);
    project.rules.reuseSteps = 0;
    project.rules.pairs = {{0, 0, 2}, {1, 1, 3}};
    const auto planWith = [&](const char* spacing) {
        return patternResult(project, "fes", {{"spacing", spacing}, {"rule", "simple"}, {"extra_width", "0"}})
            .plans[0];
    };
    EXPECT_THAT(planWith("least")[0], ElementsAre(1, 3, 5, 7));
    EXPECT_THAT(planWith("busiest")[1], ElementsAre(1, 4));
    EXPECT_THAT(planWith("greatest")[0], ElementsAre(1, 4, 7, 9));
}

TEST(GradientProjection, ReachesTheBestWholeVertex) {
    Random random(1);
    const RelaxedPattern problem{{0.01, 0.004, 0.002, 0.003}, {{0, 1}, {2, 3}}};
    EXPECT_THAT(*climbToWholeVertex(problem, 1, random, Deadline()), ElementsAre(0));
    EXPECT_THAT(*climbToWholeVertex(problem, 2, random, Deadline()), ElementsAre(0, 3));
    EXPECT_FALSE(climbToWholeVertex(problem, 3, random, Deadline()));
}

TEST(GradientProjection, LeavesAFlatStartAndRejectsAFractionalVertex) {
    Random random(1);
    EXPECT_EQ(climbToWholeVertex({{0, 0, 0}, {{0}, {1}, {2}}}, 2, random, Deadline())->size(), 2);
    // Two triangles hold a total of 3 only as halves.
    const RelaxedPattern triangles{std::vector(6, 0.0), {{0, 1}, {1, 2}, {0, 2}, {3, 4}, {4, 5}, {3, 5}}};
    EXPECT_FALSE(climbToWholeVertex(triangles, 3, random, Deadline()));
}

} // namespace
} // namespace retune
