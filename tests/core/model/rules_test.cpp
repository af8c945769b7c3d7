#include "core/analysis/carrier_rules.h"
#include "core/analysis/legal_channels.h"
#include "core/methods/refusals.h"
#include "core/model/cost.h"
#include "core/model/layouts.h"
#include "core/model/rule.h"
#include "core/solver/solve.h"
#include "tests/support/brute_force.h"
#include "tests/support/rule_mixes.h"

#include <gmock/gmock.h>

#include <set>

namespace retune {

TEST(RuleTable, EveryRuleHasItsOwnNameAndASentence) {
    const Network network(layouts::squareGrid(2, 1));
    std::set<std::string_view> names;
    for (const RuleKind rule : everyRuleKind()) {
        EXPECT_TRUE(names.insert(nameOf(rule)).second) << nameOf(rule);
        EXPECT_THAT(describe(network, {.rule = rule, .channel = 77, .otherCell = 1}),
                    testing::HasSubstr("77"));
    }
    EXPECT_EQ(nameOf(RuleKind::Handover), "handover");
    EXPECT_EQ(nameOf(RuleKind::Bsic), "bsic");
}

TEST(RuleTable, OnlyTheRulesThatAskSomethingAreInForce) {
    Project project = layouts::squareGrid(2, 1);
    EXPECT_THAT(Network(project).rulesInForce(),
                testing::ElementsAre(RuleKind::OutsideBand, RuleKind::CoCell, RuleKind::Separation));
    project.cells[1].locked = {4};
    EXPECT_THAT(Network(project).rulesInForce(), testing::Contains(RuleKind::LockMissing));
}

TEST(RuleTable, AMethodIsRefusedForARuleThatItDoesNotDeclare) {
    Project project = layouts::squareGrid(2, 1);
    project.rules.handovers = {{0, 1}};
    std::vector<RuleKind> known = gapRules();
    EXPECT_FALSE(whyRulesUnknown(Network(project), known));
    std::erase(known, RuleKind::Handover);
    EXPECT_THAT(whyRulesUnknown(Network(project), known).value_or(""), testing::HasSubstr("handover"));
}

TEST(RuleTable, TheLegalChannelsAndTheWorkOrdersRulesAgreeWithTheEvaluator) {
    int clashes = 0;
    for (int seed = 0; seed < 200; ++seed) {
        SCOPED_TRACE(seed);
        Random random(seed);
        test::Recipe recipe = test::mixOfRules(random, 4, 9);
        recipe.locks = false;
        const Network network(test::randomProject(random, recipe));
        const CarrierRules rules(network);
        Plan plan(4);
        for (int step = 0; step < 6; ++step) {
            const int cell = random.below(4);
            const int carrier = sizeOf(plan[cell]);
            const std::vector<int> legal = legalChannels(network, plan, cell, carrier);
            for (const int channel : network.band().channels()) {
                Plan tried = plan;
                tried[cell].push_back(channel);
                const Violations found = findViolations(network, tried);
                EXPECT_EQ(std::ranges::count(legal, channel) == 1, found.count == 0);
                for (const Violation& broken : found.listed) {
                    if (!broken.otherCell || broken.cell == *broken.otherCell)
                        continue;
                    const auto on = [&](int owner, int held) {
                        return CarrierOnAir{owner, tried[owner].front() == held ? 0 : 1, held};
                    };
                    EXPECT_TRUE(rules.clash(on(broken.cell, broken.channel),
                                            on(*broken.otherCell, broken.otherChannel)) ||
                                std::ranges::count(plan[cell], channel) > 0);
                    ++clashes;
                }
            }
            if (!legal.empty())
                plan[cell].push_back(random.pick(legal));
        }
    }
    EXPECT_GT(clashes, 1000);
}

TEST(CostTable, ASecondCostIsAddedByTheEvaluatorAndSoughtByTheEngine) {
    std::vector<Cost> costs = allCosts();
    costs.push_back({[](const Project& project, PriceList& prices) {
        for (int cell = 0; cell < project.cellCount(); ++cell)
            for (const int channel : project.spectrum.band.channels())
                prices.priceChannel(cell, channel, 0.1 * channel * (cell + 1));
    }});
    int solved = 0;
    for (int seed = 0; seed < 20; ++seed) {
        SCOPED_TRACE(seed);
        Random random(seed);
        const Project project =
            test::randomProject(random, {.cells = 3, .channels = 6, .locks = true, .interference = true});
        Problem problem = makeProblem(project);
        const Network plain = *problem.network;
        problem.network = std::make_shared<const Network>(project, costs);
        const auto optimum = test::bruteForceOptimum(problem, Goal::Interference);
        if (!optimum)
            continue;
        const Result result =
            solve(problem, {.goal = Goal::Interference, .threads = 1, .iterations = 30'000});
        double expected = evaluate(plain, problem.zones[0], result.plans.at(0)).interference;
        for (int cell = 0; cell < 3; ++cell)
            for (const int channel : result.plans[0][cell])
                expected += 0.1 * channel * (cell + 1);
        EXPECT_NEAR(result.value(), expected, 1e-9);
        EXPECT_NEAR(result.value(), *optimum, 1e-6);
        ++solved;
    }
    EXPECT_GE(solved, 15);
}

} // namespace retune
