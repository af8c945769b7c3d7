#include "core/engine/shared/archive.h"
#include "core/model/layouts.h"

#include <gmock/gmock.h>

namespace retune::engine {
namespace {

/// Three cells that may not share a channel, coming from channels 1, 5 and 9.
class ArchiveTest : public testing::Test {
protected:
    ArchiveTest() {
        Project project = layouts::squareGrid(3, 1);
        addZone(project, "noon").demand = {1, 1, 1};
        job.problem = makeProblem(project);
        job.aim = Aim::GoalThenRetunes;
        job.request.previous = Plan{{1}, {5}, {9}};
        job.report = [this](double value, std::optional<int>) { reported.push_back(value); };
    }

    static std::vector<std::pair<double, int>> frontOf(const Archive& archive) {
        std::vector<std::pair<double, int>> front;
        for (const Archive::Entry& entry : archive.entries())
            front.emplace_back(entry.standing.value, entry.standing.retunes);
        return front;
    }

    Job job;
    std::vector<double> reported;
};

TEST_F(ArchiveTest, RefusesAPlanThatBreaksARule) {
    Archive archive(job);
    EXPECT_FALSE(archive.offer({{{1}, {1}, {2}}}));
    EXPECT_TRUE(archive.empty());
    EXPECT_TRUE(reported.empty());
}

TEST_F(ArchiveTest, KeepsOnlyTheFrontAndAnnouncesOnlyBetterPlans) {
    Archive archive(job);
    for (const Plan& plan : {Plan{{1}, {5}, {7}}, Plan{{1}, {5}, {9}}, Plan{{1}, {2}, {3}},
                             Plan{{1}, {5}, {3}}, Plan{{2}, {3}, {4}}})
        EXPECT_TRUE(archive.offer({plan}));
    EXPECT_THAT(frontOf(archive),
                testing::ElementsAre(std::pair(9.0, 0), std::pair(5.0, 1), std::pair(3.0, 2)));
    EXPECT_THAT(reported, testing::ElementsAre(7, 3));
    EXPECT_EQ(archive.best().standing.value, 3);
    EXPECT_EQ(archive.best(Prefer::Changes).standing.value, 9);
    EXPECT_EQ(archive.bestWithin(1).plans.front(), (Plan{{1}, {5}, {3}}));
}

TEST_F(ArchiveTest, PrefersServingDemandAndHasEnoughOnlyAtItsBounds) {
    job.bound = Bound{.value = 3};
    job.leastRetunes = 2;
    Archive archive(job);
    archive.offer({{{1}, {}, {}}});
    archive.offer({{{2}, {3}, {4}}});
    EXPECT_THAT(frontOf(archive), testing::ElementsAre(std::pair(3.0, 3)));
    EXPECT_FALSE(archive.hasEnough());
    archive.offer({{{1}, {2}, {3}}});
    EXPECT_TRUE(archive.hasEnough());
}

} // namespace
} // namespace retune::engine
