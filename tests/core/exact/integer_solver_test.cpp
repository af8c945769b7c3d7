#include "core/exact/integer_solver.h"

#include "core/base/random.h"
#include "core/exact/child_process.h"
#include "core/exact/relaxation.h"
#include "tests/support/paths.h"

#include <gmock/gmock.h>

#include <thread>

namespace retune {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;

LinearModel randomBinaryModel(Random& random) {
    LinearModel model;
    for (int index = 0; index < 8; ++index)
        model.add({.cost = 1.0 * random.between(-9, 5), .integer = true});
    for (int row = 0; row < 4; ++row) {
        std::vector<Term> terms;
        for (int index = 0; index < model.variableCount(); ++index)
            if (random.chance(0.5))
                terms.push_back({index, 0.5 * random.between(1, 6)});
        const double limit = random.between(1, 4) + (row > 1 ? 2 : 0);
        if (row == 0)
            model.exactly(terms, limit);
        else if (row == 1)
            model.atLeast(terms, limit);
        else
            model.atMost(terms, limit);
    }
    return model;
}

std::optional<double> cheapestByEnumeration(const LinearModel& model) {
    std::optional<double> best;
    std::vector<double> values(model.variableCount());
    for (int bits = 0; bits < 1 << sizeOf(values); ++bits) {
        for (int index = 0; index < sizeOf(values); ++index)
            values[index] = (bits >> index) & 1;
        if (model.isSatisfiedBy(values))
            best = std::min(model.costOf(values), best.value_or(LinearModel::unlimited));
    }
    return best;
}

/// Take one of two; the second is worth more.
LinearModel choiceOfTwo() {
    LinearModel model;
    model.atMost(sumOf(std::vector{model.add({.cost = -1, .integer = true}),
                                   model.add({.cost = -2, .integer = true})}),
                 1);
    return model;
}

std::string standInForCbc(const test::ScratchFolder& folder, const std::string& commands) {
    const auto script = folder.write("cbc", "#!/bin/sh\n" + commands + "\n");
    permissions(script, std::filesystem::perms::owner_all);
    return script;
}

class EachSolver : public testing::TestWithParam<SolverKind> {};

TEST_P(EachSolver, EqualsEnumeration) {
    if (GetParam() == SolverKind::Cbc && !findProgram("cbc"))
        GTEST_SKIP() << "CBC is not installed";
    int solvable = 0;
    for (int seed = 0; seed < 30; ++seed) {
        Random random(seed);
        const LinearModel model = randomBinaryModel(random);
        const IntegerSolution solution = solveInteger(model, {.solver = GetParam()});
        EXPECT_TRUE(solution.proven) << seed;
        EXPECT_THAT(solution.notes, testing::IsEmpty()) << seed;
        EXPECT_EQ(solution.values ? std::optional(model.costOf(*solution.values)) : std::nullopt,
                  cheapestByEnumeration(model))
            << seed;
        solvable += solution.values ? 1 : 0;
    }
    EXPECT_THAT(solvable, testing::AllOf(testing::Gt(5), testing::Lt(30)));
}

TEST_P(EachSolver, BeatsOrProvesItsStartAndIgnoresABrokenOne) {
    for (const std::vector<double>& start : {std::vector{1.0, 0.0}, {0.0, 1.0}, {1.0, 1.0}}) {
        const IntegerSolution solution = solveInteger(choiceOfTwo(), {.solver = GetParam(), .start = start});
        EXPECT_TRUE(solution.proven);
        EXPECT_THAT(*solution.values, ElementsAre(0, 1));
    }
}

TEST_P(EachSolver, KeepsTheStartWhenThereIsNoTime) {
    const IntegerSolution solution =
        solveInteger(choiceOfTwo(), {.solver = GetParam(), .start = {1, 0}, .deadline = Deadline({}, 0)});
    EXPECT_FALSE(solution.proven);
    EXPECT_THAT(*solution.values, ElementsAre(1, 0));
}

INSTANTIATE_TEST_SUITE_P(IntegerSolver, EachSolver, testing::Values(SolverKind::Cbc, SolverKind::Glpk),
                         [](const auto& test) { return test.param == SolverKind::Cbc ? "cbc" : "glpk"; });

TEST(IntegerSolver, GlpkServesAndANoteSaysWhyWhenCbcFails) {
    const test::ScratchFolder folder;
    const auto expectNote = [](const std::string& program, const std::string& words) {
        const IntegerSolution solution = solveInteger(choiceOfTwo(), {.cbcProgram = program});
        EXPECT_TRUE(solution.proven);
        EXPECT_THAT(*solution.values, ElementsAre(0, 1));
        EXPECT_THAT(solution.notes, ElementsAre(testing::AllOf(HasSubstr(words), HasSubstr("GLPK"))));
    };
    expectNote(folder / "absent", "not installed");
    expectNote(standInForCbc(folder, "kill -KILL $$"), "killed by signal 9");
    expectNote(standInForCbc(folder, "exit 3"), "status 3");
    expectNote(standInForCbc(folder, R"(for last; do :; done; printf 'Optimal\n 7 x7 1 0\n' >"$last")"),
               "no answer");
}

TEST(IntegerSolver, AnAnswerThatBreaksARowIsNotBelieved) {
    const test::ScratchFolder folder;
    const std::string liar =
        standInForCbc(folder, R"(for last; do :; done; printf 'Optimal\n0 x0 1 0\n1 x1 1 0\n' >"$last")");
    const IntegerSolution solution = solveInteger(choiceOfTwo(), {.start = {1, 0}, .cbcProgram = liar});
    EXPECT_FALSE(solution.proven);
    EXPECT_THAT(*solution.values, ElementsAre(1, 0));
}

TEST(IntegerSolver, StopEndsACbcThatIgnoresInterruptsAndRemovesItsFiles) {
    const test::ScratchFolder folder;
    const std::string deaf = standInForCbc(
        folder, R"(trap '' INT; echo "$$ $1" >"$0.new"; mv "$0.new" "$0.started"; exec sleep 600)");
    std::stop_source stop;
    const std::jthread stopper([&](const std::stop_token& testEnded) {
        while (!exists(folder / "cbc.started") && !testEnded.stop_requested())
            std::this_thread::sleep_for(std::chrono::milliseconds(1));
        stop.request_stop();
    });
    const IntegerSolution solution = solveInteger(
        choiceOfTwo(), {.start = {1, 0}, .deadline = Deadline(stop.get_token()), .cbcProgram = deaf});
    EXPECT_FALSE(solution.proven);
    EXPECT_THAT(*solution.values, ElementsAre(1, 0));
    std::string child;
    std::filesystem::path modelFile;
    std::istringstream(test::contentOf(folder / "cbc.started")) >> child >> modelFile;
    EXPECT_FALSE(std::filesystem::exists("/proc/" + child));
    EXPECT_FALSE(exists(modelFile.parent_path()));
}

TEST(Relaxation, BothMethodsAgreeAndStayBelowTheOptimumHoweverEarlyTheyEnd) {
    for (int seed = 0; seed < 60; ++seed) {
        Random random(seed);
        const LinearModel model = randomBinaryModel(random);
        const auto optimum = cheapestByEnumeration(model);
        if (!optimum)
            continue;
        WorkLimit ample(100'000'000, Deadline());
        WorkLimit scant(200, Deadline());
        const double exact = relax(model, ample).bound;
        EXPECT_LE(exact, *optimum + 1e-9);
        EXPECT_NEAR(relaxByGradients(model, ample).bound, exact, 0.01) << seed;
        EXPECT_LE(relax(model, scant).bound, exact + 1e-9);
    }
}

} // namespace
} // namespace retune
