#include "core/bounds/bounds.h"

#include "core/model/erlang.h"
#include "core/model/layouts.h"
#include "tests/support/brute_force.h"
#include "tests/support/paths.h"
#include "tests/support/reference.h"
#include "tests/support/rule_mixes.h"

#include <gmock/gmock.h>

namespace retune {
namespace {

Bound boundOf(const Project& project, Goal goal) {
    return *lowerBound(posedFor(goal, makeProblem(project)), goal);
}

/// Cells in a row that conflict only as the pairs say.
Project rowOfCells(std::vector<double> demand, std::vector<PairGap> pairs = {}, const char* band = nullptr) {
    Project project = layouts::squareGrid(sizeOf(demand), 1);
    project.rules.reuseSteps = 0;
    project.rules.pairs = std::move(pairs);
    if (band != nullptr)
        project.spectrum.band = Band::parse(band);
    addZone(project, "all").demand = std::move(demand);
    return project;
}

Bound retunesForced(const Project& project, const Plan& previous) {
    const Problem problem = makeProblem(project);
    return retuneBound(*problem.network, problem.zones.front(), previous);
}

class BoundOfGoal : public testing::TestWithParam<Goal> {};

TEST_P(BoundOfGoal, NeverExceedsTheOptimumAndMostlyMeetsIt) {
    const Goal goal = GetParam();
    const bool servesAll = goal == Goal::Span || goal == Goal::Channels;
    int solvable = 0;
    int met = 0;
    for (int seed = 0; seed < 150; ++seed) {
        Random random(seed);
        test::Recipe recipe = test::mixOfRules(random, 4, servesAll ? 7 : 4);
        recipe.erlangs = goal == Goal::Blocking;
        Project project = test::randomProject(random, recipe);
        project.spectrum.signalling = recipe.erlangs ? random.below(7) : 0;
        const auto optimum = test::bruteForceOptimum(makeProblem(project), goal);
        if (!optimum)
            continue;
        const double bound = boundOf(project, goal).value;
        EXPECT_LE(bound, *optimum) << seed;
        ++solvable;
        met += bound > *optimum - 1e-6 ? 1 : 0;
    }
    EXPECT_GT(solvable, 75);
    EXPECT_GT(met, solvable / 3);
}

INSTANTIATE_TEST_SUITE_P(Bounds, BoundOfGoal,
                         testing::Values(Goal::Span, Goal::Channels, Goal::Outage, Goal::Blocking),
                         [](const auto& test) { return std::string(nameOf(test.param)); });

TEST(Bounds, RetunesNeverExceedTheOptimumAndMostlyMeetIt) {
    int forced = 0;
    int met = 0;
    for (int seed = 0; seed < 200; ++seed) {
        Random random(seed);
        const Project project = test::randomProject(random, test::mixOfRules(random, 4, 6));
        Plan previous(4);
        for (Channels& channels : previous)
            for (int carrier = random.below(4); carrier > 0; --carrier)
                channels.push_back(random.between(1, 7));
        const int optimum = test::bruteForceRetunes(makeProblem(project), previous).value_or(-1);
        const double bound = retunesForced(project, previous).value;
        if (optimum >= 0) {
            EXPECT_LE(bound, optimum) << seed;
        }
        forced += optimum > 0 ? 1 : 0;
        met += optimum > 0 && bound == optimum ? 1 : 0;
    }
    EXPECT_GT(forced, 50);
    EXPECT_GT(met, forced / 2);
}

TEST(Bounds, SpanProvesEveryPhiladelphiaOptimum) {
    for (int number = 1; number <= sizeOf(test::philadelphiaOptima); ++number)
        EXPECT_EQ(boundOf(layouts::philadelphia(number), Goal::Span).value,
                  test::philadelphiaOptima[number - 1])
            << number;
}

TEST(Bounds, SpanNamesTheCellsThatCauseIt) {
    EXPECT_THAT(boundOf(layouts::philadelphia(3), Goal::Span).cells, testing::ElementsAre(8));
    EXPECT_THAT(boundOf(layouts::philadelphia(2), Goal::Span).cells,
                testing::ElementsAre(1, 2, 7, 8, 9, 15, 16));
}

TEST(Bounds, AnOddRingNeedsMoreThanItsCliques) {
    Project ring = rowOfCells(std::vector(9, 100.0));
    for (int cell = 0; cell < 9; ++cell)
        ring.rules.pairs.push_back({cell, (cell + 1) % 9, 1});
    EXPECT_EQ(boundOf(ring, Goal::Span).value, 225);
    ring.spectrum.band = Band::range(1, 210);
    EXPECT_GT(boundOf(ring, Goal::Outage).value, 0);
}

TEST(Bounds, SpanSeesHolesLocksAndCellsThatCannotStartTogether) {
    EXPECT_EQ(boundOf(rowOfCells({3}, {}, "1-2,10-11,30"), Goal::Span).value, 10);
    EXPECT_EQ(boundOf(rowOfCells({3, 3}, {{0, 0, 5}, {1, 1, 5}, {0, 1, 1}}), Goal::Span).value, 12);
    Project locked = rowOfCells({1, 1});
    locked.cells[0].locked = {4};
    locked.cells[1].locked = {40};
    EXPECT_EQ(boundOf(locked, Goal::Span).value, 37);
    EXPECT_EQ(boundOf(locked, Goal::Channels).value, 2);
}

TEST(Bounds, ChannelsSeeInterferenceThatOnlyAddsUp) {
    // Any two of the three may share a channel, but not all three.
    Project project = rowOfCells({2, 2, 2});
    project.rules.ci = CiRule{.threshold = 0.75, .pathLossExponent = 3, .servingDistance = 1};
    EXPECT_EQ(boundOf(project, Goal::Channels).value, 3);
}

TEST(Bounds, ADayNeedsItsHardestZoneAndLosesTheSumOfItsZones) {
    Project project = rowOfCells({3, 3}, {{0, 1, 1}}, "1-5");
    addZone(project, "busier").demand = {4, 4};
    const Bound span = boundOf(project, Goal::Span);
    EXPECT_EQ(span.value, 8);
    EXPECT_EQ(span.zone, 1);
    const Bound outage = boundOf(project, Goal::Outage);
    EXPECT_EQ(outage.value, 1 + 3);
    EXPECT_EQ(outage.zone, 1);
    EXPECT_THAT(outage.cells, testing::ElementsAre(0, 1));
}

TEST(Bounds, BlockingOfTwoRivalsIsThatOfAnEvenSplit) {
    Project project = rowOfCells({8.2, 8.2}, {{0, 1, 1}}, "1-28");
    project.zones.front().unit = DemandUnit::Erlangs;
    EXPECT_NEAR(boundOf(project, Goal::Blocking).value, erlangB(8.2, 14), 1e-9);
}

TEST(Bounds, RetunesSeeALostBandANewRuleAndAGrowingNeighbour) {
    EXPECT_EQ(retunesForced(rowOfCells({2}, {}, "1-4"), {{4, 5}}).value, 1);
    EXPECT_EQ(retunesForced(rowOfCells({2, 2}, {{0, 1, 1}}), {{1, 2}, {1, 2}}).value, 2);
    EXPECT_EQ(retunesForced(rowOfCells({1, 1, 1}, {{0, 1, 1}, {1, 2, 1}}, "1-2"), {{1}, {}, {2}}).value, 1);
}

TEST(Bounds, NoDemandNoCellsAndNoTimeGiveSensibleAnswers) {
    Project nobody = rowOfCells({1}, {}, "1-3");
    eraseCells(nobody, {0});
    const Problem hard = makeProblem(layouts::philadelphia(1)).withBand(Band::range(1, 427));
    for (const Goal goal : {Goal::Span, Goal::Channels, Goal::Outage}) {
        EXPECT_EQ(boundOf(nobody, goal).value, 0);
        EXPECT_EQ(boundOf(rowOfCells({0, 0}, {{0, 1, 2}}, "1-3"), goal).value, 0);
        EXPECT_LE(lowerBound(hard, goal, Deadline({}, 0))->value, lowerBound(hard, goal)->value);
    }
    EXPECT_FALSE(lowerBound(hard, Goal::Interference));
}

TEST(Bounds, MeetTheReferenceFigures) {
    RETUNE_NEEDS_SHARED_FILES();
    const auto valueOf = [](const std::string& file, Goal goal) {
        return boundOf(test::sharedProject(file), goal).value;
    };
    EXPECT_EQ(valueOf("scenarios/outage-r3.retune", Goal::Outage), 113);
    EXPECT_EQ(valueOf("scenarios/outage-r4.retune", Goal::Outage), 81);
    EXPECT_EQ(valueOf("scenarios/outage-r7.retune", Goal::Outage), 50);
    EXPECT_EQ(valueOf("scenarios/odd-ring.retune", Goal::Span), 225);
    EXPECT_EQ(valueOf("graphs/helsinki-25.col", Goal::Span), 73);
    EXPECT_EQ(valueOf("graphs/hex-55.col", Goal::Span), 309);
}

} // namespace
} // namespace retune
