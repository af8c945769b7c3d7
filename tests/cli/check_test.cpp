#include "core/io/files.h"
#include "tests/cli/cli_run.h"

namespace retune::test {
namespace {

constexpr const char* everyRuleProject = R"({
  "format": "retune", "version": 1, "layout": {"kind": "hex"}, "spectrum": {"channels": "1-10,13-20"},
  "rules": {"cluster_size": 4, "adjacent": 2, "co_cell": 3, "pairs": [["A", "D", 2], ["B", "E", 0]]},
  "cells": [{"id": "A", "at": [0, 0], "blocked": [18]}, {"id": "B", "at": [1, 0]}, {"id": "C", "at": [-1, -1]},
            {"id": "D", "at": [9, 0], "locked": [7]}, {"id": "E", "at": [2, 0]}],
  "zones": [{"name": "am", "unit": "channels", "demand": {"A": 2, "B": 1, "C": 1, "D": 1}},
            {"name": "pm", "unit": "channels", "demand": {"A": 1, "D": 1}}]})";

// Each pair is far enough apart, but the middle cell cannot bear both of the others.
constexpr const char* ciProject = R"({
  "format": "retune", "version": 1, "layout": {"kind": "square"},
  "rules": {"ci": {"threshold": 27234, "path_loss_exponent": 3.5, "serving_distance": 0.1}},
  "cells": [{"id": "A", "at": [0, 0]}, {"id": "B", "at": [2, 0]}, {"id": "C", "at": [4, 0]}],
  "zones": [{"name": "am", "unit": "channels", "demand": {"A": 1, "B": 1, "C": 1}}]})";

constexpr const char* handoverScenario = R"(FORMAT { TYPE SCENARIO; VERSION 1; }
GENERAL_INFORMATION { SCENARIO_ID Three; SPECTRUM (1, 20); GLOBALLY_BLOCKED_CHANNELS 19;
  CO_SITE_SEPARATION 2; DEFAULT_CO_CELL_SEPARATION 3; HANDOVER_SEPARATION 2 1 2 1;
  MINIMAL_SIGNIFICANT_INTERFERENCE 0.01; DEMAND_MODEL ABSOLUTE; SITE_LOCATIONS 0; }
CELLS { 1 { X; 1; 2; } 2 { Y; 1; 2; LBC 20; } 3 { X; 2; 1; } }
CELL_RELATIONS { 1 2 { H 1; DA 0.3 0.1; } 2 3 { S 3; DA 0.2; } }
)";

struct PlanCase {
    std::string input;
    /// A cell's one-letter name, then a channel, for each carrier in order.
    std::string carriers;
    /// The first rule broken, "short" for unserved demand, or "" for a valid plan.
    std::string fault;
};

std::vector<PlanCase> planCases() {
    return {{"rules.retune", "A1 A4 B9 C2 D7", ""},
            {"rules.retune", "A1 A4 B9 C2 D7 E9", ""},
            {"rules.retune", "A1 A4 B11 C2 D7", "band"},
            {"rules.retune", "A1 A4 B21 C2 D7", "band"},
            {"rules.retune", "A1 A18 B9 C2 D7", "blocked"},
            {"rules.retune", "A1 A4 B9 C2 D8", "locked"},
            {"rules.retune", "A1 A3 B9 C2 D7", "co_cell"},
            {"rules.retune", "A1 A1 B9 C2 D7", "co_cell"},
            {"rules.retune", "A1 A4 B5 C2 D7", "separation"},
            {"rules.retune", "A1 A4 B9 C4 D7", "separation"},
            {"rules.retune", "A1 A6 B9 C2 D7", "separation"},
            {"rules.retune", "A1 A4 B9 C2 D7 Z15", "unknown_cell"},
            {"rules.retune", "A1 B9 C2 D7", "short"},
            {"rules.retune", "", "locked"},
            {"ci.retune", "A1 B1 C2", ""},
            {"ci.retune", "A1 B1 C1", "ci"},
            {"ci.retune", "A0 B1 C2", "band"},
            {"three.scen", "11 15 29 26 314", ""},
            {"three.scen", "11 15 26 29 314", "handover"},
            {"three.scen", "11 15 29 25 314", "handover"},
            {"three.scen", "11 15 29 216 32", "separation"},
            {"three.scen", "11 15 29 212 314", "separation"},
            {"three.scen", "11 119 29 26 314", "band"},
            {"three.scen", "11 15 29 220 314", "blocked"},
            {"path.col", "11 14 26", ""},
            {"path.col", "11 12 26", "co_cell"},
            {"path.col", "11 14 25", "separation"}};
}

/// The system's own starts many times faster than a version manager's wrapper on the path.
std::string python() {
    return std::filesystem::exists("/usr/bin/python3") ? "/usr/bin/python3" : "python3";
}

class Check : public CliTest {
protected:
    Check() {
        folder.write("rules.retune", everyRuleProject);
        folder.write("ci.retune", ciProject);
        folder.write("three.scen", handoverScenario);
        folder.write("path.col", "p band 2 2\ne 1 1 3\ne 1 2 2\nn 1 2\nn 2 1\n");
    }

