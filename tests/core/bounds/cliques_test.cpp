#include "core/bounds/cliques.h"

#include "core/model/layouts.h"
#include "tests/support/random_projects.h"

#include <gmock/gmock.h>

#include <set>

namespace retune {
namespace {

bool allConflict(const Network& network, const Clique& cells, int leastGap = 1) {
    for (const int a : cells)
        for (const int b : cells)
            if (a < b && network.gap(a, b) < leastGap)
                return false;
    return true;
}

std::vector<Clique> everyClique(const Network& network, int leastGap = 1) {
    std::vector<Clique> cliques = {{}};
    for (int cell = 0; cell < network.cellCount(); ++cell)
        for (Clique clique : std::vector(cliques)) {
            clique.push_back(cell);
            if (allConflict(network, clique, leastGap))
                cliques.push_back(clique);
        }
    return cliques;
}

/// All pairs conflict but cells 2n and 2n + 1, so there are 2^(cells / 2) maximal cliques.
Network cocktailParty(int cells) {
    Project project = layouts::squareGrid(cells, 1);
    project.rules.reuseSteps = 0;
    for (int a = 0; a < cells; ++a)
        for (int b = a + 1; b < cells; ++b)
            project.rules.pairs.push_back({a, b, a / 2 == b / 2 ? 0 : 1});
    return Network(project);
}

TEST(Cliques, AreThoseOfBruteForce) {
    for (int seed = 0; seed < 40; ++seed) {
        Random random(seed);
        const Network network(test::randomProject(random, {.cells = 9}));
        const std::vector<Clique> all = everyClique(network);
        std::vector<Clique> maximal;
        std::ranges::copy_if(all, std::back_inserter(maximal), [&](const Clique& clique) {
            return std::ranges::count_if(
                       all, [&](const Clique& other) { return std::ranges::includes(other, clique); }) == 1;
        });
        const Cliques found = maximalCliques(network);
        EXPECT_TRUE(found.complete);
        EXPECT_THAT(found.list, testing::UnorderedElementsAreArray(maximal)) << seed;
    }
}

TEST(Cliques, TheHeaviestIsThatOfBruteForce) {
    for (int seed = 0; seed < 100; ++seed) {
        Random random(seed);
        const Network network(test::randomProject(random, {.cells = 11}));
        std::vector<int> weights(network.cellCount());
        std::ranges::generate(weights, [&] { return random.below(20); });
        const int leastGap = 1 + seed % 2;
        int heaviest = 0;
        for (const Clique& clique : everyClique(network, leastGap))
            heaviest = std::max(heaviest, weightOf(clique, weights));
        const Clique found = heaviestClique(network, weights, leastGap);
        EXPECT_TRUE(allConflict(network, found, leastGap));
        EXPECT_EQ(weightOf(found, weights), heaviest) << seed;
    }
}

TEST(Cliques, TooManyToListStillCoverEveryConflict) {
    const Network network = cocktailParty(60);
    EXPECT_FALSE(maximalCliques(network).complete);
    std::set<std::pair<int, int>> covered;
    for (const Clique& clique : coveringCliques(network)) {
        EXPECT_TRUE(allConflict(network, clique));
        for (const int a : clique)
            for (const int b : clique)
                covered.emplace(a, b);
    }
    EXPECT_EQ(covered.size(), 60 * 59);
    EXPECT_EQ(heaviestClique(network, std::vector(60, 1)).size(), 30);
}

TEST(Cliques, TheLargestOnAHexGridIsOneCluster) {
    for (const int clusterSize : {3, 4, 7, 12, 19}) {
        Project project = layouts::hexBlock(12, 12);
        project.rules.clusterSize = clusterSize;
        const Cliques cliques = maximalCliques(Network(project));
        EXPECT_TRUE(cliques.complete) << clusterSize;
        EXPECT_EQ(std::ranges::max(cliques.list, {}, &Clique::size).size(), clusterSize);
    }
}

} // namespace
} // namespace retune
