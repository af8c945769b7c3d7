#include "core/engine/anneal/move_context.h"
#include "core/engine/anneal/mover.h"
#include "core/engine/anneal/moves/exchange.h"
#include "core/engine/shared/workbench.h"
#include "core/model/layouts.h"
#include "core/solver/solve.h"
#include "tests/support/random_projects.h"

#include <gmock/gmock.h>
#include <map>

namespace retune::engine {
namespace {

/// Two moves as one, taken whatever they cost.
class BothMoves final : public Move {
public:
    BothMoves(DayState& state, Move& first, Move& second) : Move(state), parts_{&first, &second} {}

private:
    bool propose(const Prices& prices) override {
        std::vector<Move*> made;
        for (Move* part : parts_) {
            if (part->attempt(prices)) {
                add(*part);
                made.insert(made.begin(), part);
            }
        }
        for (Move* part : made)
            part->undo();
        return !made.empty();
    }

    std::array<Move*, 2> parts_;
};

} // namespace

TEST(Moves, EachPredictsItsPriceAndCanBeUndoneAloneOrComposed) {
    constexpr Prices prices = {.value = 2, .retune = 1, .clash = 0.5};
    std::map<std::string_view, int> taken;
    for (int seed = 0; seed < 120; ++seed) {
        SCOPED_TRACE(seed);
        Random random(seed);
        const bool hasInterference = seed % 2 == 0;
        // Ejections are made only for a tight band that is planned afresh.
        const bool isTight = seed % 4 == 2;
        const Project project = test::randomProject(random, {.cells = 6,
                                                             .widestGap = 1 + seed % 3,
                                                             .channels = isTight ? 9 : 24,
                                                             .interference = hasInterference});
        const Plan previous(6, {2, 5, 9});
        const Workbench bench(makeProblem(project), previous);
        const Palette palette(bench.model, bench.band);
        DayProblem problem{bench.model,    bench.gains, palette,
                           bench.needs,    {},          isTight ? nullptr : &previous,
                           hasInterference};
        // Interference and loss are added when a problem has both.
        if (seed % 4 == 0)
            problem.losses = {std::vector<LossCurve>(6, {3, 1, 0.5})};
        DayState state(problem);
        Mover loader(problem, state, random);
        ASSERT_TRUE(loader.load(
            isTight ? bench.dayOf(
                          solve(bench.problem, {.goal = Goal::Outage, .threads = 1, .iterations = 500}).plans)
                    : Day()));
        MoveContext context(problem, state, random, loader.strictness);
        context.picker.listCarriers();
        const auto other = allMoveKinds().front().make(context);
        const auto check = [&](Move& move) {
            const Plan before = bench.model.planOf(state.assignmentOf(0));
            const double priceBefore = state.price(prices);
            if (!move.attempt(prices))
                return 0;
            const double change = state.price(prices) - priceBefore;
            EXPECT_NEAR(state.standing().value, state.recounted().value, 1e-4);
            move.undo();
            EXPECT_EQ(bench.model.planOf(state.assignmentOf(0)), before);
            EXPECT_NEAR(move.price(prices), change, 1e-4);
            move.apply();
            return 1;
        };
        for (const MoveKind& kind : allMoveKinds()) {
            taken[kind.name] += 0;
            const auto move = kind.make(context);
            for (int step = 0; move && step < 50; ++step) {
                taken[kind.name] += check(*move);
                BothMoves both(state, *move, *other);
                taken["composed"] += check(both);
            }
        }
    }
    for (const auto& [name, count] : taken)
        EXPECT_GT(count, 10) << name;
}

TEST(ExchangeMove, ExchangesTwoChannelsThatNeitherCellCanLeaveAlone) {
    // A and B are tied, in a band of two channels. A interferes with C, which is locked to A's channel.
    Project project = layouts::squareGrid(3, 1);
    project.rules.reuseSteps = 0;
    project.spectrum.band = Band::parse("1,3");
    project.rules.pairs = {{0, 1, 1}};
    project.rules.interference = {{0, 2, 0.5, 0}};
    project.cells[2].locked = {1};
    addZone(project, "noon").demand = {1, 1, 1};
    const Workbench bench(makeProblem(project), std::nullopt);
    const Palette palette(bench.model, bench.band);
    const DayProblem problem{.model = bench.model,
                             .gains = bench.gains,
                             .palette = palette,
                             .needs = bench.needs,
                             .countsInterference = true};
    ASSERT_TRUE(ExchangeMove::suits(problem));
    DayState state(problem);
    state.move(0, {}, offAir, palette.slotOf(1));
    state.move(1, {}, offAir, palette.slotOf(3));
    EXPECT_DOUBLE_EQ(state.standing().value, 0.5);

    Random random(1);
    ExchangeMove move(problem, state, random);
    EXPECT_TRUE(move.exchange({.value = 100}));
    EXPECT_EQ(state.assignmentOf(0), (Assignment{{3}, {1}, {}}));
    EXPECT_DOUBLE_EQ(state.standing().value, 0);
    EXPECT_EQ(state.clashes().count(), 0);
    EXPECT_FALSE(move.exchange({.value = 100})) << "going back costs 50 temperatures";
    EXPECT_EQ(move.tried(), 2);
    EXPECT_EQ(move.taken(), 1);
}

TEST(Moves, AResultSaysHowOftenEachWasTriedAndTaken) {
    Random random(3);
    const Problem problem =
        makeProblem(test::randomProject(random, {.cells = 12, .channels = 12, .interference = true}));
    const Result result = solve(problem, {.threads = 1, .iterations = 20'000});
    const auto relocation = std::ranges::find(result.moves, "relocation", &MoveCount::name);
    ASSERT_NE(relocation, result.moves.end());
    EXPECT_GT(relocation->taken, 0);
    EXPECT_GT(relocation->tried, relocation->taken);
    EXPECT_LE(relocation->tried, result.iterations);
}

} // namespace retune::engine
