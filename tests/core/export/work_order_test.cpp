#include "core/export/report.h"
#include "tests/support/random_projects.h"

#include <gmock/gmock.h>

namespace retune::test {
namespace {

using Action = WorkStep::Action;

Project cellsInConflict(int cells) {
    Project project{.layout = LayoutKind::Free, .spectrum = {.name = "gsm900"}, .rules = {.coSite = 1}};
    for (int cell = 0; cell < cells; ++cell)
        addCell(project, {.id = std::to_string(cell), .site = "one"});
    return project;
}

Report reportOfDay(Project project, const std::vector<Plan>& plans) {
    for (const Plan& plan : plans)
        addZone(project, std::to_string(project.zoneCount())).plan = plan;
    return makeReport(project);
}

Plan randomValidPlan(Random& random, const Network& network) {
    Plan plan(network.cellCount());
    for (int attempt = 0; attempt < 40; ++attempt) {
        Channels& channels = plan[random.below(network.cellCount())];
        channels.push_back(random.pick(network.band().channels()));
        if (findViolations(network, plan).count > 0)
            channels.pop_back();
    }
    return plan;
}

/// Judges what is on air with the evaluator. A cell whose BCCH is off gets one far outside the band.
bool keepsEveryGap(const Network& network, const Transceivers& onAir) {
    Plan plan(onAir.size());
    for (int cell = 0; cell < sizeOf(onAir); ++cell)
        for (int carrier = 0; carrier < sizeOf(onAir[cell]); ++carrier)
            if (onAir[cell][carrier] || carrier == 0)
                plan[cell].push_back(onAir[cell][carrier].value_or(1000 + 10 * cell));
    return std::ranges::all_of(findViolations(network, plan).listed,
                               [](const Violation& broken) { return broken.channel >= 1000; });
}

Plan sortedChannels(const Transceivers& onAir) {
    Plan plan(onAir.size());
    for (int cell = 0; cell < sizeOf(onAir); ++cell) {
        for (const auto& channel : onAir[cell])
            if (channel)
                plan[cell].push_back(*channel);
        std::ranges::sort(plan[cell]);
    }
    return plan;
}

void expectValidAfterEachStep(const Report& report, const Transition& transition, Transceivers& onAir) {
    for (const WorkStep& step : transition.steps) {
        onAir[step.cell].resize(std::max(sizeOf(onAir[step.cell]), step.carrier + 1));
        std::optional<int>& channel = onAir[step.cell][step.carrier];
        EXPECT_EQ(channel, step.action == Action::BackOnAir ? std::nullopt : step.oldChannel);
        channel = step.newChannel;
        EXPECT_TRUE(keepsEveryGap(report.network(), onAir));
    }
}

TEST(WorkOrder, TheNetworkStaysValidAfterEveryStep) {
    Random random(1);
    int offAir = 0;
    for (int trial = 0; trial < 120; ++trial) {
        Project project = randomProject(
            random,
            {.cells = 6, .zones = 3, .channels = 9, .carrierRoles = trial % 3 == 1, .ci = trial % 3 == 2});
        for (Zone& zone : project.zones)
            zone.plan = randomValidPlan(random, Network(project));
        const Report report = makeReport(project);
        ASSERT_EQ(report.score.violations, 0);
        Transceivers onAir = transceiversOf(report.plans[0]);
        for (const Transition& transition : report.transitions) {
            expectValidAfterEachStep(report, transition, onAir);
            EXPECT_EQ(sortedChannels(onAir),
                      sortedChannels(transceiversOf(*project.zones[zoneNamed(project, transition.to)].plan)));
            offAir += transition.offAir;
        }
    }
    EXPECT_GT(offAir, 0);
}

TEST(WorkOrder, AChainNeedsNoCarrierOffAirAndASwapNeedsOne) {
    const Transition chain =
        reportOfDay(cellsInConflict(3), {{{1}, {2}, {3}}, {{2}, {3}, {4}}}).transitions[0];
    EXPECT_EQ(chain.offAir, 0);
    EXPECT_EQ(chain.steps.at(0).cell, 2);

    const Transition swap = reportOfDay(cellsInConflict(2), {{{1}, {5, 2}}, {{2}, {5, 1}}}).transitions[0];
    ASSERT_EQ(swap.steps.size(), 3U);
    EXPECT_EQ(swap.steps[0].action, Action::OffAir);
    EXPECT_EQ(swap.steps[0].carrier, 1) << "a traffic carrier makes way, not a BCCH";
}

TEST(WorkOrder, KeptChannelsStayAndTheBcchMovesOnlyWhenItMust) {
    Project project = cellsInConflict(2);
    project.livePlan = {{1, 2, 3}, {10, 11}};
    const Report report = reportOfDay(project, {{{3, 4, 1}, {11, 12}}});
    EXPECT_EQ(report.plans[0], (Plan{{1, 4, 3}, {12, 11}}));
    EXPECT_EQ(report.transitions[0].steps.size(), 2U);
    EXPECT_EQ(report.transitions[0].controlMoves, 1);
}

TEST(WorkOrder, TheBcchSettlesOnAChannelThatLastsAllDay) {
    for (const Transition& transition :
         reportOfDay(cellsInConflict(1), {{{1, 2}}, {{2}}, {{3, 2}}}).transitions)
        EXPECT_EQ(transition.controlMoves, 0);
}

TEST(Bsic, CellsThatShareANeighbourNeverShareBcchAndBsic) {
    Project project{.layout = LayoutKind::Free, .spectrum = {.name = "gsm900"}};
    addZone(project, "day").plan.emplace();
    for (int cell = 0; cell < 10; ++cell) {
        addCell(project, {.id = std::to_string(cell), .bsic = 20});
        (*project.zones[0].plan)[cell] = {cell == 0 ? 5 : 1};
        if (cell > 0)
            project.rules.handovers.push_back({0, cell});
    }
    const Report report = makeReport(project);
    std::set<int> codes;
    for (int cell = 1; cell < 10; ++cell)
        codes.insert(report.project.cells[cell].bsic.value());
    EXPECT_EQ(codes.size(), 9U);
    EXPECT_EQ(report.project.cells[0].bsic, 20) << "a BSIC that does not clash is kept";
    EXPECT_EQ(report.project.cells[1].bsic, 20);

    const Report narrow = makeReport(project, BsicOptions{.ncc = {3}});
    EXPECT_EQ(narrow.project.cells[4].bsic.value() / 8, 3);
    EXPECT_THAT(narrow.notes, testing::Contains(testing::HasSubstr("No BSIC was free for 1 cell")));
}

} // namespace
} // namespace retune::test
