#include "core/analysis/bsic_clashes.h"
#include "core/analysis/steady_carriers.h"
#include "core/export/report.h"
#include "core/export/report_tables.h"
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

/// The network on air, on which a work order is carried out step by step.
class Replay {
public:
    Replay(const Report& report, const Project& project)
        : report_(report), cells_(project.cells), onAir_(transceiversOf(*project.livePlan)) {}

    bool hasBsicClash() const { return findBsicClashes(report_.network(), cells_, bcchs()).count > 0; }

    void carryOut(const Transition& transition) {
        const bool startsClean = !hasBsicClash();
        for (const WorkStep& step : transition.steps) {
            take(step);
            EXPECT_TRUE(keepsEveryGap(report_.network(), onAir_));
            EXPECT_FALSE(startsClean && hasBsicClash());
        }
    }

    void expectToHaveReached(const Plan& plan) const {
        EXPECT_EQ(sortedChannels(onAir_), sortedChannels(transceiversOf(plan)));
        for (int cell = 0; cell < sizeOf(plan); ++cell) {
            EXPECT_EQ(bcchs()[cell],
                      Channels(plan[cell].begin(), plan[cell].begin() + (plan[cell].empty() ? 0 : 1)));
            EXPECT_EQ(cells_[cell].bsic, report_.project.cells[cell].bsic);
        }
        EXPECT_FALSE(hasBsicClash());
    }

private:
    Plan bcchs() const {
        Plan plan(onAir_.size());
        for (int cell = 0; cell < sizeOf(onAir_); ++cell)
            if (!onAir_[cell].empty() && onAir_[cell][0])
                plan[cell] = {*onAir_[cell][0]};
        return plan;
    }

    void take(const WorkStep& step) {
        if (step.action == Action::ChangeBsic) {
            EXPECT_EQ(cells_[step.cell].bsic, step.oldBsic);
            EXPECT_EQ(*step.newBsic / 8, *step.oldBsic / 8) << "the NCC stays";
            cells_[step.cell].bsic = step.newBsic;
            return;
        }
        onAir_[step.cell].resize(std::max(sizeOf(onAir_[step.cell]), step.carrier + 1));
        std::optional<int>& channel = onAir_[step.cell][step.carrier];
        EXPECT_EQ(channel, step.action == Action::BackOnAir ? std::nullopt : step.oldChannel);
        channel = step.newChannel;
    }

    const Report& report_;
    std::vector<Cell> cells_;
    Transceivers onAir_;
};

/// Retunes, added, removed and BCCH moves as the manual defines them, without the code under test.
std::array<int, 4> figuresByDefinition(const Plan& before, const Plan& after) {
    std::array<int, 4> figures = {};
    for (int cell = 0; cell < sizeOf(after); ++cell) {
        const Channels& old = before[cell];
        const int staying = std::min(sizeOf(old), sizeOf(after[cell]));
        figures[0] += staying;
        for (const int channel : after[cell])
            figures[0] -= static_cast<int>(std::ranges::count(old, channel));
        figures[1] += sizeOf(after[cell]) - staying;
        figures[2] += sizeOf(old) - staying;
        figures[3] += staying > 0 && old[0] != after[cell][0] ? 1 : 0;
    }
    return figures;
}

/// The same four, counted from the rows of the exported table.
std::array<int, 4> figuresInTable(const ReportTable& table, const Transition& transition) {
    const auto count = [&](const std::string& heading, const std::string& value) {
        const auto column = std::ranges::find(table.headings, heading) - table.headings.begin();
        return static_cast<int>(std::ranges::count_if(table.rows, [&](const auto& row) {
            return textOf(row[0]) == transition.from && textOf(row.at(column)) == value;
        }));
    };
    return {count("counted_in", "retunes"), count("counted_in", "added"), count("counted_in", "removed"),
            count("bcch_move", "yes")};
}

