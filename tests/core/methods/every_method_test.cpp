#include "core/base/error.h"
#include "core/methods/published.h"
#include "core/model/layouts.h"
#include "core/solver/solve.h"
#include "tests/support/rule_mixes.h"

#include <gmock/gmock.h>

namespace retune {
namespace {

/// A request that is quick, repeats, and starts no child process.
Request briefRequest(const Method& method) {
    Request request{.method = method.name, .threads = 1, .iterations = 12};
    if (std::ranges::count(method.settings, "solver", &Setting::key) > 0)
        request.settings["solver"] = "glpk";
    return request;
}

DemandUnit unitFor(const Method& method) {
    return method.goals.front() == Goal::Blocking ? DemandUnit::Erlangs : DemandUnit::Channels;
}

/// A day that every method fits.
Project smallHexDay(const Method& method, double mostDemand, int channels) {
    Project project = layouts::hexBlock(3, 3);
    project.rules.clusterSize = 3;
    project.spectrum.band = Band::range(1, channels);
    Random random(1);
    for (const char* name : {"day", "night"})
        for (double& demand : addZone(project, name, unitFor(method)).demand)
            demand = std::ceil(mostDemand * random.unit());
    return project;
}

class PublishedMethod : public testing::TestWithParam<std::string> {
protected:
    const Method method = methodNamed(GetParam());
};

TEST_P(PublishedMethod, GivesAValidPlanOrRefusesWithAReason) {
    int planned = 0;
    for (int seed = 0; seed < 120; ++seed) {
        SCOPED_TRACE(seed);
        Random random(seed);
        test::Recipe recipe = test::mixOfRules(random, 6, random.pick(std::array{0, 5, 12, 12}));
        recipe.zones = 1 + seed % 2;
        recipe.mostDemand = 4;
        recipe.widestGap = seed % 3 == 0 ? 1 : recipe.widestGap;
        recipe.erlangs = unitFor(method) == DemandUnit::Erlangs && recipe.channels > 0;
        Project project = test::randomProject(random, recipe);
        if (method.name == "policy") {
            project.layout = LayoutKind::Hex;
            project.rules.clusterSize = recipe.locks ? 1 : 3;
        }
        const Problem problem = makeProblem(project);
        if (const auto reason = method.refusal(problem)) {
            EXPECT_FALSE(reason->empty());
            EXPECT_THROW(solve(problem, briefRequest(method)), InputError);
            continue;
        }
        const Result result = solve(problem, briefRequest(method));
        ASSERT_TRUE(result.hasPlans());
        EXPECT_EQ(result.score.violations, 0);
        EXPECT_EQ(result.score.surplus, 0);
        // Only the end of a band can leave demand unserved.
        EXPECT_TRUE(result.succeeded() || recipe.channels > 0);
        EXPECT_TRUE(!result.succeeded() || result.value() >= result.bound->value);
        ++planned;
    }
    EXPECT_GE(planned, 10);
}

TEST_P(PublishedMethod, RepeatsWithTheSameSeed) {
    const Problem problem = makeProblem(smallHexDay(method, 5, 20));
    const Result first = solve(problem, briefRequest(method));
    EXPECT_TRUE(first.succeeded());
    EXPECT_EQ(first.plans, solve(problem, briefRequest(method)).plans);
}

TEST_P(PublishedMethod, CopesWithNoDemandOneChannelAndNoCells) {
    const Result idle = solve(makeProblem(smallHexDay(method, 0, 5)), briefRequest(method));
    EXPECT_TRUE(idle.succeeded());
    EXPECT_EQ(idle.score.channels, 0);

    Project project = smallHexDay(method, 3, 1);
    const Result narrow = solve(makeProblem(project), briefRequest(method));
    EXPECT_EQ(narrow.score.channels, 1);
    EXPECT_EQ(narrow.score.violations, 0);

    eraseCells(project, {0, 1, 2, 3, 4, 5, 6, 7, 8});
    EXPECT_TRUE(solve(makeProblem(project), briefRequest(method)).succeeded());
}

TEST_P(PublishedMethod, DoesNothingOnceStopped) {
    std::stop_source stop;
    stop.request_stop();
    const Result result =
        solve(makeProblem(smallHexDay(method, 5, 20)), {.method = method.name}, stop.get_token());
    EXPECT_EQ(result.stop, StopReason::Interrupted);
    EXPECT_EQ(result.score.channels, 0);
}

std::vector<std::string> publishedNames() {
    std::vector<std::string> names;
    for (const Method& method : publishedMethods())
        names.push_back(method.name);
    return names;
}

INSTANTIATE_TEST_SUITE_P(Methods, PublishedMethod, testing::ValuesIn(publishedNames()), [](const auto& test) {
    std::string name = test.param;
    std::ranges::replace(name, '-', '_');
    return name;
});

} // namespace
} // namespace retune
