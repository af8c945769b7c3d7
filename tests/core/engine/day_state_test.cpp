#include "core/engine/anneal/mover.h"
#include "core/engine/shared/loss_curves.h"
#include "tests/support/random_projects.h"

#include <gtest/gtest.h>

namespace retune::engine {

TEST(DayState, RunningTotalsAgreeWithTheEvaluatorAfterEveryMove) {
    for (int seed = 0; seed < 60; ++seed) {
        SCOPED_TRACE(seed);
        Random random(seed);
        const Goal goal = std::array{Goal::Interference, Goal::Blocking, Goal::Outage}[seed % 3];
        const Project project = test::randomProject(random, {.cells = 6,
                                                             .zones = 1 + seed % 4,
                                                             .mostDemand = 3,
                                                             .widestGap = 3,
                                                             .channels = 20,
                                                             .holes = true,
                                                             .blocked = true,
                                                             .locks = true,
                                                             .interference = goal == Goal::Interference,
                                                             .ci = seed % 5 == 0,
                                                             .erlangs = goal == Goal::Blocking});
        const auto previous = project.zoneCount() == 1 ? std::optional(Plan(6, {2, 5, 9})) : std::nullopt;
        const Workbench bench(makeProblem(project), previous);
        const Palette palette(bench.model, bench.band);
        DayProblem problem{bench.model,
                           bench.gains,
                           palette,
                           bench.needs,
                           {},
                           previous ? &*previous : nullptr,
                           goal == Goal::Interference};
        if (goal != Goal::Interference)
            problem.losses = lossCurves(bench, goal);
        DayState state(problem);
        Mover mover(problem, state, random);
        mover.prices = {.value = 3, .retune = 1, .clash = 2};
        ASSERT_TRUE(mover.load({}));
        Day day;
        for (int step = 0; step < 200; ++step) {
            step % 3 == 0 ? mover.repair() : mover.wander();
            if (step % 20 == 0)
                state.clashes().forgive(0.5);
            state.copyTo(day);
            const DayScore score = evaluate(bench.problem, bench.plansOf(day), previous);
            ASSERT_EQ(state.clashes().count() == 0, score.violations == 0);
            ASSERT_EQ(state.standing().retunes, score.changes.retunes);
            ASSERT_NEAR(state.standing().value, score.value(goal), 1e-4);
        }
    }
}

TEST(DayState, CountsTheStepFromTheLivePlanAndBcchMovesAsTheEvaluatorDoes) {
    for (int seed = 0; seed < 30; ++seed) {
        SCOPED_TRACE(seed);
        Random random(seed);
        const Project project =
            test::randomProject(random, {.cells = 5, .zones = 2 + seed % 3, .mostDemand = 3, .channels = 12});
        const Plan live(5, {2, 5, 9});
        const BcchRule bcch = seed % 2 == 0 ? BcchRule::Costly : BcchRule::Ignored;
        const Workbench bench(makeProblem(project), live, bcch);
        const Palette palette(bench.model, bench.band);
        const DayProblem problem{.model = bench.model,
                                 .gains = bench.gains,
                                 .palette = palette,
                                 .needs = bench.needs,
                                 .live = &live,
                                 .bcch = bcch};
        DayState state(problem);
        Mover mover(problem, state, random);
        mover.prices = {.retune = 1, .clash = 1000, .leaveLive = 1};
        ASSERT_TRUE(mover.load({}));
        Day day;
        for (int step = 0; step < 100; ++step) {
            mover.wander();
            state.copyTo(day);
            const Standing& running = state.standing();
            const Standing scored =
                Standing::of(evaluateFromLive(bench.problem, bench.plansOf(day), live), Goal::Span);
            ASSERT_EQ(running.displaced, state.recounted().displaced);
            if (bcch == BcchRule::Ignored)
                ASSERT_EQ(std::pair(running.liveRetunes, running.displaced),
                          std::pair(scored.liveRetunes, scored.displaced));
            else
                ASSERT_EQ(std::pair(running.bcchMoves, running.dailyBcchMoves),
                          std::pair(scored.bcchMoves, scored.dailyBcchMoves));
        }
    }
}

TEST(Rows, TheScanFindsWhatAPlainLoopFinds) {
    Random random(1);
    for (int terms = 1; terms <= 8; ++terms) {
        constexpr int width = 5 * lanes;
        std::vector<std::vector<float>> rows(terms, std::vector<float>(width));
        std::vector<PricedRow> weighted;
        std::vector<float> sums(width);
        for (auto& row : rows) {
            weighted.push_back({row.data(), static_cast<float>(random.between(-3, 3) * 2 + 1)});
            for (int slot = 0; slot < width; ++slot) {
                row[slot] = static_cast<float>(random.below(100'000));
                sums[slot] += row[slot] * weighted.back().factor;
            }
        }
        EXPECT_EQ(cheapestSlot(weighted, width).slot, std::ranges::min_element(sums) - sums.begin());
    }
}

} // namespace retune::engine
