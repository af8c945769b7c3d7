#include "core/analysis/violations.h"
#include "core/base/error.h"
#include "core/model/erlang.h"
#include "core/model/layouts.h"
#include "core/simulation/calls/call_study.h"
#include "core/simulation/calls/day_clock.h"
#include "core/simulation/transition.h"
#include "tests/support/random_projects.h"

#include <gmock/gmock.h>

namespace retune {
namespace {

constexpr CallModel standingStill = {.dwell = 0};

/// Cells in a row, each in conflict with the next, and a zone for each list of loads.
Problem callersInARow(int channels, int callsPerChannel, const std::vector<Load>& zones) {
    Project project = layouts::squareGrid(sizeOf(zones.front()), 1);
    project.rules.reuseSteps = 2;
    project.spectrum.band = Band::range(1, channels);
    project.spectrum.callsPerChannel = callsPerChannel;
    for (const Load& load : zones)
        addZone(project, std::to_string(project.zoneCount()), DemandUnit::Erlangs).demand = load;
    return makeProblem(project);
}

TEST(Calls, AFixedPlanBlocksAsErlangBAndItsIntervalsCoverAsOftenAsTheyClaim) {
    const Problem problem = callersInARow(3, 7, {{12, 4}});
    const double truth = (12 * erlangB(12, 14) + 4 * erlangB(4, 7)) / 16;
    constexpr int trials = 300;
    int covered = 0;
    int coveredInCell = 0;
    double sum = 0;
    for (std::uint64_t seed = 0; seed < trials; ++seed) {
        const CallStudy study =
            studyCalls(problem, {.model = standingStill, .plans = {{{1, 2}, {3}}}, .calls = 10'000},
                       {.seed = seed, .threads = 1});
        covered += study.blocking.covers(truth) ? 1 : 0;
        coveredInCell += study.cells[1].blocking.covers(erlangB(4, 7)) ? 1 : 0;
        sum += study.blocking.value;
        ASSERT_DOUBLE_EQ(*study.erlangBlocking, truth);
    }
    EXPECT_NEAR(sum / trials, truth, 0.001);
    EXPECT_NEAR(1.0 * covered / trials, 0.95, 0.035);
    EXPECT_NEAR(1.0 * coveredInCell / trials, 0.95, 0.035);
}

TEST(Calls, MovingCallersKeepEachCellsLoad) {
    double carried = 0;
    double samples = 0;
    // Only a new call, which comes at a random time, raises the total; it sees the mean.
    int before = 0;
    const auto sample = [&](const Airwaves& air) {
        const int total = air.calls(0) + air.calls(1) + air.calls(2);
        carried += total > before ? air.calls(1) : 0;
        samples += total > before ? 1 : 0;
        before = total;
    };
    const CallStudy study =
        studyCalls(callersInARow(2, 100, {{30, 5, 15}}),
                   {.plans = {{{1}, {2}, {1}}}, .calls = 100'000, .audit = sample}, {.threads = 1});
    EXPECT_GT(study.counts.handovers, 20'000);
    EXPECT_EQ(study.counts.dropped(), 0);
    EXPECT_NEAR(carried / samples, 5.1, 0.15);
}

TEST(Calls, EvenLoadIsHandedOverOncePerDwellTime) {
    const CallStudy study =
        studyCalls(callersInARow(2, 100, {{9, 9}}), {.plans = {{{1}, {2}}}, .calls = 50'000}, {});
    EXPECT_NEAR(1.0 * study.counts.handovers / study.counts.offered, 180.0 / 120, 0.03);
}

TEST(Calls, DynamicPoliciesPoolTheChannelsOfCellsThatAllConflict) {
    for (const CallPolicy policy : {CallPolicy::Borrow, CallPolicy::Lcar}) {
        const CallStudy study =
            studyCalls(callersInARow(6, 1, {{3.5, 1}}),
                       {policy, standingStill, {{{1, 2, 3}, {4, 5, 6}}}, {}, 200'000}, {});
        EXPECT_NEAR(study.blocking.value, erlangB(4.5, 6), 0.004) << nameOf(policy);
    }
}

TEST(Calls, LcarPacksARowAsTightlyAsIsPossible) {
    // Tightest packing admits every state with a + b ≤ 2 and b + c ≤ 2 calls, and has a product form.
    // These are the weights of the states at 1 Erlang a cell.
    constexpr double allStates = 2.5 * 2.5 + 2 * 2 + 0.5;
    constexpr double middleHasRoom = 2 * 2 + 1;
    const CallStudy study = studyCalls(callersInARow(2, 1, {{1, 1, 1}}),
                                       {CallPolicy::Lcar, standingStill, {{{1}, {2}, {1}}}, {}, 300'000}, {});
    EXPECT_NEAR(study.cells[1].blocking.value, 1 - middleHasRoom / allStates, 0.007);
}

Plan anyValidPlan(const Network& network, Random& random) {
    Plan plan;
    for (int cell = 0; cell < network.cellCount(); ++cell)
        plan.emplace_back(network.locked(cell).begin(), network.locked(cell).end());
    for (int attempt = 0; attempt < 20; ++attempt) {
        Channels& channels = plan[random.below(network.cellCount())];
        channels.push_back(random.pick(network.band().channels()));
        if (findViolations(network, plan).count > 0)
            channels.pop_back();
    }
    return plan;
}

TEST(Calls, NoPolicyBreaksARuleAtAnyEvent) {
    Random random(11);
    std::map<CallPolicy, CallCounts> changes;
    for (int trial = 0; trial < 40; ++trial) {
        Project project = test::randomProject(random, {.cells = 5,
                                                       .zones = 2,
                                                       .widestGap = 1 + trial % 3,
                                                       .channels = 9,
                                                       .holes = trial % 2 == 0,
                                                       .blocked = true,
                                                       .locks = trial % 5 < 2,
                                                       .carrierRoles = trial % 5 == 2,
                                                       .ci = trial % 5 == 3,
                                                       .erlangs = true});
        project.spectrum.callsPerChannel = 1 + trial % 2;
        const Problem problem = makeProblem(project);
        const StudyRun run{.seed = random.next(), .threads = 1};
        const std::vector<Plan> plans = {anyValidPlan(*problem.network, random),
                                         anyValidPlan(*problem.network, random)};
        for (const CallPolicy policy : allCallPolicies) {
            Plan checked;
            int faults = 0;
            const auto audit = [&](const Airwaves& air) {
                for (int cell = 0; cell < project.cellCount(); ++cell)
                    faults += air.calls(cell) > serversOf(project.spectrum, sizeOf(air.plan()[cell])) ? 1 : 0;
                if (air.plan() != checked)
                    faults += findViolations(*problem.network, checked = air.plan()).count > 0 ? 1 : 0;
            };
            const CallRequest request{policy, {.holding = 900, .dwell = 900}, plans, {}, 0, 1, audit};
            const CallCounts counts = studyCalls(problem, request, run).counts;
            ASSERT_EQ(faults, 0) << nameOf(policy) << " in trial " << trial;
            changes[policy] += counts;
        }
    }
    for (const CallPolicy policy : allCallPolicies)
        EXPECT_EQ(changes[policy].added > 0, policy != CallPolicy::Fixed) << nameOf(policy);
    EXPECT_GT(changes[CallPolicy::Lcar].retunes, 100);
}

class CallsThroughADay : public testing::Test {
protected:
    CallStudy simulate(CallPolicy policy, int threads = 1) const {
        return studyCalls(problem, {.policy = policy, .model = standingStill, .plans = plans, .days = 6},
                          {.threads = threads});
    }

    Problem problem = callersInARow(4, 8, {{15, 3}, {3, 15}});
    std::vector<Plan> plans = {{{1, 2, 3}, {4}}, {{4}, {1, 2, 3}}};
};

TEST_F(CallsThroughADay, LoadFollowsTheClockAndRampsBetweenZones) {
    problem = callersInARow(4, 8, {{40, 0}, {0, 0}});
    const CallStudy study = simulate(CallPolicy::Fixed);
    // 40 Erlangs are 400 calls in half an hour. The ramp down runs from 11:30 to 12:30.
    for (const auto& [period, calls] :
         std::map<int, double>{{0, 300}, {10, 400}, {23, 300}, {24, 100}, {30, 0}, {47, 100}})
        EXPECT_NEAR(study.periods[period].counts.offered / 6.0, calls, 1.5 * std::sqrt(calls)) << period;
    EXPECT_NEAR(study.hours, 6 * 24, 1e-6);
}

TEST_F(CallsThroughADay, SwitchingPlansCutsBlockingAndDisturbsCalls) {
    const CallStudy fixed = simulate(CallPolicy::Fixed);
    const CallStudy scheduled = simulate(CallPolicy::Schedule);
    const CallStudy triggered = simulate(CallPolicy::Threshold);
    EXPECT_LT(scheduled.blocking.high, fixed.blocking.low / 5);
    EXPECT_LT(triggered.blocking.high, fixed.blocking.low / 5);
    EXPECT_EQ(fixed.counts.disturbed + fixed.counts.dropped() + fixed.counts.retunes, 0);
    // Twice a day, each cell retunes one carrier and two move across.
    EXPECT_EQ(scheduled.switches, 12);
    EXPECT_EQ(scheduled.counts.retunes, 24);
    EXPECT_EQ(scheduled.counts.added, 24);
    EXPECT_EQ(scheduled.periods[24].counts.retunes, 12);
    EXPECT_GT(scheduled.counts.disturbed, 100);
    EXPECT_GT(scheduled.counts.cut, 0);
    EXPECT_GE(triggered.switches, 10);
}

TEST_F(CallsThroughADay, ThreadsChangeNothing) {
    for (const CallPolicy policy : allCallPolicies) {
        const CallStudy alone = simulate(policy);
        const CallStudy shared = simulate(policy, 4);
        EXPECT_EQ(alone.counts, shared.counts);
        EXPECT_EQ(alone.blocking, shared.blocking);
    }
}

TEST_F(CallsThroughADay, TheBestMomentIsWhereTheTwoPlansBlockAlike) {
    const TransitionStudy transition =
        studyTransition(problem.network->spectrum(), {15, 3}, plans[0], {3, 27}, plans[1], 300);
    // The plans mirror each other, so they are equal when the loads are: 15 − 12 t = 3 + 24 t.
    EXPECT_NEAR(transition.bestMoment, 1.0 / 3, 0.004);
    EXPECT_DOUBLE_EQ(transition.moments.front().oldBlocking, (15 * erlangB(15, 24) + 3 * erlangB(3, 8)) / 18);
    EXPECT_LT(transition.blockingAtBest, std::min(transition.blockingIfEarly, transition.blockingIfLate));
}

TEST(Calls, StopEndsAnEndlessRunWithWhatWasCounted) {
    std::stop_source source;
    const StudyRun run{.threads = 1, .stop = source.get_token(), .progress = [&](double done) {
                           if (done > 0)
                               source.request_stop();
                       }};
    const CallStudy study =
        studyCalls(callersInARow(1, 1, {{1}}), {.plans = {{{1}}}, .calls = 1LL << 50}, run);
    EXPECT_TRUE(study.stopped);
    EXPECT_NEAR(study.blocking.value, 0.5, 0.05);
}

TEST(Calls, EdgeCasesGiveSensibleAnswers) {
    EXPECT_EQ(studyCalls(callersInARow(1, 1, {{0}}), {.plans = {{{1}}}}, {}).counts.offered, 0);
    EXPECT_EQ(studyCalls(callersInARow(1, 1, {{2}}), {.plans = {Plan(1)}, .calls = 99}, {}).counts.blocked,
              99);
    EXPECT_THROW(studyCalls(callersInARow(1, 1, {{1, 1}}), {.plans = {{{1}, {1}}}}, {}), InputError);
    EXPECT_THROW(studyCalls(callersInARow(1, 1, {{1}}), {CallPolicy::Schedule, {}, {{{1}}}}, {}), InputError);
    EXPECT_NEAR(loadWithinGrade({}, 14), 8.2, 0.001);
}

TEST(DayClock, ZonesKeepTheirStartsAcrossMidnightAndRampsFitBetweenThem) {
    Project project;
    addZone(project, "night").start = 22 * 60;
    addZone(project, "rush").start = 7 * 60;
    addZone(project, "day").start = 7 * 60 + 20;
    const std::vector<ZoneTimes> times = zoneTimes(zoneStarts(project), 3600);
    EXPECT_EQ(clockTime(times[0].steady), "22:30");
    EXPECT_EQ(clockTime(times[0].ramp), "06:50");
    EXPECT_EQ(times[1].steady, times[1].ramp);
    EXPECT_EQ(times[2].end - times[0].steady, secondsPerDay);
    project.zones[2].start = 60;
    EXPECT_EQ(zoneStarts(project), equalStarts(3));
}

} // namespace
} // namespace retune