TEST(WorkOrder, LeadsSafelyFromTheOldPlanToTheNewAndAgreesWithTheFigures) {
    Random random(1);
    Transition seen;
    for (int trial = 0; trial < 150; ++trial) {
        SCOPED_TRACE(trial);
        Project project = randomProject(
            random,
            {.cells = 6, .zones = 3, .channels = 9, .carrierRoles = trial % 3 == 1, .ci = trial % 3 == 2});
        project.spectrum.name = "gsm900";
        for (Cell& cell : project.cells)
            cell.bsic = 24 + random.below(3);
        project.livePlan = randomValidPlan(random, Network(project));
        for (Zone& zone : project.zones)
            zone.plan = randomValidPlan(random, Network(project));
        const Report report = makeReport(project);
        ASSERT_EQ(report.score.violations, 0);
        ASSERT_EQ(report.transitions.size(), 4U);

        const ReportTable table = makeTable(report, TableKind::Changes);
        Replay replay(report, project);
        const Plan* before = &*project.livePlan;
        for (const Transition& transition : report.transitions) {
            const Plan& after = *project.zones[zoneNamed(project, transition.to)].plan;
            replay.carryOut(transition);
            replay.expectToHaveReached(after);
            const Changes& changes = transition.changes;
            const std::array expected = figuresByDefinition(*std::exchange(before, &after), after);
            EXPECT_EQ((std::array{changes.retunes, changes.added, changes.removed, changes.bcchMoves}),
                      expected);
            EXPECT_EQ(figuresInTable(table, transition), expected);
            seen.offAir += transition.offAir;
            seen.bsicChanges += transition.bsicChanges;
            seen.changes += changes;
        }
    }
    EXPECT_GT(seen.offAir, 0);
    EXPECT_GT(seen.bsicChanges, 0);
    EXPECT_GT(seen.changes.exchanges, 0);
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

TEST(WorkOrder, TakesThePlanInItsOwnCarrierOrder) {
    Project project = cellsInConflict(1);
    project.livePlan = {{1, 2}};
    const Report report = reportOfDay(project, {{{2, 1}}});
    EXPECT_EQ(report.plans[0], (Plan{{2, 1}}));
    EXPECT_EQ(report.transitions[0].changes.retunes, 0);
    EXPECT_EQ(report.transitions[0].controlMoves, 1);
    EXPECT_EQ(report.score.fromLive->bcchMoves, 1);
}

TEST(SteadyCarriers, KeptChannelsStayAndTheBcchMovesOnlyWhenItMust) {
    const Network network(cellsInConflict(2));
    std::vector<Plan> plans = {{{3, 4, 1}, {11, 12}}};
    steadyCarriers(CarrierRules(network), Plan{{1, 2, 3}, {10, 11}}, plans, false);
    EXPECT_EQ(plans[0], (Plan{{1, 4, 3}, {12, 11}}));
}

TEST(SteadyCarriers, TheBcchSettlesOnAChannelThatLastsWhileTheCellIsOnAir) {
    const Network network(cellsInConflict(2));
    std::vector<Plan> plans = {{{1, 2}, {7, 8}}, {{2}, {}}, {{3, 2}, {9, 8}}};
    steadyCarriers(CarrierRules(network), Plan{{1, 2}, {}}, plans, true);
    EXPECT_EQ(changesRoundCycle(plans).bcchMoves, 0);
}

TEST(Bsic, TheCellWhoseBcchMovesTakesAnotherBccInItsNcc) {
    Project project{
        .layout = LayoutKind::Free, .spectrum = {.name = "gsm900"}, .rules = {.handovers = {{0, 1}, {1, 2}}}};
    for (const int bsic : {42, 43, 42})
        addCell(project, {.id = std::to_string(project.cellCount()), .bsic = bsic});
    project.livePlan = {{20}, {30}, {40}};
    const Transition step = reportOfDay(project, {{{40}, {30}, {40}}}).transitions.at(0);
    ASSERT_EQ(step.steps.size(), 2U);
    EXPECT_EQ(step.steps[0].action, Action::ChangeBsic);
    EXPECT_EQ(step.steps[0].cell, 0);
    EXPECT_EQ(step.steps[0].newBsic.value() / 8, 5);
    EXPECT_NE(step.steps[0].newBsic, 42);
    EXPECT_TRUE(step.steps[1].movesBcch());
}

TEST(Bsic, CellsThatShareANeighbourNeverShareBcchAndBsic) {
    Project project{.layout = LayoutKind::Free, .spectrum = {.name = "gsm900"}};
    addZone(project, "day").plan.emplace();
    for (int cell = 0; cell < 10; ++cell) {
        addCell(project, {.id = std::to_string(cell), .bsic = cell < 9 ? 20 : 44});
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
