#include "core/analysis/evaluator.h"
#include "core/analysis/unassigned_carriers.h"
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
  10 11 { S 2; H 1; }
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

TEST(Dimacs, SkipsTheLinesThatTellHowAGraphWasMade) {
    EXPECT_EQ(parseDimacs("p edge 2 1\nd 2 LINF\nv 1 0.5 0.5\nx MAX_LENGTH 3\ne 2 1\n", "g"),
              parseDimacs("p edge 2 1\ne 2 1\n", "g"));
}

TEST(Dimacs, ErrorsNameTheLine) {
    const auto refusal = [](const char* text) { return refusalOf([&] { parseDimacs(text, "g.col"); }); };
    EXPECT_THAT(refusal("p edge 2 1\n\ne 1 3\n"),
                HasSubstr("g.col, line 3: the node must be a whole number from 1 to 2"));
    EXPECT_THAT(refusal("e 1 2\n"), HasSubstr("line 1"));
    EXPECT_THAT(refusal("p edge 2000000000 0\n"), HasSubstr("the number of nodes"));
    EXPECT_THAT(refusal("p edge 3 3\ne 1 2\n"), HasSubstr("cut short"));
    EXPECT_THAT(refusal("p edge 2 1\ne 1 2 0 7\n"), HasSubstr("its form must be \"e NODE NODE [GAP]\""));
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

/// Cells 1 and 2 share a site. Each has two carriers.
Project scenarioWith(const std::string& relations, const std::string& facts = "",
                     const std::string& ofCell = "") {
    return parseScenario(fmt::format("GENERAL_INFORMATION {{ SPECTRUM (1, 30); CO_SITE_SEPARATION 2; "
                                     "DEFAULT_CO_CELL_SEPARATION 3; HANDOVER_SEPARATION 4 1 2 1; {} }}"
                                     "CELLS {{ 1 {{ A; 1; 2; {} }} 2 {{ A; 2; 2; }} 3 {{ B; 1; 2; }} }}"
                                     "CELL_RELATIONS {{ {} }}",
                                     facts, ofCell, relations),
                         "s");
}

TEST(Cost259, AStatedSeparationReplacesThoseOfSiteAndHandover) {
    const auto faults = [](const std::string& relations, const Plan& plan) {
        return findViolations(Network(scenarioWith(relations)), plan).count;
    };
    EXPECT_EQ(faults("", {{1}, {2}, {}}), 1);
    EXPECT_EQ(faults("2 1 { S 1; }", {{1}, {2}, {}}), 0);
    EXPECT_EQ(faults("2 1 { S 0; }", {{1}, {1}, {}}), 0);
    EXPECT_EQ(faults("1 3 { H 1; }", {{1}, {}, {2}}), 1);
    EXPECT_EQ(faults("1 3 { H 0; }", {{1}, {}, {1}}), 0);
    EXPECT_EQ(faults("1 3 { H 1; S 1; }", {{1}, {}, {2}}), 0);
    EXPECT_EQ(faults("1 3 { H 1; S 1; } 3 1 { H 1; }", {{1}, {}, {2}}), 1) << "relations have a direction";
    EXPECT_EQ(faults("1 3 { S 1; } 3 1 { S 3; }", {{1}, {}, {3}}), 1) << "both directions hold";
}

TEST(Cost259, ACellMayHaveItsOwnSeparation) {
    for (const int gap : {1, 5}) {
        const Network network(scenarioWith("", "", fmt::format("CCS {};", gap)));
        EXPECT_EQ(network.coCellGap(0), gap);
        EXPECT_EQ(network.coCellGap(1), 3);
    }
}

TEST(Cost259, InterferenceIsUsedOrNamed) {
    using testing::ElementsAre;
    const Project byTraffic = scenarioWith("1 3 { DT 0.4 0.1; UT 0.3; }");
    EXPECT_THAT(byTraffic.rules.interference, ElementsAre(Interference{0, 2, 0.4, 0.1}));
    EXPECT_THAT(byTraffic.warnings, ElementsAre());
    const Project mixed = scenarioWith("1 3 { DT 0.4; } 2 3 { DA 0.2; DT 0.3; }");
    EXPECT_THAT(mixed.rules.interference, ElementsAre(Interference{1, 2, 0.2, 0}));
    EXPECT_THAT(
        mixed.warnings,
        ElementsAre(HasSubstr("DT values are not used, although they are the only ones for 1 relation")));
    EXPECT_THAT(
        scenarioWith("1 3 { DA 0.4; } 2 3 { DA 0.2; }", "MAXIMAL_TOLERABLE_INTERFERENCE 0.3;").warnings,
        ElementsAre(HasSubstr("interference above it (1 relation)")));
    EXPECT_THAT(scenarioWith("1 3 { SEP 2; }").warnings, ElementsAre(HasSubstr("not used: SEP")));
}

TEST(Cost259, AFlagIsNotAChannel) {
    Project project = scenarioWith("");
    const ZonePlan read =
        parseAssignment("CELLS { 1 { (4,0) (0 , +) ( 9 0 ); } 2 { 7 0; } 3 { (0, 0); } }", "a", project);
    EXPECT_EQ(read.plan, (Plan{{4, 0, 9}, {7, 0}, {0}}));
    EXPECT_EQ(read.unchangeable, (Plan{{4, 9}, {}, {0}}));
    lockUnchangeable(project, read);
    EXPECT_EQ(project.cells[0].locked, (Channels{4, 9}));
    EXPECT_THAT(formatAssignment(project, {"day", read.plan}), HasSubstr("1 { (4, 0) (0, +) (9, 0); }"));
    EXPECT_THAT(refusalOf([&] { parseAssignment("CELLS {\n1 { (4, 1); } }", "a", project); }),
                HasSubstr("line 2: a channel is followed by"));
}

TEST(Cost259, ATrafficCarrierDoesNotBecomeTheBcchOfAnUnassignedOne) {
    const Project project = scenarioWith("1 3 { H 1; }");
    const Problem problem = makeProblem(project);
    const auto faults = [&](const ZonePlan& read) {
        Score score = evaluate(*problem.network, problem.zones[0], read.plan);
        rescoreUnassigned(*problem.network, read, score);
        return score.violations;
    };
    const ZonePlan read =
        parseAssignment("CELLS { 3 { (12, +) (-, +); } 1 { (-, +) (10, +); } }", "a", project);
    EXPECT_EQ(read.unassigned, (std::vector<UnassignedCarrier>{{0, 0}, {2, 1}}));
    EXPECT_EQ(faults(read), 0) << "a traffic carrier needs a gap of 2 from the neighbour's BCCH, not 4";
    EXPECT_EQ(faults(parseAssignment("CELLS { 3 { (11, +); } 1 { (-, +) (10, +); } }", "a", project)), 1);
    EXPECT_THAT(formatAssignment(project, read), HasSubstr("1 { (-, +) (10, +); }"));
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
