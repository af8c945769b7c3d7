#include "core/io/files.h"
#include "core/solver/solve.h"
#include "tests/cli/cli_run.h"
#include "tests/support/edge_cases.h"

namespace retune::test {
namespace {

class EdgeCases : public CliTest, public testing::WithParamInterface<EdgeCase> {
protected:
    void SetUp() override {
        Project project = GetParam().project;
        // Several methods and studies need an end to the band.
        if (project.spectrum.band.endless())
            project.spectrum.band = Band::range(1, 30);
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
    if (GetParam().inErlangs())
        return;
    const bool feasible = GetParam().span.has_value();
    const nlohmann::json day = json("day edge.retune" + briefly, feasible ? 0 : 1);
    EXPECT_EQ(day["status"], feasible ? "optimal" : "infeasible");
    if (feasible) {
        EXPECT_EQ(day["span"], *GetParam().span);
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

INSTANTIATE_TEST_SUITE_P(Commands, EdgeCases, testing::ValuesIn(edgeCases()),
                         testing::PrintToStringParamName());

} // namespace
} // namespace retune::test
