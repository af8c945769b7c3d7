#include "core/analysis/evaluator.h"
#include "core/io/cost259.h"
#include "core/io/dimacs.h"
#include "tests/support/paths.h"
#include "tests/support/refusal.h"

#include <gmock/gmock.h>

namespace retune::test {
namespace {

using testing::HasSubstr;

constexpr std::string_view smallScenario = R"(FORMAT { TYPE SCENARIO; VERSION 1; }
GENERAL_INFORMATION {
  SCENARIO_ID three; ANNOTATION |Two sites; # not a comment {}|; NETWORK_TYPE GSM900;
  SPECTRUM (5, 12); GLOBALLY_BLOCKED_CHANNELS 7 8; # a hole
  CO_SITE_SEPARATION 2; DEFAULT_CO_CELL_SEPARATION 3; HANDOVER_SEPARATION 2 1 2 1;
  MINIMAL_SIGNIFICANT_INTERFERENCE 0.01;
}
CELLS {
  10 { A; 1; 2; LOC (3, 5); LBC 5 6; }
  11 { A; 2; 1; }
  12 { B; 1; 1; }
}
CELL_RELATIONS {
  10 11 { S 1; H 1; }
  10 12 { S 3; DA 0.5 0.1; UA 0.2; }
  12 10 { S 1; DA 0.25; }
}
)";

TEST(Dimacs, ReadsGapsAndDemands) {
    const Project project =
        parseDimacs("c three\r\np band 3 4\r\ne 1 1 3\r\ne 1 2 2\r\ne 2 1\r\ne 2 3\r\nn 1 4\r\n", "g");
    const Network network(project);
    EXPECT_EQ(project.zones[0].demand, (std::vector<double>{4, 1, 1}));
    EXPECT_EQ((std::array{network.gap(0, 0), network.gap(0, 1), network.gap(1, 2), network.gap(0, 2)}),
              (std::array{3, 2, 1, 0}));
}

TEST(Dimacs, ErrorsNameTheLine) {
    const auto refusal = [](const char* text) { return refusalOf([&] { parseDimacs(text, "g.col"); }); };
    EXPECT_THAT(refusal("p edge 2 1\n\ne 1 3\n"),
                HasSubstr("g.col, line 3: the node must be a whole number from 1 to 2"));
    EXPECT_THAT(refusal("e 1 2\n"), HasSubstr("line 1"));
    EXPECT_THAT(refusal("p edge 2000000000 0\n"), HasSubstr("the number of nodes"));
    EXPECT_THAT(refusal("p edge 3 3\ne 1 2\n"), HasSubstr("cut short"));
    EXPECT_THAT(refusal(""), HasSubstr("not a DIMACS graph"));
}

TEST(Cost259, ReadsEveryFact) {
    const Project project = parseScenario(smallScenario, "s");
    EXPECT_EQ(project.description, "Two sites; # not a comment {}");
    EXPECT_EQ(project.spectrum.band.toString(), "5-6,9-12");
    EXPECT_EQ(project.cells[0],
              (Cell{.id = "10", .blocked = {5, 6}, .site = "A", .sector = 1, .position = Point{3, 5}}));
    EXPECT_EQ(project.rules.handovers, (std::vector<Handover>{{0, 1}}));
    EXPECT_EQ(project.rules.interference, (std::vector<Interference>{{0, 2, 0.5, 0.1}, {2, 0, 0.25, 0}}));
    EXPECT_EQ(project.properties,
              (std::map<std::string, std::string>{{"NETWORK_TYPE", "GSM900"}, {"relation 10 12 UA", "0.2"}}));
}

TEST(Cost259, TheStrictestSeparationHolds) {
    const Network network(parseScenario(smallScenario, "s"));
    EXPECT_EQ(network.gap(0, 1), 2) << "the site's gap outweighs S 1";
    EXPECT_EQ(network.gap(0, 2), 3) << "one direction outweighs the other";
}

TEST(Cost259, EveryTruncationIsRefused) {
    for (std::size_t length = 0; length + 2 < smallScenario.size(); ++length)
        EXPECT_THAT(refusalOf([&] { parseScenario(smallScenario.substr(0, length), "cut"); }),
                    testing::StartsWith("cut"));
}

TEST(Cost259, AssignmentsComeBackTheSame) {
    Project project = parseScenario(smallScenario, "s");
    project.cells[1].id = "a b;{c}";
    const ZonePlan plan = {project.zones[0].name, {{12, 9}, {5}, {}}};
    EXPECT_EQ(parseAssignment(formatAssignment(project, plan), "a", project).plan, plan.plan);
    EXPECT_THAT(parseAssignment("CELLS { 99 { (5, +); } }", "a", project).unknownCells,
                testing::ElementsAre("99"));
    EXPECT_THAT(refusalOf([&] { parseAssignment(smallScenario, "a", project); }),
                HasSubstr("TYPE is SCENARIO"));
}

TEST(Cost259, TheBestPublishedPlansScoreAsPublished) {
    RETUNE_NEEDS_SHARED_FILES();
    for (const auto& [name, interference] :
         {std::pair("siemens1", 2.200), {"siemens2", 14.274}, {"siemens4", 77.246}}) {
        const Project project = loadProject(sharedFile(fmt::format("data/cost259/{}.scen", name)));
        const auto plans =
            loadPlans(sharedFile(fmt::format("data/cost259/plans/{}-best.ass", name)), project);
        const Problem problem = makeProblem(project);
        const Score score = evaluate(*problem.network, problem.zones[0], plans.at(0).plan);
        EXPECT_NEAR(score.interference, interference, 0.0005) << name;
        EXPECT_TRUE(score.valid(Goal::Interference)) << name;
    }
}

} // namespace
} // namespace retune::test
