#include "core/io/files.h"
#include "core/model/layouts.h"
#include "core/solver/solve.h"
#include "tests/cli/cli_run.h"

namespace retune::test {
namespace {

struct EdgeCase {
    const char* name;
    int cells = 3;
    double demand = 1;
    void (*shape)(Project&) = [](Project&) {};
    /// Of the day with demand in channels.
    const char* status = "optimal";
    int span = 0;
};

const std::array edgeCases = {
    EdgeCase{.name = "NoCells", .cells = 0},
    EdgeCase{.name = "OneCell", .cells = 1, .span = 1},
    EdgeCase{.name = "ZeroDemand", .demand = 0},
    EdgeCase{.name = "OneZone", .shape = [](Project& project) { project.zones.pop_back(); }, .span = 3},
    EdgeCase{.name = "OneChannel",
             .shape = [](Project& project) { project.spectrum.band = Band::range(1, 1); },
             .status = "infeasible"},
    EdgeCase{.name = "Islands",
             .shape =
                 [](Project& project) {
                     project.cells[1].at = {-5000, 0};
                     project.cells[2].at = {5000, -5000};
                 },
             .span = 1},
    EdgeCase{.name = "ContradictoryLocks",
             .shape = [](Project& project) { project.cells[0].locked = project.cells[1].locked = {1}; },
             .status = "infeasible"}};

class EdgeCases : public CliTest, public testing::WithParamInterface<std::tuple<int, DemandUnit>> {
protected:
    static const EdgeCase& edgeCase() { return edgeCases[std::get<int>(GetParam())]; }

    void SetUp() override {
        Project project = edgeCase().cells > 0 ? layouts::hexBlock(edgeCase().cells, 1) : Project();
        project.spectrum.band = Band::range(1, 30);
        for (const char* name : {"day", "night"})
            std::ranges::fill(addZone(project, name, std::get<DemandUnit>(GetParam())).demand,
                              edgeCase().demand);
        edgeCase().shape(project);
        for (Cell& cell : project.cells)
            cell.bursty = true;
        saveProject("edge.retune", project);
    }

    /// An answer in which every number is one, or a refusal that is meant for the user. Returns the status.
    static int expectSense(const std::string& line) {
        const CliRun result = run(line);
        EXPECT_THAT(result.out + result.err,
                    testing::Not(testing::ContainsRegex("Internal error|\\b(nan|inf)\\b")))
            << line;
        EXPECT_NE(result.status == 2 ? result.err : result.out, "") << line;
        return result.status;
    }

    const std::string briefly = " --iterations 2000 --threads 1";
};

TEST_P(EdgeCases, EveryMethodPlansValidlyOrSaysWhyNot) {
    for (const Method& method : allMethods()) {
        const std::string line = "day edge.retune -o day.retune --method " + method.name + briefly;
        if (expectSense(line) == 0 && method.name == "auto") {
            EXPECT_EQ(json("check day.retune")["violations"], 0);
        }
    }
    if (std::get<DemandUnit>(GetParam()) == DemandUnit::Erlangs)
        return;
    const bool feasible = edgeCase().status == std::string("optimal");
    const nlohmann::json day = json("day edge.retune" + briefly, feasible ? 0 : 1);
    EXPECT_EQ(day["status"], edgeCase().status);
    if (feasible) {
        EXPECT_EQ(day["span"], edgeCase().span);
        EXPECT_EQ(day["retunes"], 0);
    } else {
        EXPECT_NE(day["obstacle"]["reason"], "");
    }
}

TEST_P(EdgeCases, EveryOtherCommandAnswersOrSaysWhyNot) {
    for (const char* goal : {"span", "channels", "blocking", "outage", "interference"})
        for (const char* command : {"solve", "day --front"})
            expectSense(command + (" edge.retune --goal " + (goal + briefly)));
    expectSense("day edge.retune -o edge.retune" + briefly);
    expectSense("reconfigure edge.retune --zone day" + briefly);
    for (const char* command :
         {"check", "bounds", "bounds --day", "outage --draws 100 --compare 1",
          "simulate --calls 500 --policy all --iterations 500", "simulate --days 2 --iterations 500",
          "transition --iterations 500", "dimension --iterations 500", "bursty --steps 3 --iterations 500"})
        expectSense(command + std::string(" edge.retune"));
    for (const std::string file : {"a.csv", "a.xlsx", "a.geojson", "a.kml", "a.cfg", "a.ass"}) {
        const bool refused = expectSense("export edge.retune -o " + file) == 2;
        EXPECT_NE(refused, std::filesystem::exists(file)) << file;
    }
}

INSTANTIATE_TEST_SUITE_P(Commands, EdgeCases,
                         testing::Combine(testing::Range(0, sizeOf(edgeCases)),
                                          testing::Values(DemandUnit::Channels, DemandUnit::Erlangs)),
                         [](const auto& test) {
                             const bool erlangs = std::get<DemandUnit>(test.param) == DemandUnit::Erlangs;
                             return std::string(edgeCases[std::get<int>(test.param)].name) +
                                    (erlangs ? "InErlangs" : "");
                         });

} // namespace
} // namespace retune::test
