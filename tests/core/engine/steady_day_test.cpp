// Days without a retune, and the promise that planning never does harm.
#include "core/engine/runs/carrier_runs.h"
#include "core/engine/runs/regions.h"
#include "core/engine/runs/run_packer.h"
#include "core/model/layouts.h"
#include "core/solver/solve.h"
#include "tests/support/brute_force.h"
#include "tests/support/rule_mixes.h"

#include <gtest/gtest.h>

namespace retune::engine {
namespace {

Project randomHexDay(int columns, int rows, int least, int most, Random& random) {
    Project project = layouts::hexBlock(columns, rows);
    for (int zone = 0; zone < 4; ++zone)
        for (double& demand : addZone(project, std::to_string(zone)).demand)
            demand = random.between(least, most);
    return project;
}

DayScore scoreOfRuns(const Workbench& bench, const CarrierRuns& runs) {
    std::vector<Plan> plans;
    for (const Assignment& zone : dayOfRuns(runs, bench.zones(), bench.model.size()))
        plans.push_back(bench.model.planOf(zone));
    return evaluate(bench.problem, plans, std::nullopt);
}

} // namespace

TEST(CarrierRuns, ACarrierThatIsOnAirAcrossMidnightIsOneRun) {
    std::vector<std::array<int, 3>> found;
    for (const CarrierRun& run : runsOf({{3}, {1}, {3}, {2}}))
        found.push_back({run.level, run.zones.first, run.zones.length});
    std::ranges::sort(found);
    EXPECT_EQ(found, (std::vector<std::array<int, 3>>{{0, 0, 4}, {1, 2, 3}, {2, 0, 1}, {2, 2, 1}}));
}

TEST(RunPacker, NeverBreaksARuleAndAFitHasNoRetune) {
    std::array<int, 2> cases{};
    for (int seed = 0; seed < 150; ++seed) {
        SCOPED_TRACE(seed);
        Random random(seed);
        test::Recipe recipe = test::mixOfRules(random, 5, random.between(4, 10));
        recipe.zones = 2 + seed % 4;
        recipe.carrierRoles = false;
        recipe.locks = false;
        const Workbench bench(makeProblem(test::randomProject(random, recipe)), std::nullopt);
        const Palette palette(bench.model, bench.band);
        CarrierRuns runs = runsOf(bench.needs);
        RunPacker packer(bench, palette, runs, false, 1, random);
        packer.placeGreedily(Deadline());
        packer.advance(500);
        const DayScore score = scoreOfRuns(bench, runs);
        const bool fits = packer.waiting() == 0;
        EXPECT_EQ(score.violations, 0);
        EXPECT_EQ(score.unserved == 0, fits);
        EXPECT_TRUE(!fits || score.changes.retunes == 0);
        ++cases[fits ? 1 : 0];
    }
    EXPECT_GE(std::ranges::min(cases), 10);
}

TEST(RunPacker, ThreadsShareOneSearchAndRepeatIt) {
    Random drawing(1);
    const Workbench bench(makeProblem(randomHexDay(24, 24, 1, 4, drawing)), std::nullopt);
    const std::vector<int> regions = innerRegionsOf(bench.model, 2);
    for (int group = 0; group < bench.model.size(); ++group)
        for (const Neighbour& other : bench.model[group].neighbours)
            ASSERT_NE(regions[group] + regions[other.cell], 1) << "the two regions touch";
    EXPECT_GT(std::ranges::count(regions, 0), 100);
    EXPECT_GT(std::ranges::count(regions, 1), 100);

    const Palette palette(bench.model, Band::range(1, 27).channels());
    const auto search = [&] {
        Random random(5);
        CarrierRuns runs = runsOf(bench.needs);
        RunPacker packer(bench, palette, runs, false, 2, random);
        packer.placeGreedily(Deadline());
        const int afterGreedy = packer.waiting();
        for (int round = 0; round < 5; ++round)
            packer.advance(300);
        EXPECT_LT(packer.waiting(), afterGreedy);
        EXPECT_EQ(scoreOfRuns(bench, runs).violations, 0);
        return dayOfRuns(runs, bench.zones(), bench.model.size());
    };
    EXPECT_EQ(search(), search());
}

TEST(EngineQuality, PlansALargeRandomDayOnItsBoundWithoutARetune) {
    for (int seed = 1; seed <= 2; ++seed) {
        Random random(seed);
        const Result result =
            solve(makeProblem(randomHexDay(40, 25, 10, 30, random)), {.threads = 2, .iterations = 5'000'000});
        EXPECT_EQ(result.status, Status::Optimal);
        EXPECT_EQ(result.score.changes.retunes, 0);
    }
}

TEST(Engine, LeavesAnOptimalPlanAsItIs) {
    int planned = 0;
    for (int seed = 0; seed < 60; ++seed) {
        SCOPED_TRACE(seed);
        Random random(seed);
        const Problem problem = makeProblem(test::randomProject(random, test::mixOfRules(random, 4, 6)));
        const Goal goal = seed % 2 == 0 ? Goal::Channels : Goal::Span;
        // The last of the best plans lies high in the band, where no search begins.
        std::optional<Plan> best;
        double least = std::numeric_limits<double>::infinity();
        test::forEachValidPlan(*problem.network, problem.zones[0], false, [&](const Plan& plan) {
            if (const double value = evaluate(*problem.network, problem.zones[0], plan).value(goal);
                value <= least) {
                least = value;
                best = plan;
            }
        });
        if (!best)
            continue;
        const Result result =
            solve(problem, {.goal = goal, .previous = best, .threads = 1, .iterations = 5'000});
        EXPECT_EQ(result.value(), least);
        EXPECT_EQ(result.score.changes.retunes, 0);
        ++planned;
    }
    EXPECT_GE(planned, 20);
}

TEST(Engine, TrimsAnOldPlanToTheChannelsThatSpareARetune) {
    // A keeps 7 and B keeps any of its three channels.
    Project project = layouts::squareGrid(2, 1);
    project.spectrum.band = Band::parse("1-3,5,7");
    addZone(project, "night").demand = {1, 1};
    const Result result =
        solve(makeProblem(project),
              {.goal = Goal::Channels, .previous = Plan{{7}, {1, 2, 3}}, .threads = 1, .iterations = 20'000});
    EXPECT_EQ(result.value(), 2);
    EXPECT_EQ(result.score.changes.retunes, 0);
}

} // namespace retune::engine
