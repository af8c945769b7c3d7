// The searches for a whole fit and the SAT solver, each on its own against brute force.
#include "core/engine/exact/exact_parts.h"
#include "core/engine/exact/exact_span.h"
#include "core/engine/fit/gap_graph.h"
#include "core/engine/fit/gap_search.h"
#include "core/engine/fit/tabu_search.h"
#include "core/io/files.h"
#include "core/model/layouts.h"
#include "core/solver/solve.h"
#include "tests/support/brute_force.h"
#include "tests/support/paths.h"
#include "tests/support/random_projects.h"

#include <gtest/gtest.h>

namespace retune::engine {
namespace {

bool servesAll(const Workbench& bench, const Assignment& assignment) {
    return evaluate(bench.model.network(), bench.problem.zones[0], bench.model.planOf(assignment))
        .valid(Goal::Span);
}

/// `search` returns a fit, or nothing.
template <typename Search>
void expectFitsWhereBruteForceDoes(Search search) {
    std::array<int, 2> cases{};
    for (int seed = 0; seed < 150; ++seed) {
        SCOPED_TRACE(seed);
        Random random(seed);
        const test::Recipe recipe{.cells = 4,
                                  .widestGap = 1 + seed % 3,
                                  .channels = random.between(4, 8),
                                  .holes = random.chance(0.3),
                                  .blocked = random.chance(0.3),
                                  .locks = random.chance(0.3)};
        const Workbench bench(makeProblem(test::randomProject(random, recipe)), std::nullopt);
        const bool canFit = test::bruteForceOptimum(bench.problem, Goal::Span).has_value();
        const std::optional<Assignment> fit = search(bench, Palette(bench.model, bench.band), random);
        EXPECT_EQ(fit.has_value(), canFit);
        EXPECT_TRUE(!fit || servesAll(bench, *fit));
        ++cases[canFit ? 1 : 0];
    }
    EXPECT_GE(std::ranges::min(cases), 20);
}

template <typename Search>
std::optional<Assignment> fitBy(Search search) {
    if (search.canSucceed())
        search.run(5000);
    return search.fits() ? std::optional(search.assignment()) : std::nullopt;
}

} // namespace

TEST(TabuSearch, FitsWhereBruteForceDoes) {
    expectFitsWhereBruteForceDoes([](const Workbench& bench, const Palette& palette, Random& random) {
        const DayProblem problem{bench.model, bench.gains, palette, bench.needs};
        return fitBy(TabuSearch(problem, Assignment(bench.model.size()), random));
    });
}

TEST(GapSearch, FitsWhereBruteForceDoes) {
    expectFitsWhereBruteForceDoes([](const Workbench& bench, const Palette& palette, Random& random) {
        return fitBy(
            GapSearch(bench.model, palette, bench.needs[0], Assignment(bench.model.size(), {2, 3}), random));
    });
}

TEST(SpanFormula, FitsTheLeastSpanOfBruteForceAndRefutesTheOneBelow) {
    const auto goesOn = [] { return true; };
    int refuted = 0;
    for (int seed = 0; seed < 60; ++seed) {
        SCOPED_TRACE(seed);
        Random random(seed);
        const Workbench bench(
            makeProblem(test::randomProject(random, {.cells = 4, .widestGap = 1 + seed % 3, .channels = 8})),
            std::nullopt);
        const int least = static_cast<int>(test::bruteForceOptimum(bench.problem, Goal::Span).value_or(9));
        if (least < 2)
            continue;
        const GapGraph graph = gapGraphOf(bench.model, bench.needs[0]);
        EXPECT_EQ(decideSpan(graph, least - 1, goesOn).kind, SpanAnswer::Kind::CannotFit);
        ++refuted;
        if (least > 8)
            continue;
        SpanAnswer answer = decideSpan(graph, least, goesOn);
        ASSERT_EQ(answer.kind, SpanAnswer::Kind::Fits);
        for (int& channel : answer.channels)
            channel += bench.band.front();
        EXPECT_TRUE(servesAll(bench, assignmentOfCarriers(answer.channels, bench.needs[0])));
    }
    EXPECT_GE(refuted, 40);
}

TEST(SpanFormula, ARingKeepsItsGapsAcrossTheEnds) {
    // Three carriers that are 3 apart need 7 channels in a row, and 9 in a ring.
    GapGraph graph{.carriers = 3, .gaps = {{0, 1, 3}, {1, 2, 3}, {0, 2, 3}}};
    const auto fits = [&](int span) {
        return decideSpan(graph, span, [] { return true; }).kind == SpanAnswer::Kind::Fits;
    };
    EXPECT_TRUE(fits(7));
    graph.wraps = true;
    EXPECT_FALSE(fits(8));
    EXPECT_TRUE(fits(9));
}

TEST(ExactParts, ReachTheFewestRetunesOfBruteForce) {
    int improved = 0;
    for (int seed = 0; seed < 40; ++seed) {
        SCOPED_TRACE(seed);
        Random random(seed);
        const Problem posed = makeProblem(test::randomProject(random, {.cells = 4, .channels = 6}));
        Plan previous(4);
        for (Channels& channels : previous)
            channels = {random.between(1, 3), random.between(4, 6)};
        const auto fewest = test::bruteForceRetunes(posed, previous);
        if (!fewest)
            continue;
        const Request request{.threads = 1, .iterations = 200'000};
        const Plan start = solve(posed, request).plans.front();
        const Workbench bench(posed, previous);
        const Palette palette(bench.model, bench.band);
        const DayProblem problem{bench.model, bench.gains, palette, bench.needs, {}, &previous};
        ASSERT_TRUE(suitsExactParts(problem));
        const Assignment found =
            reoptimiseParts(problem, bench.model.assignmentOf(start), *fewest, Effort(request, Deadline()))
                .at(0)
                .front();
        EXPECT_TRUE(servesAll(bench, found));
        EXPECT_EQ(changesBetween(previous, bench.model.planOf(found)).retunes, *fewest);
        improved += changesBetween(previous, start).retunes > *fewest ? 1 : 0;
    }
    EXPECT_GE(improved, 10);
}

TEST(Engine, ProvesASpanThatNoBoundReaches) {
    // Grötzsch's graph has no triangle and needs four colours.
    const Problem problem = makeProblem(loadProject(test::sourceFile("tests/support/groetzsch.col")));
    for (const int threads : {1, 2}) {
        const Result result = solve(problem, {.threads = threads, .iterations = 200'000});
        EXPECT_EQ(result.status, Status::Optimal);
        EXPECT_EQ(result.bound.value().value, 4);
    }
}

TEST(EngineQuality, ARepeatedPatternReachesTheBestKnownSpanUnderEvenDemand) {
    Project project = layouts::philadelphia(2);
    std::ranges::fill(project.zones.front().demand, 20);
    const Result result = solve(makeProblem(project), {.threads = 1, .iterations = 10'000'000});
    EXPECT_TRUE(result.succeeded());
    EXPECT_LE(result.score.span, 180);
}

} // namespace retune::engine
