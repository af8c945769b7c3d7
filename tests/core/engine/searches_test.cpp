// The sweep, the packer and the repeated pattern, each on its own.
#include "core/engine/exact/exact_span.h"
#include "core/engine/fit/packer.h"
#include "core/engine/fit/sweep.h"
#include "core/engine/shared/workbench.h"
#include "core/model/layouts.h"
#include "tests/support/brute_force.h"
#include "tests/support/rule_mixes.h"

#include <gtest/gtest.h>

namespace retune::engine {
namespace {

Workbench tinyBench(Random& random) {
    test::Recipe recipe = test::mixOfRules(random, 4, 5);
    recipe.carrierRoles = false;
    return {makeProblem(test::randomProject(random, recipe)), std::nullopt};
}

Score scoreOf(const Workbench& bench, const Assignment& assignment) {
    return evaluate(bench.model.network(), bench.problem.zones[0], bench.model.planOf(assignment));
}

} // namespace

TEST(Sweep, EveryPassKeepsTheRulesAndCountsWhatItLeavesUnserved) {
    for (int seed = 0; seed < 100; ++seed) {
        SCOPED_TRACE(seed);
        Random random(seed);
        const Workbench bench = tinyBench(random);
        Sweep sweep(bench.model, bench.gains, bench.needs[0], random);
        for (int pass = 0; pass < 3; ++pass) {
            const int unserved = sweep.pass(bench.band);
            const Score score = scoreOf(bench, sweep.assignment());
            EXPECT_EQ(score.violations, 0);
            EXPECT_EQ(score.unserved, unserved);
        }
    }
}

TEST(Sweep, LearnsToFitAProblemThatCoCellSpacingDecides) {
    // Problem 3's optimum, 533, is what its busiest cell needs alone: 77 channels, 7 apart.
    const Workbench bench(makeProblem(layouts::philadelphia(3)), std::nullopt);
    Sweep sweep(bench.model, bench.gains, bench.needs[0], Random(1));
    int passes = 0;
    while (passes < 500 && sweep.pass(Band::range(1, 533).channels()) > 0)
        ++passes;
    EXPECT_TRUE(scoreOf(bench, sweep.assignment()).valid(Goal::Span));
    EXPECT_GT(sweep.pass(Band::range(1, 532).channels()), 0);
}

TEST(RepeatedPattern, KeepsTheGapInACellFromOnePeriodToTheNext) {
    int found = 0;
    for (int seed = 0; seed < 30; ++seed) {
        SCOPED_TRACE(seed);
        Random random(seed);
        Project project{.layout = LayoutKind::Free, .rules = {.coCell = random.between(4, 7)}};
        for (int cell = 0; cell < 4; ++cell) {
            addCell(project, {.id = std::to_string(cell)});
            for (int other = 0; other < cell; ++other)
                project.rules.pairs.push_back({other, cell, random.between(1, 3)});
        }
        addZone(project, "even").demand.assign(4, 6);
        const Workbench bench(makeProblem(project), std::nullopt);
        const Request request{.threads = 1, .iterations = 200'000};
        const Effort effort(request, Deadline());
        if (const auto pattern = repeatedPattern(bench, Goal::Span, 80, 1, effort)) {
            ++found;
            EXPECT_TRUE(scoreOf(bench, *pattern).valid(Goal::Span));
        }
    }
    EXPECT_GT(found, 20);
}

TEST(Packer, LeavesAsLittleUnservedAsBruteForceInBothTempers) {
    int tight = 0;
    for (int seed = 0; seed < 100; ++seed) {
        SCOPED_TRACE(seed);
        Random random(seed);
        const Workbench bench = tinyBench(random);
        const Palette palette(bench.model, bench.band);
        const int least = static_cast<int>(test::bruteForceOptimum(bench.problem, Goal::Outage).value());
        int fewest = carriersIn(bench.needs[0]);
        for (const auto temper : {Packer::Temper::Insistent, Packer::Temper::Thrifty}) {
            Packer packer(bench.model, bench.gains, palette, bench.needs[0], Assignment(bench.model.size()),
                          temper, random);
            packer.run(3000, least);
            const Score score = scoreOf(bench, packer.best());
            EXPECT_EQ(score.violations, 0);
            EXPECT_EQ(score.unserved, packer.fewestUnserved());
            fewest = std::min(fewest, score.unserved);
        }
        EXPECT_EQ(fewest, least);
        tight += least > 0 ? 1 : 0;
    }
    EXPECT_GE(tight, 10);
}

TEST(Packer, KeepsWhatIsValidOfItsStartAndTakesAFavouredChannel) {
    Project project = layouts::squareGrid(2, 1);
    addZone(project, "noon").demand = {1, 2};
    const Workbench bench(makeProblem(project), std::nullopt);
    const Palette palette(bench.model, Band::range(1, 16).channels());
    Random random(1);
    Packer packer(bench.model, bench.gains, palette, bench.needs[0], {{5}, {5, 9}}, Packer::Temper::Thrifty,
                  random);
    EXPECT_EQ(packer.best(), (Assignment{{5}, {9}}));

    Packer again(bench.model, bench.gains, palette, bench.needs[0], packer.best(), Packer::Temper::Insistent,
                 random);
    std::vector<float> favourite(palette.width());
    favourite[palette.slotOf(12)] = 10;
    again.favour([&](int) { return std::array<const float*, 2>{favourite.data(), nullptr}; });
    EXPECT_EQ(again.run(10, 0), 1);
    EXPECT_EQ(again.best(), (Assignment{{5}, {9, 12}}));
}

} // namespace retune::engine
