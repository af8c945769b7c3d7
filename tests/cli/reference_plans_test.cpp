#include "tests/cli/cli_run.h"

namespace retune::test {

/// Plans for the reference networks, judged by the checker that shares no code with Retune.
class ReferencePlans : public CliTest {
protected:
    static nlohmann::json judged(const std::string& input, const std::vector<std::string>& flags = {}) {
        std::vector<std::string> args = {"python3", sharedFile("tools/check_plan.py"), input, "plan.csv"};
        args.insert(args.end(), flags.begin(), flags.end());
        const CliRun verdict = runProgram(args);
        EXPECT_EQ(verdict.status, 0) << input << ": " << verdict.out;
        return verdict.json();
    }
};

TEST_F(ReferencePlans, SolveIsAcceptedOnEveryKindOfInput) {
    RETUNE_NEEDS_SHARED_FILES();
    for (const char* file : {"scenarios/philadelphia-01.retune", "scenarios/philadelphia-10.retune",
                             "scenarios/streets-day-adjacent.retune", "scenarios/bursty-apart.retune",
                             "scenarios/erlang-7x7.retune", "graphs/helsinki-25.col", "cost259/Swisscom.scen",
                             "cost259/siemens2.scen"}) {
        const std::string input = sharedFile("data") / file;
        const nlohmann::json ours =
            runCommand({"solve", input, "--iterations", "200000", "--json", "-o", "plan.csv"}).json();
        const nlohmann::json theirs = judged(input);
        EXPECT_NEAR(ours["value"].get<double>(), theirs[ours["goal"].get<std::string>()].get<double>(), 1e-9)
            << file;
    }
}

TEST_F(ReferencePlans, ADayIsAcceptedInEveryZone) {
    RETUNE_NEEDS_SHARED_FILES();
    const std::string input = sharedFile("data/scenarios/crowd-day-nc7.retune");
    const CliRun day = runCommand(
        {"day", input, "--channels", "1-206", "--iterations", "3000000", "--json", "-o", "plan.csv"});
    int retunes = 0;
    for (const char* zone : {"00h", "04h", "08h", "12h", "16h", "20h"})
        retunes += judged(input, {"--zone", zone, "--channels", "1-206", "--from", "plan.csv"})["retunes"]
                       .get<int>();
    EXPECT_EQ(retunes, day.json()["retunes"]);
    EXPECT_EQ(retunes, 0);
}

} // namespace retune::test