    static std::string rowsOf(const std::string& zone, const std::string& carriers) {
        std::string rows;
        std::map<char, int> counts;
        std::istringstream words(carriers);
        for (std::string word; words >> word;)
            rows +=
                zone + "," + word[0] + "," + std::to_string(counts[word[0]]++) + "," + word.substr(1) + "\n";
        return rows;
    }

    void writePlan(const std::string& name, const std::string& rows) {
        folder.write(name, "zone,cell,carrier,channel\n" + rows);
    }

    /// Both judges must give one verdict and the same figures.
    static void expectAgreement(const std::vector<std::string>& args) {
        std::vector<std::string> ours = {"check", "--json"};
        std::vector<std::string> theirs = {python(), "-I", "-S", sharedFile("tools/check_plan.py")};
        ours.insert(ours.end(), args.begin(), args.end());
        theirs.insert(theirs.end(), args.begin(), args.end());
        const CliRun checked = runCommand(ours);
        const CliRun judged = runProgram(theirs);
        ASSERT_EQ(checked.status, judged.status) << checked.out << judged.out;
        const nlohmann::json figures = checked.json();
        const nlohmann::json truth = judged.json();
        EXPECT_EQ(figures["violations"] == 0, truth["violations"] == 0);
        for (const auto& [key, value] : truth.items())
            if (key != "violations" && truth["violations"] == 0) {
                EXPECT_NEAR(figures.at(key).get<double>(), value.get<double>(), 1e-9) << key;
            }
    }
};

TEST_F(Check, NamesTheRuleThatEachPlanBreaks) {
    for (const auto& [input, carriers, fault] : planCases()) {
        SCOPED_TRACE(carriers);
        writePlan("plan.csv", rowsOf("am", carriers));
        const nlohmann::json audit = json("check " + input + " plan.csv", fault.empty() ? 0 : 1);
        const std::string whenNoneBroken = audit["short"].empty() ? "" : "short";
        EXPECT_EQ(audit["broken"].empty() ? whenNoneBroken : audit["broken"][0]["rule"].get<std::string>(),
                  fault);
        EXPECT_EQ(audit["violations"], audit["broken"].size());
    }
}

TEST_F(Check, AgreesWithTheIndependentChecker) {
    RETUNE_NEEDS_SHARED_FILES();
    for (const auto& [input, carriers, fault] : planCases()) {
        SCOPED_TRACE(carriers);
        writePlan("plan.csv", rowsOf("am", carriers));
        expectAgreement({input, "plan.csv"});
    }
    writePlan("day.csv", rowsOf("am", "A1 A4 B9 C2 D7") + rowsOf("pm", "A15 D7"));
    expectAgreement({"rules.retune", "day.csv", "--zone", "pm", "--from", "day.csv"});
    expectAgreement({"rules.retune", "day.csv", "--zone", "am", "--from", "day.csv"});
    expectAgreement({"rules.retune", "day.csv", "--zone", "pm", "--channels", "1-14"});
    writePlan("pm.csv", rowsOf("pm", "A15 D7"));
    expectAgreement({"rules.retune", "pm.csv"});
    writePlan("path.csv", rowsOf("any", "11 14 26"));
    expectAgreement({"path.col", "path.csv", "--zone", "other"});
}

TEST_F(Check, ScoresThePublishedCost259Plans) {
    RETUNE_NEEDS_SHARED_FILES();
    for (const auto& [name, interference] :
         std::map<std::string, double>{{"siemens1", 2.200}, {"siemens2", 14.274}, {"siemens4", 77.246}}) {
        const CliRun audit = runCommand({"check", sharedFile("data/cost259/" + name + ".scen"),
                                         sharedFile("data/cost259/plans/" + name + "-best.ass"), "--json"});
        EXPECT_EQ(audit.status, 0);
        EXPECT_NEAR(audit.json()["interference"].get<double>(), interference, 0.001);
    }
}

TEST_F(Check, AuditsEveryZoneOfADaysPlan) {
    writePlan("day.csv", rowsOf("am", "A1 A4 B9 C2 D7") + rowsOf("pm", "A8 D7"));
    const nlohmann::json audit = json("check rules.retune day.csv", 1);
    EXPECT_EQ(audit["broken"][0]["zone"], "pm");
    EXPECT_EQ(audit["retunes"], 2);
    EXPECT_THAT(run("check rules.retune day.csv").out,
                testing::HasSubstr("pm: Cell A on channel 8 and cell D"));
    json("check rules.retune day.csv --zone am");
}

TEST_F(Check, AuditsTheLivePlanInEveryZone) {
    Project town = writeTown();
    expectRefusal("check town.retune", "PLAN");
    town.livePlan = Plan{{1, 2, 3, 4}, {5, 6}, {1}};
    saveProject("town.retune", town);
    const nlohmann::json audit = json("check town.retune", 1);
    EXPECT_EQ(audit["unserved"], 3);
    EXPECT_EQ(audit["short"][0]["zone"], "evening");
    EXPECT_EQ(json("check town.retune --zone night")["surplus"], 4);
}

} // namespace
} // namespace retune::test
