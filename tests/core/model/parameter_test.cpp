#include "core/export/report_tables.h"
#include "core/model/parameter.h"
#include "core/model/problem.h"

#include <gmock/gmock.h>

namespace retune {
namespace {

using testing::HasSubstr;

/// Two neighbours on one frequency, with the same PCI on air.
Project collidingPair() {
    Project project{.layout = LayoutKind::Free, .spectrum = {.band = Band::range(0, 503)}};
    project.rules.identities.emplace();
    addCell(project, {.id = "Oak", .frequency = 1300});
    addCell(project, {.id = "Elm", .frequency = 1300});
    project.rules.handovers = {{0, 1}};
    addZone(project, "all-day").demand = {1, 1};
    project.livePlan = Plan{{7}, {7}};
    return project;
}

TEST(Parameters, AProjectGetsTheEntryOfWhatItPlans) {
    EXPECT_EQ(parameterOf(Project()).name, "channels");
    EXPECT_EQ(Network(collidingPair()).parameter().name, "pci");
}

TEST(Parameters, EveryGoalBelongsToOne) {
    std::vector<Goal> goals;
    for (const Parameter& parameter : allParameters())
        goals.insert(goals.end(), parameter.goals.begin(), parameter.goals.end());
    EXPECT_THAT(goals, testing::IsSupersetOf(allGoals));
}

TEST(Parameters, EveryEntryHasAllItsWords) {
    for (const Parameter& parameter : allParameters()) {
        SCOPED_TRACE(parameter.name);
        const ParameterWords& words = parameter.words;
        const auto [value, ofCell, inLivePlan, changed, plan, liveLimit] = words.labels();
        EXPECT_THAT((std::array{value, ofCell, inLivePlan, changed, plan, liveLimit}),
                    testing::Each(testing::Ne("")));
        for (const auto ofValue : {words.outsideBand, words.blocked, words.lockMissing})
            EXPECT_THAT(ofValue("Oak", 17), testing::AllOf(HasSubstr("Oak"), HasSubstr("17")));
        for (const auto ofText : {words.locksContradict, words.keptContradict, words.foreignGoal})
            EXPECT_THAT(ofText("Oak"), HasSubstr("Oak"));
        for (const auto ofCount : {words.count, words.leavesUnserved})
            EXPECT_THAT(ofCount(17), HasSubstr("17"));
        EXPECT_THAT(words.cellIsShort("Oak", 0, 1), HasSubstr("Oak"));
    }
}

TEST(Parameters, APciWorkOrderSpeaksOfPcisAfterItsReleasedColumns) {
    Project project = collidingPair();
    project.zones[0].plan = Plan{{7}, {9}};
    const ReportTable order = makeTable(makeReport(project), TableKind::Changes);
    EXPECT_THAT(order.headings, testing::ElementsAre("from", "to", "step", "action", "cell", "carrier",
                                                     "old_channel", "new_channel", "counted_in", "site",
                                                     "frequency", "change", "old_pci", "new_pci"));
    ASSERT_EQ(order.rows.size(), 1U);
    std::vector<std::string> row;
    std::ranges::transform(order.rows[0], std::back_inserter(row), textOf);
    EXPECT_THAT(row, testing::ElementsAre("live", "all-day", "1", "retune", "Elm", "0", "7", "9", "retunes",
                                          "", "1300", "change PCI", "7", "9"));
}

} // namespace
} // namespace retune
