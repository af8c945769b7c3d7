#include "core/base/error.h"
#include "core/model/layouts.h"
#include "core/solver/solve.h"

#include <gmock/gmock.h>

namespace retune {
namespace {

/// Three cells that may share no channel.
Project triangle(const std::vector<double>& demand) {
    Project project = layouts::squareGrid(3, 1);
    addZone(project, "noon").demand = demand;
    return project;
}

Result solveBriefly(const Project& project, Request request = {}) {
    request.iterations = 20'000;
    request.threads = 1;
    return solve(makeProblem(project), request);
}

} // namespace

TEST(Solve, ADemandThatCannotFitGivesTheLeastOutageAndItsCells) {
    Project project = triangle({2, 2, 2});
    project.spectrum.band = Band::range(1, 4);
    const Result result = solveBriefly(project);
    EXPECT_EQ(result.status, Status::Infeasible);
    EXPECT_EQ(result.score.unserved, 2);
    EXPECT_EQ(result.score.violations, 0);
    ASSERT_TRUE(result.obstacle);
    EXPECT_THAT(result.obstacle->cells, testing::UnorderedElementsAre(0, 1, 2));
    EXPECT_EQ(solveBriefly(project, {.goal = Goal::Outage}).status, Status::Optimal);
}

TEST(Solve, ContradictoryLocksAreNamedAndGiveNoPlan) {
    Project project = triangle({1, 1, 1});
    project.cells[0].locked = project.cells[2].locked = {4};
    const Result result = solveBriefly(project);
    EXPECT_EQ(result.status, Status::Infeasible);
    EXPECT_FALSE(result.hasPlans());
    EXPECT_THAT(result.notes,
                testing::Contains(testing::HasSubstr("Cell 1 on channel 4 and cell 3 on channel 4")));
}

TEST(Solve, PlansAcrossTheWrapOfABand) {
    Project project = triangle({1, 1, 1});
    project.spectrum = {.band = Band::parse("0-1,1023"), .numbering = Numbering::GsmWrapped};
    const Result result = solveBriefly(project);
    EXPECT_EQ(result.status, Status::Optimal);
    EXPECT_EQ(result.score.span, 3);
    EXPECT_THAT(result.plans.at(0), testing::UnorderedElementsAre(Channels{0}, Channels{1}, Channels{1023}));
}

TEST(Solve, ABudgetBelowTheForcedRetunesIsInfeasible) {
    const Result result =
        solveBriefly(triangle({1, 1, 1}), {.previous = Plan{{1}, {1}, {1}}, .maxRetunes = 1});
    EXPECT_EQ(result.status, Status::Infeasible);
    EXPECT_EQ(result.score.changes.retunes, 2);
}

TEST(Solve, ATargetBelowTheBoundIsInfeasible) {
    const Result result = solveBriefly(triangle({1, 1, 1}), {.previous = Plan{{1}, {2}, {3}}, .target = 2});
    EXPECT_EQ(result.status, Status::Infeasible);
    EXPECT_EQ(result.value(), 3);
}

TEST(Solve, EmptyAndIdleNetworksNeedNoSpectrum) {
    Project empty;
    addZone(empty, "night");
    for (Project project : {empty, triangle({0, 0, 0})}) {
        for (const int zones : {1, 2}) {
            if (zones == 2)
                addZone(project, "dawn");
            for (const Goal goal : {Goal::Span, Goal::Channels, Goal::Outage}) {
                const Result result = solveBriefly(project, {.goal = goal, .front = zones == 2});
                EXPECT_EQ(result.status, Status::Optimal);
                EXPECT_EQ(result.score.span, 0);
            }
        }
    }
}

TEST(Solve, StopKeepsTheBestPlanSoFar) {
    std::stop_source stop;
    Project project = layouts::squareGrid(7, 7);
    project.spectrum = {.band = Band::range(1, 12), .callsPerChannel = 8};
    std::ranges::fill(addZone(project, "noon", DemandUnit::Erlangs).demand, 14);
    const Result result = solve(makeProblem(project), {.seconds = 1e6}, stop.get_token(),
                                [&](const Progress&) { stop.request_stop(); });
    EXPECT_EQ(result.stop, StopReason::Interrupted);
    EXPECT_TRUE(result.succeeded());
}

TEST(Solve, RefusesRequestsThatMakeNoSense) {
    const auto refuses = [](const Request& request, const char* words) {
        EXPECT_THAT(
            [&] {
                solveBriefly(triangle({1, 1, 1}), request);
            },
            testing::ThrowsMessage<InputError>(testing::HasSubstr(words)));
    };
    refuses({.method = "magic"}, "the methods are: auto");
    refuses({.settings = {{"runs", "2"}}}, "auto has no settings");
    refuses({.goal = Goal::Interference}, "needs a band");
    refuses({.previous = Plan(2)}, "another set of cells");
}

} // namespace retune
