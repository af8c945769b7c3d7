#include "core/io/files.h"
#include "core/planning/plan_order.h"
#include "core/planning/proofs.h"
#include "tests/support/brute_force.h"
#include "tests/support/gsm_town.h"
#include "tests/support/paths.h"
#include "tests/support/random_projects.h"

#include <gmock/gmock.h>

namespace retune::test {
namespace {

using testing::Contains;
using testing::HasSubstr;

Result planDay(const Project& project, Request request, std::int64_t iterations = 150'000) {
    request.threads = 1;
    request.iterations = iterations;
    return carryOut(project, {.request = std::move(request)}).result;
}

int allRetunesOf(const DayScore& score) {
    return score.changes.retunes + score.fromLive.value().retunes;
}

/// Two cells that may not share a channel.
Project gsmPair(const char* channels, const Plan& live, const std::vector<std::vector<double>>& demands) {
    Project project{.layout = LayoutKind::Free,
                    .spectrum = {.band = Band::parse(channels), .name = "gsm900"},
                    .rules = {.pairs = {{0, 1, 1}}},
                    .cells = {{.id = "A"}, {.id = "B"}},
                    .livePlan = live};
    for (const std::vector<double>& demand : demands)
        addZone(project, std::to_string(project.zoneCount())).demand = demand;
    return project;
}

TEST(DayFromLive, AValidLivePlanNeedsNoChangeAndCarriersComeBackOnTheirChannels) {
    const Project town = gsmTown();
    const Result result = planDay(town, {.prefer = Prefer::Changes});
    EXPECT_TRUE(result.succeeded());
    EXPECT_EQ(allRetunesOf(result.score), 0);
    for (const Plan& plan : result.plans) {
        for (int cell = 0; cell < town.cellCount(); ++cell) {
            EXPECT_THAT(plan[cell], testing::IsSubsetOf((*town.livePlan)[cell]));
            EXPECT_EQ(plan[cell].at(0), (*town.livePlan)[cell][0])
                << "the BCCH is on air even with no demand";
        }
    }
}

TEST(DayFromLive, FiveFaultsTakeAtMostFiveRetunesAndTrafficCarriersMoveFirst) {
    for (std::uint64_t seed = 1; seed <= 6; ++seed) {
        SCOPED_TRACE(seed);
        Project town = gsmTown();
        Random random(seed);
        const bool onBcchs = seed % 2 == 0;
        plantFaults(town, 5, onBcchs, random);
        const Result day = planDay(town, {.seed = seed, .prefer = Prefer::Changes});
        EXPECT_TRUE(day.succeeded());
        EXPECT_LE(allRetunesOf(day.score), 5);
        EXPECT_LE(day.score.displaced, 5);
        EXPECT_EQ(day.score.changes.bcchMoves, 0);

        town.zones = {{.name = "peak", .demand = std::vector<double>(town.cells.size(), 3)}};
        const Result peak = planDay(town, {.seed = seed, .prefer = Prefer::Changes});
        EXPECT_TRUE(peak.succeeded());
        EXPECT_LE(allRetunesOf(peak.score), 5);
        EXPECT_TRUE(onBcchs || peak.score.fromLive->bcchMoves + day.score.fromLive->bcchMoves == 0);
    }
}

TEST(DayFromLive, TheChoicesRunFromFewestChangesToBestGoalAndNoneMovesABcchDuringTheDay) {
    const Result result = planDay(gsmTown(24), {.prefer = Prefer::Balance}, 600'000);
    ASSERT_EQ(result.choices.size(), 3U);
    const DayScore& fewest = result.choices[0].score;
    const DayScore& balanced = result.choices[1].score;
    const DayScore& best = result.choices[2].score;
    EXPECT_EQ(result.plans, result.choices[1].plans);
    EXPECT_EQ(allRetunesOf(fewest), 0);
    EXPECT_LT(allRetunesOf(balanced), allRetunesOf(best));
    EXPECT_LE(best.interference, balanced.interference);
    EXPECT_LE(balanced.interference, (fewest.interference + best.interference) / 2);
    for (const Choice& choice : result.choices) {
        EXPECT_EQ(choice.status, Status::Feasible);
        EXPECT_EQ(choice.score.changes.bcchMoves, 0);
    }
}

TEST(DayFromLive, KeepsTheBudgetsAndTheBcchRules) {
    const Project town = gsmTown(24);
    const Result free = planDay(town, {});
    ASSERT_GT(free.score.fromLive->retunes, 3);
    ASSERT_GT(free.score.fromLive->bcchMoves, 0);

    const Result budgeted = planDay(town, {.maxRetunes = 2, .maxLiveRetunes = 3});
    EXPECT_TRUE(budgeted.succeeded());
    EXPECT_LE(budgeted.score.changes.retunes, 2);
    EXPECT_LE(budgeted.score.fromLive->retunes, 3);

    const Result kept = planDay(town, {.bcch = BcchFreedom::Keep});
    EXPECT_TRUE(kept.succeeded());
    EXPECT_EQ(kept.score.fromLive->bcchMoves + kept.score.changes.bcchMoves, 0);
    EXPECT_LT(kept.value(), kept.choices.at(0).score.interference);

    EXPECT_GT(planDay(town, {.bcch = BcchFreedom::Move}).score.changes.bcchMoves, 0);
}

TEST(DayFromLive, BcchsThatClashCannotBeKept) {
    const Project project = gsmPair("1-5", {{2}, {2}}, {{1, 1}, {2, 1}});
    const Result kept = planDay(project, {.bcch = BcchFreedom::Keep});
    EXPECT_EQ(kept.status, Status::Infeasible);
    EXPECT_THAT(kept.notes, Contains(HasSubstr("Cell A on channel 2 and cell B on channel 2")));
    EXPECT_EQ(planDay(project, {.maxLiveRetunes = 0}).status, Status::Infeasible);
    EXPECT_EQ(planDay(project, {}).score.fromLive->bcchMoves, 1);
}

TEST(DayFromLive, ABcchMovesDuringTheDayOnlyIfNoOtherDayIsValid) {
    // With a gap of 2 in three channels, two carriers need 1 and 3, and leave only 2 to the other cell.
    Project project = gsmPair("1-3", {{1}, {2}}, {{2, 1}, {1, 2}});
    project.rules.coCell = 2;
    const Result result = planDay(project, {});
    EXPECT_EQ(result.status, Status::Feasible);
    EXPECT_EQ(result.score.changes.bcchMoves, 4);
    EXPECT_THAT(result.notes, Contains(HasSubstr("4 BCCH moves between zones")));
    EXPECT_FALSE(planDay(project, {.bcch = BcchFreedom::Keep}).succeeded());
}

TEST(DayFromLive, AnIdleCellKeepsItsBcchBesideALockedTrafficCarrier) {
    Project project = gsmPair("1-9", {{3, 8}, {1}}, {{1, 1}, {2, 1}});
    project.cells[0].locked = {8};
    const Result result = planDay(project, {});
    EXPECT_TRUE(result.succeeded());
    EXPECT_EQ(result.plans.at(0)[0], (Channels{3, 8}));
}

TEST(DayFromLive, AnIdleCellKeepsItsBcchUnderEveryGoal) {
    for (const Goal goal : test::frequencyGoals) {
        SCOPED_TRACE(nameOf(goal));
        Project project = gsmPair("1-4", {{3}, {1}}, {{0, 2}, {1, 0}});
        project.spectrum.callsPerChannel = 8;
        for (Zone& zone : project.zones)
            zone.unit = DemandUnit::Erlangs;
        const Result result = planDay(project, {.goal = goal}, 30'000);
        EXPECT_TRUE(result.succeeded());
        EXPECT_EQ(result.score.silentCells, 0);
        EXPECT_EQ(result.score.changes.bcchMoves, 0);
    }
}

/// The fewest steps, and then BCCH moves, of any valid day of two zones in which the BCCHs stay.
std::optional<std::pair<int, int>> fewestChangesByBruteForce(const Problem& problem, const Plan& live) {
    std::array<std::vector<Plan>, 2> plans;
    for (int zone = 0; zone < 2; ++zone)
        forEachValidPlan(*problem.network, problem.zones[zone], false,
                         [&](const Plan& plan) { plans[zone].push_back(plan); });
    const auto withBcchsOf = [](const Plan& first, Plan plan) -> std::optional<Plan> {
        for (int cell = 0; cell < sizeOf(plan); ++cell) {
            const auto bcch = std::ranges::find(plan[cell], first[cell][0]);
            if (bcch == plan[cell].end())
                return std::nullopt;
            std::iter_swap(plan[cell].begin(), bcch);
        }
        return plan;
    };
    std::optional<std::pair<int, int>> fewest;
    for (const Plan& first : plans[0]) {
        const Changes step = changesBetween(live, first);
        for (const Plan& other : plans[1]) {
            if (const auto second = withBcchsOf(first, other)) {
                const std::pair found(step.retunes + step.exchanges +
                                          2 * changesBetween(first, *second).retunes,
                                      step.bcchMoves);
                fewest = std::min(found, fewest.value_or(found));
            }
        }
    }
    return fewest;
}

TEST(DayFromLive, FindsTheFewestChangesThatBruteForceFinds) {
    int solved = 0;
    for (int seed = 0; seed < 60; ++seed) {
        SCOPED_TRACE(seed);
        Random random(seed);
        Project project =
            randomProject(random, {.cells = 3, .zones = 2, .channels = 6, .blocked = seed % 2 == 0});
        project.spectrum.name = "gsm900";
        // One carrier a cell in the first zone, so that its plans have only one carrier order.
        project.zones[0].demand.assign(3, 1);
        project.livePlan.emplace();
        for (int cell = 0; cell < 3; ++cell)
            project.livePlan->push_back({random.between(1, 3), random.between(4, 7)});
        const auto fewest = fewestChangesByBruteForce(makeProblem(project), *project.livePlan);
        if (!fewest)
            continue;
        const DayScore score = planDay(project, {.prefer = Prefer::Changes}, 40'000).score;
        EXPECT_EQ(score.changes.bcchMoves, 0);
        EXPECT_EQ(std::pair(allRetunesOf(score) + score.fromLive->exchanges, score.fromLive->bcchMoves),
                  *fewest);
        ++solved;
    }
    EXPECT_GT(solved, 30);
}

TEST(DayOutsideGsm, TheFestivalFitsSixtyChannelsWithNoChangeOfCarrierZero) {
    const Project festival = loadProject(sourceFile("resources/examples/festival-day.retune"));
    for (const std::uint64_t seed : {1, 2, 3}) {
        const Result result = planDay(festival, {.seed = seed}, 20'000'000);
        EXPECT_EQ(result.score.span, 60);
        EXPECT_EQ(result.score.changes.retunes, 0);
        EXPECT_EQ(changesRoundCycle(result.plans).bcchMoves, 0);
    }
}

TEST(PlanOrder, APlanForAnotherBandIsNotSafeToApply) {
    const Project project = gsmPair("1-4", {{1}, {2}}, {{1, 1}});
    const auto inBand = [&](const char* band) {
        return carryOut(project, {.band = Band::parse(band), .request = {.iterations = 1'000}});
    };
    EXPECT_TRUE(inBand("3-4").isSafeToApply(project));
    EXPECT_TRUE(inBand("7-9").result.succeeded());
    EXPECT_FALSE(inBand("7-9").isSafeToApply(project));
}

TEST(PlanOrder, PlansThatMeetTheBoundAreOptimalOnlyWithoutChanges) {
    Project project = gsmPair("1-4", {{1}, {2}}, {{1, 1}, {1, 1}});
    const auto isOptimal = [&](const Plan& first, const Plan& second) {
        const AuditOrder order{.zones = {0, 1}, .plans = {{"", first}, {"", second}}, .goal = Goal::Channels};
        return aimMetBy(auditPlans(project, order), 2).has_value();
    };
    EXPECT_TRUE(isOptimal({{1}, {2}}, {{1}, {2}}));
    EXPECT_FALSE(isOptimal({{1}, {2}}, {{2}, {1}}));
    EXPECT_FALSE(isOptimal({{3}, {2}}, {{3}, {2}}));
    EXPECT_FALSE(isOptimal({{1}, {1}}, {{1}, {2}}));
}

} // namespace
} // namespace retune::test
