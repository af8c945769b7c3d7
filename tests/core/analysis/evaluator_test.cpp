#include "core/analysis/evaluator.h"
#include "core/model/layouts.h"

#include <gmock/gmock.h>

namespace retune {
namespace {

Score scoreOf(Project project, const Plan& plan) {
    if (project.zones.empty())
        addZone(project, "any");
    const Problem problem = makeProblem(project);
    return evaluate(*problem.network, problem.zones.front(), plan);
}

std::vector<RuleKind> rulesBrokenBy(const Project& project, const Plan& plan) {
    std::vector<RuleKind> rules;
    for (const Violation& violation : scoreOf(project, plan).broken)
        rules.push_back(violation.rule);
    return rules;
}

Project unrelatedCells(int cells) {
    Project project = layouts::squareGrid(cells, 1);
    project.rules.reuseSteps = 0;
    return project;
}

} // namespace

TEST(Evaluator, HandoverGapsDependOnTheCarrierAndTheDirection) {
    Project project = unrelatedCells(2);
    project.rules.handovers = {{0, 1}};
    project.rules.handoverGaps = {2, 1, 2, 1};
    EXPECT_THAT(rulesBrokenBy(project, {{10, 20}, {30, 11}}), testing::IsEmpty());
    EXPECT_THAT(rulesBrokenBy(project, {{20, 10}, {11, 30}}), testing::ElementsAre(RuleKind::Handover));
}

TEST(Evaluator, CiAddsUpTheUsersOfAChannel) {
    Project project = unrelatedCells(5);
    project.rules.ci = CiRule{.threshold = 5, .pathLossExponent = 3, .servingDistance = 1};
    EXPECT_THAT(rulesBrokenBy(project, {{1}, {}, {1}, {}, {}}), testing::IsEmpty());
    EXPECT_THAT(rulesBrokenBy(project, {{1}, {}, {1}, {}, {1}}), testing::ElementsAre(RuleKind::Ci));
}

TEST(Evaluator, GapsAndSpanFollowFrequencyWhereNumbersWrap) {
    Project project = unrelatedCells(1);
    project.spectrum = {.band = Band::parse("0-124,975-1023"), .numbering = Numbering::GsmWrapped};
    project.rules.coCell = 2;
    EXPECT_THAT(rulesBrokenBy(project, {{1023, 0}}), testing::ElementsAre(RuleKind::CoCell));
    EXPECT_EQ(scoreOf(project, {{1022, 2}}).span, 5);
}

TEST(Evaluator, InterferenceSumsBothDirectionsAboveTheFloor) {
    Project project = unrelatedCells(2);
    project.rules.interference = {{0, 1, 0.5, 0.25}, {1, 0, 0.125, 0.001}};
    project.rules.interferenceFloor = 0.01;
    EXPECT_DOUBLE_EQ(scoreOf(project, {{4}, {4, 5, 6}}).interference, 0.5 + 0.125 + 0.25);
}

TEST(Evaluator, BlockingIsWeightedByLoad) {
    Project project = unrelatedCells(2);
    addZone(project, "noon", DemandUnit::Erlangs).demand = {1, 3};
    EXPECT_DOUBLE_EQ(scoreOf(project, {{1}, {}}).blocking(), (1 * 0.5 + 3 * 1.0) / 4);
}

TEST(Retunes, CarriersThatComeOrGoAreNoRetunes) {
    EXPECT_EQ(changesBetween(Channels{1, 2, 3}, Channels{3, 7}),
              (Changes{.kept = 1, .retunes = 1, .removed = 1}));
    const std::vector<Plan> day = {{{1, 2}}, {{1}}, {{1, 9}}};
    EXPECT_EQ(changesRoundCycle(day), (Changes{.kept = 3, .retunes = 1, .added = 1, .removed = 1}));
}

TEST(Retunes, KeptChannelsStayOnTheirCarriers) {
    Plan after = {{2, 5, 7}};
    alignCarriers(Network(unrelatedCells(1)), {{7, 4, 2}}, after);
    EXPECT_EQ(after, (Plan{{7, 5, 2}}));
}

} // namespace retune
