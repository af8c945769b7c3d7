#include "core/analysis/evaluator.h"
#include "core/base/error.h"
#include "core/model/layouts.h"
#include "core/simulation/band_sizes.h"
#include "core/simulation/dimensioning.h"
#include "core/simulation/offered_load.h"

#include <gtest/gtest.h>

namespace retune {
namespace {

/// For two cells in conflict: the fewest channels, split any one way, that meet the target under each load.
int leastSplit(const std::vector<Load>& loads, double target) {
    for (int channels = 1;; ++channels)
        for (int first = 0; first <= channels; ++first)
            if (std::ranges::all_of(loads, [&](const Load& load) {
                    return lostUnder({}, load, {Channels(first), Channels(channels - first)}) <=
                           target * totalOf(load);
                }))
                return channels;
}

TEST(Dimensioning, FindsTheBandsThatTryingEverySplitFinds) {
    const Load morning = {9, 2};
    const Load evening = {2, 9};
    Project project = layouts::squareGrid(2, 1);
    addZone(project, "morning", DemandUnit::Erlangs).demand = morning;
    addZone(project, "evening", DemandUnit::Erlangs).demand = evening;
    const Problem problem = makeProblem(project);
    const Dimensioning result = dimension(problem, 0.02, {.iterations = 5000});

    ASSERT_TRUE(result.reconfigured && result.fixed && result.worstCase);
    EXPECT_EQ(result.reconfigured->channels, leastSplit({morning}, 0.02));
    EXPECT_EQ(result.fixed->channels, leastSplit({morning, evening}, 0.02));
    EXPECT_EQ(result.worstCase->channels, leastSplit({{9, 9}}, 0.02));
    EXPECT_LE(result.bound, result.reconfigured->channels);
    const DayScore score =
        evaluate(problem.withBand(Band::range(1, result.reconfigured->channels)), result.reconfigured->plans);
    EXPECT_EQ(score.violations, 0);
    EXPECT_LE(score.blocking(), 0.02);
    EXPECT_EQ(score.changes, result.changes);
    EXPECT_THROW(dimension(problem, 0, {}), InputError);
}

TEST(Dimensioning, ABandGrowsThroughItsHolesAndPastItsEnd) {
    Project project;
    EXPECT_EQ(bandOfSize(Network(project), 3).toString(), "1-3");
    project.spectrum.band = Band::parse("5-6,9");
    EXPECT_EQ(bandOfSize(Network(project), 2).toString(), "5-6");
    EXPECT_EQ(bandOfSize(Network(project), 5).toString(), "5-6,9-11");
    project.spectrum.band = Band::parse("0-2,1022-1023");
    project.spectrum.numbering = Numbering::GsmWrapped;
    EXPECT_EQ(bandOfSize(Network(project), 3), Band::parse("0,1022-1023"));
}

} // namespace
} // namespace retune
