// What every plan for a live network must do, whatever the goal, the method and the time.
#include "core/model/gsm_bands.h"
#include "core/planning/refarming.h"
#include "tests/support/gsm_town.h"
#include "tests/support/refusal.h"
#include "tests/support/sector_networks.h"

#include <gmock/gmock.h>

namespace retune::test {
namespace {

Outcome outcomeOf(const Project& project, Request request, std::int64_t iterations = 20'000) {
    request.threads = 1;
    request.iterations = iterations;
    return carryOut(project, {.request = std::move(request)});
}

/// Six cells that ask for far more than three to five channels hold.
Project crowdedGsmCells(Random& random) {
    Project project{.layout = LayoutKind::Free,
                    .spectrum = {.band = Band::range(1, 3 + random.below(3)), .name = "gsm900"},
                    .rules = {.coCell = 1 + random.below(2)}};
    addZone(project, "day");
    for (int cell = 0; cell < 6; ++cell) {
        addCell(project, {.id = std::to_string(cell)});
        project.zones[0].demand[cell] = 1 + random.below(4);
        for (int other = 0; other < cell; ++other)
            if (random.chance(0.6))
                project.rules.pairs.push_back({other, cell, random.chance(0.8) ? 1 : 2});
    }
    return project;
}

/// By trying every way to give each cell one channel or none.
int fewestDarkCells(const Network& network, Plan& plan, int cell = 0) {
    if (findViolations(network, plan).count > 0)
        return network.cellCount();
    if (cell == network.cellCount())
        return static_cast<int>(std::ranges::count_if(plan, &Channels::empty));
    int fewest = network.cellCount();
    for (const int channel : network.band().channels()) {
        plan[cell] = {channel};
        fewest = fewest == 0 ? 0 : std::min(fewest, fewestDarkCells(network, plan, cell + 1));
    }
    plan[cell].clear();
    return fewest == 0 ? 0 : std::min(fewest, fewestDarkCells(network, plan, cell + 1));
}

TEST(SafePlans, NoCellGoesDarkWhileAllCanHaveABcch) {
    Random random(24);
    int withRoomForAll = 0;
    for (int round = 0; round < 40; ++round) {
        const Project project = crowdedGsmCells(random);
        Plan scratch(6);
        const int fewest = fewestDarkCells(Network(project), scratch);
        withRoomForAll += fewest == 0 ? 1 : 0;
        for (const Request& request : {Request{.goal = Goal::Span}, Request{.goal = Goal::Interference},
                                       Request{.goal = Goal::Outage}, Request{.method = "sequential"}}) {
            const Outcome outcome = outcomeOf(project, request, 4'000);
            SCOPED_TRACE(testing::Message() << "round " << round << ", " << request.method << ", "
                                            << nameOf(outcome.result.goal));
            EXPECT_EQ(outcome.result.score.violations, 0);
            EXPECT_EQ(outcome.result.score.silentCells > 0, fewest > 0);
            const Audit audit = outcome.audit(project, outcome.result, outcome.result.goal);
            EXPECT_EQ(std::ranges::count(audit.findings, Finding::Kind::DarkCell, &Finding::kind),
                      audit.score.silentCells);
        }
    }
    EXPECT_GT(withRoomForAll, 10);
    EXPECT_LT(withRoomForAll, 40);
}

TEST(SafePlans, ACellThatMustGoDarkIsNamed) {
    const Project project{.layout = LayoutKind::Free,
                          .spectrum = {.band = Band::range(1, 1), .name = "gsm900"},
                          .rules = {.handovers = {{0, 1}}},
                          .cells = {{.id = "Kept", .locked = {1}}, {.id = "Lost"}},
                          .zones = {{.name = "day", .unit = DemandUnit::Erlangs, .demand = {1, 1}}},
                          .livePlan = Plan{{1}, {2}}};
    const Outcome outcome = outcomeOf(project, {});
    EXPECT_EQ(outcome.result.goal, Goal::Blocking);
    EXPECT_FALSE(outcome.result.succeeded());
    const Audit audit = outcome.audit(project, outcome.result, Goal::Blocking);
    EXPECT_EQ(audit.validity(), Validity::LeavesCellsDark);
    EXPECT_THAT(audit.remarks,
                testing::ElementsAre("The plan switches off cell Lost altogether, BCCH included."));
}

TEST(SafePlans, WithNoTimeAtAllRefarmingStillMovesOnlyWhatItMust) {
    for (const int seed : {1, 2, 3}) {
        Project project = sectorNetwork({.middle = {40, 10}, .sites = 49, .seed = seed});
        project.livePlan = outcomeOf(project, {.seed = static_cast<std::uint64_t>(seed)}).result.plans.at(0);
        int onCleared = 0;
        for (const Channels& channels : *project.livePlan)
            onCleared +=
                static_cast<int>(std::ranges::count_if(channels, [](int channel) { return channel <= 10; }));
        ASSERT_GT(onCleared, 0);
        for (const Request& brief :
             {Request{.threads = 1, .seconds = 0}, Request{.threads = 1, .iterations = 1}}) {
            const Refarming refarming = refarm(project, {Band::range(1, 10), {.request = brief}, 1});
            EXPECT_TRUE(refarming.answer().outcome.result.succeeded());
            EXPECT_EQ(refarming.answer().carriersMoved(), onCleared);
        }
    }
}

TEST(SafePlans, WithNoTimeAtAllADayStillRepairsItsFaults) {
    for (const Goal goal : {Goal::Interference, Goal::Span}) {
        Project town = gsmTown();
        Random random(5);
        plantFaults(town, 4, false, random);
        const Result result = outcomeOf(town, {.goal = goal, .prefer = Prefer::Changes}, 0).result;
        ASSERT_TRUE(result.succeeded());
        EXPECT_LE(result.score.displaced, 4);
        EXPECT_EQ(result.score.changes.retunes, 0);
    }
}

TEST(SafePlans, ErlangsGetNoMoreCarriersThanAreInstalled) {
    Project project{.layout = LayoutKind::Free,
                    .spectrum = spectrumOf(*gsmBandNamed("gsm900")),
                    .cells = {{.id = "Busy", .installedTrxs = 2}, {.id = "Free"}},
                    .zones = {{.name = "day", .unit = DemandUnit::Erlangs, .demand = {40, 40}}}};
    const Outcome outcome = outcomeOf(project, {});
    EXPECT_EQ(outcome.result.plans.at(0)[0].size(), 2U);
    EXPECT_GT(outcome.result.plans.at(0)[1].size(), 6U);
    EXPECT_THAT(refusalOf([&] { outcomeOf(project, {.method = "afa"}); }),
                testing::HasSubstr("TRXs are installed"));

    const Audit audit = auditPlans(project, {.zones = {0}, .plans = {{"day", {{1, 5, 9}, {20}}}}});
    ASSERT_EQ(audit.score.violations, 1);
    EXPECT_EQ(describe(audit.network(), audit.findings.front()),
              "Cell Busy has no TRX for channel 9, because it has only 2 installed");
    EXPECT_EQ(audit.findings.back().kind, Finding::Kind::NeedsTrxs);
}

TEST(SafePlans, EachCarrierStaysInItsBand) {
    const Project project{
        .layout = LayoutKind::Free,
        .spectrum = {.band = Band::parse("1-5,520-523"), .name = "gsm900+dcs1800"},
        .rules = {.coCell = 2,
                  .handovers = {{0, 1}, {1, 2}, {0, 2}},
                  .interference = {{0, 1, 1, 0.5}, {1, 2, 1, 0.5}}},
        .cells = {{.id = "Both", .locked = {520}}, {.id = "Low"}, {.id = "High"}},
        .zones = {{.name = "day", .demand = {2, 2, 1}}, {.name = "night", .demand = {1, 1, 1}}},
        .livePlan = Plan{{2, 520}, {2, 4}, {521}}};
    for (const Request& request :
         {Request{.bcch = BcchFreedom::Move}, Request{.goal = Goal::Span}, Request{.method = "sequential"}}) {
        const Result result = outcomeOf(project, request).result;
        EXPECT_EQ(result.score.violations, 0);
        for (const Plan& plan : result.plans) {
            EXPECT_LE(plan[0].at(0), 5);
            EXPECT_THAT(plan[1], testing::Each(testing::Le(5)));
            EXPECT_GE(plan[2].at(0), 520);
        }
    }
    const Violations swapped = findViolations(Network(project), {{520, 1}, {3, 5}, {522}});
    EXPECT_EQ(swapped.byRule, (std::map<RuleKind, std::int64_t>{{RuleKind::OwnBand, 1}}));
}

TEST(SafePlans, AnOutsideNeighbourAsksTheSameAsOneInTheProject) {
    Random random(7);
    for (int round = 0; round < 200; ++round) {
        const Channels theirs = {1 + random.below(6), 9};
        const Channels ours = {1 + random.below(12), 1 + random.below(12)};
        Project inside{
            .layout = LayoutKind::Free, .spectrum = {.band = Band::range(1, 12)}, .cells = {{.id = "Ours"}}};
        for (int& gap : inside.rules.handoverGaps)
            gap = random.below(4);
        Project outside = inside;
        outside.cells[0].outsideNeighbours = {{.name = "Theirs", .channels = theirs}};
        inside.cells.push_back({.id = "Theirs"});
        inside.rules.handovers = {{0, 1}};
        EXPECT_EQ(findViolations(Network(outside), {ours}).count > 0,
                  findViolations(Network(inside), {ours, theirs}).count > 0);
    }
}

/// Sites of two or three sectors in few PCIs, built round a plan that is valid.
Project plantedPcis(Random& random) {
    Project project{.layout = LayoutKind::Free,
                    .spectrum = {.band = Band::range(0, 7)},
                    .rules = {.identities = IdentityRules{.oneGroupPerSite = true}},
                    .livePlan = Plan()};
    addZone(project, "day");
    Plan valid;
    for (int site = 0; site < 8; ++site) {
        const int group = random.below(3);
        for (int sector = 0; sector < (group == 2 ? 2 : 2 + random.below(2)); ++sector) {
            const int cell =
                addCell(project, {.id = std::to_string(valid.size()), .site = std::to_string(site)});
            valid.push_back({3 * group + sector});
            (*project.livePlan)[cell] = {random.below(8)};
            if (random.chance(0.3))
                project.cells[cell].allowed = Band::of({valid.back()[0], random.below(8)});
        }
    }
    for (int attempt = 0; attempt < 60; ++attempt) {
        const Handover pair{random.below(project.cellCount()), random.below(project.cellCount())};
        if (pair.from == pair.to)
            continue;
        project.rules.handovers.push_back(pair);
        if (findViolations(Network(project), valid).count > 0)
            project.rules.handovers.pop_back();
    }
    return project;
}

TEST(SafePlans, ARepairOfScarcePcisFindsAValidPlanWhereThereIsOne) {
    Random random(11);
    for (int round = 0; round < 12; ++round)
        EXPECT_TRUE(outcomeOf(plantedPcis(random), {}, 5'000).result.succeeded()) << round;
}

TEST(SafePlans, ARangeOutweighsTheGroupOfASite) {
    Project project{.layout = LayoutKind::Free,
                    .spectrum = {.band = Band::range(0, 10)},
                    .rules = {.identities = IdentityRules{.oneGroupPerSite = true}},
                    .cells = {{.id = "1", .locked = {9}, .site = "A"},
                              {.id = "2", .locked = {10}, .site = "A"},
                              {.id = "3", .site = "A"}},
                    .zones = {{.name = "day", .demand = {1, 1, 1}}}};
    const Result result = outcomeOf(project, {}).result;
    ASSERT_TRUE(result.isUsable());
    EXPECT_THAT(result.plans[0][2][0], testing::AnyOf(2, 5, 8));

    project.cells[2].allowed = Band::of({400});
    const Result hopeless = outcomeOf(project, {}).result;
    EXPECT_FALSE(hopeless.isUsable());
    EXPECT_EQ(hopeless.objection, "No PCI is allowed for cell 3. Widen its range.");
}

} // namespace
} // namespace retune::test
