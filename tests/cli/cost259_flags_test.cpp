#include "core/io/files.h"
#include "tests/cli/cli_run.h"

namespace retune::test {
namespace {

/// Two neighbours whose BCCHs need a gap of 3, and whose other carriers need 1.
class Cost259Flags : public CliTest {
protected:
    void SetUp() override {
        folder.write("pair.scen",
                     "GENERAL_INFORMATION { SPECTRUM (1, 12); HANDOVER_SEPARATION 3 1 1 1; }\n"
                     "CELLS { 1 { A; 1; 2; } 2 { B; 1; 1; } }\nCELL_RELATIONS { 1 2 { H 1; } }\n");
    }
};

TEST_F(Cost259Flags, CheckNamesAnUnassignedBcch) {
    folder.write("plan.ass", "CELLS { 1 { (-, +) (5, +); } 2 { (6, 0); } }");
    const auto verdict = json("check pair.scen plan.ass", 1);
    EXPECT_EQ(verdict["violations"], 0);
    EXPECT_EQ(verdict["unserved"], 1);
    EXPECT_EQ(verdict["unassigned"].at(0)["message"], "Carrier 0 of cell 1 is unassigned");
}

TEST_F(Cost259Flags, ReconfigureMovesOnlyWhatMayChange) {
    const Project project = loadProject("pair.scen");
    const auto repaired = [&](const std::string& cells) {
        folder.write("old.ass", "CELLS { " + cells + " }");
        json("reconfigure pair.scen --from old.ass --iterations 5000 --threads 1 -o new.csv");
        return loadPlans("new.csv", project).at(0).plan;
    };
    EXPECT_THAT(repaired("1 { (1, +) (6, 0); } 2 { (6, +); }")[0], testing::Contains(6));
    EXPECT_THAT(repaired("1 { (1, +) (6, +); } 2 { (6, 0); }")[1], testing::ElementsAre(6));
}

} // namespace
} // namespace retune::test
