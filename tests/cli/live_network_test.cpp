#include "core/io/bytes/disk.h"
#include "core/io/bytes/text.h"
#include "core/io/files.h"
#include "tests/cli/cli_run.h"
#include "tests/support/gsm_town.h"

#include <sstream>

namespace retune::test {
namespace {

using testing::HasSubstr;

class LiveNetwork : public CliTest {
protected:
    static constexpr const char* briefly = " --iterations 150000 --threads 1";

    static Project writeFaultyTown() {
        Project town = gsmTown();
        Random random(3);
        plantFaults(town, 3, true, random);
        saveProject("live.retune", town);
        return town;
    }

    static int rowsWith(const std::string& table, const std::string& start, const std::string& words) {
        std::istringstream lines(table);
        int rows = 0;
        for (std::string line; std::getline(lines, line);)
            rows += line.starts_with(start) && line.find(words) != std::string::npos ? 1 : 0;
        return rows;
    }
};

TEST_F(LiveNetwork, TheDayTheCheckAndTheWorkOrderTellOneStory) {
    writeFaultyTown();
    const auto audit = json("check live.retune", 1);
    EXPECT_EQ(audit["violations"], audit["broken"].size()) << "each fault counts once, not once a zone";

    const auto day = json(std::string("day live.retune -o new.csv") + briefly);
    const auto check = json("check live.retune new.csv");
    for (const char* key : {"from_live", "retunes", "bcch_moves", "added", "removed", "interference"})
        EXPECT_EQ(check[key], day[key]) << key;
    EXPECT_EQ(day["choices"].at(2)["from_live"], day["from_live"]);
    EXPECT_EQ(day["choices"].at(0)["prefer"], "changes");
    EXPECT_LE(day["choices"].at(0)["from_live"]["retunes"], 3);

    json("export live.retune --plan new.csv --table changes -o order.csv");
    const std::string order = readText("order.csv");
    EXPECT_GT(day["from_live"]["bcch_moves"], 0);
    EXPECT_EQ(rowsWith(order, "live,", ",retunes,"), day["from_live"]["retunes"]);
    EXPECT_EQ(rowsWith(order, "live,", ",yes,"), day["from_live"]["bcch_moves"]);
    EXPECT_EQ(rowsWith(order, "", ",retunes,") - rowsWith(order, "live,", ",retunes,"), day["retunes"]);
}

TEST_F(LiveNetwork, ADayStartsFromANamedPlanOrAfresh) {
    Project town = gsmTown();
    savePlans("air.csv", town, {{"air", *std::exchange(town.livePlan, std::nullopt)}});
    saveProject("town.retune", town);
    EXPECT_FALSE(json(std::string("day town.retune") + briefly).contains("from_live"));
    expectRefusal("day town.retune --max-live-retunes 2", "needs a live plan");
    expectRefusal("day town.retune --prefer speed", "choose changes, balance or goal");

    const auto day =
        json(std::string("day town.retune --from air.csv --max-live-retunes 2 -o day.retune") + briefly);
    EXPECT_LE(day["from_live"]["retunes"], 2);
    EXPECT_EQ(json("check day.retune")["from_live"], day["from_live"]);
    EXPECT_FALSE(json(std::string("day day.retune --afresh") + briefly).contains("from_live"));
}

TEST_F(LiveNetwork, ABsicClashFailsTheAuditUntilItsWorkOrderIsCarriedOut) {
    Project project{
        .layout = LayoutKind::Free,
        .spectrum = {.band = Band::range(1, 124), .name = "gsm900"},
        .rules = {.handovers = {{1, 0}, {1, 2}}},
        .cells = {{.id = "West", .bsic = 21}, {.id = "Hub", .bsic = 22}, {.id = "East", .bsic = 21}},
        .zones = {{.name = "all-day", .demand = {1, 1, 1}}},
        .livePlan = Plan{{60}, {70}, {60}}};
    saveProject("p.retune", project);
    const auto audit = json("check p.retune", 1);
    EXPECT_EQ(audit["broken"].at(0)["message"],
              "Cells West and East are both neighbours of cell Hub, and share BCCH 60 and BSIC 2-5");

    EXPECT_EQ(json("day p.retune -o new.retune")["from_live"]["retunes"], 0);
    EXPECT_EQ(json("check new.retune")["bsic_clashes"].size(), 1U);
    json("export new.retune --table changes -o order.csv");
    EXPECT_THAT(readText("order.csv"), HasSubstr("live,all-day,1,change BSIC,East,0,,,,bsic_changes,2,5,2,"));

    json("set-live new.retune -o done.retune");
    EXPECT_EQ(json("check done.retune --live")["violations"], 0);

    json("export new.retune --ncc 5 -o ordered.retune");
    json("set-live new.retune --ncc 5 -o done.retune");
    EXPECT_EQ(loadProject("done.retune").cells, loadProject("ordered.retune").cells);
    EXPECT_GE(loadProject("done.retune").cells[0].bsic, 5 * 8);
}

TEST_F(LiveNetwork, TheFrontOfADayShowsTheRetunesFromTheLivePlanToo) {
    writeFaultyTown();
    EXPECT_THAT(run(std::string("day live.retune --front") + briefly).out, HasSubstr("BCCH moves from live"));
}

TEST_F(LiveNetwork, ARepairedPlanBecomesTheLivePlan) {
    writeFaultyTown();
    json(std::string("day live.retune --prefer changes -o new.csv") + briefly);
    expectRefusal("set-live live.retune -o done.retune", "holds no plan");
    EXPECT_EQ(json("set-live live.retune new.csv --zone day -o done.retune")["zone"], "day");
    const Project done = loadProject("done.retune");
    EXPECT_EQ(done.livePlan, loadPlans("new.csv", done).at(1).plan);
}

TEST_F(LiveNetwork, RefarmingMovesOnlyTheCarriersOnTheClearedChannels) {
    Project town = gsmTown();
    town.zones = {{.name = "peak", .demand = std::vector<double>(town.cells.size(), 3)}};
    saveProject("town.retune", town);
    const auto carriersAbove = [](const Plan& plan, int highest) {
        int carriers = 0;
        for (const Channels& channels : plan)
            carriers += static_cast<int>(
                std::ranges::count_if(channels, [&](int channel) { return channel > highest; }));
        return carriers;
    };
    const auto answer =
        json(std::string("refarm town.retune --clear 29-36 --points 4 -o new.retune") + briefly);
    ASSERT_EQ(answer["curve"].size(), 5U);
    for (const auto& point : answer["curve"])
        EXPECT_EQ(point["carriers_moved"], carriersAbove(*town.livePlan, 36 - point["cleared"].get<int>()));
    EXPECT_GT(answer["interference"], answer["curve"][0]["interference"]);
    EXPECT_EQ(answer["from_live"]["retunes"], carriersAbove(*town.livePlan, 28));

    const Project refarmed = loadProject("new.retune");
    EXPECT_EQ(refarmed.spectrum.band, Band::range(1, 28));
    EXPECT_EQ(carriersAbove(refarmed.zones[0].plan.value(), 28), 0);

    EXPECT_GT(json(std::string("refarm town.retune --clear 6-36 --points 1") + briefly, 1)["unserved"], 0);
    expectRefusal("refarm town.retune --clear 50-60", "none of the channels 50-60 is in the band");
    expectRefusal("refarm town.retune --clear 1-40", "would leave nothing");
}

} // namespace
} // namespace retune::test
