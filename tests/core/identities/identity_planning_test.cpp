#include "core/base/random.h"
#include "core/bounds/vertex_cover.h"
#include "core/planning/plan_order.h"
#include "tests/support/sector_networks.h"

#include <gtest/gtest.h>

#include <bit>
#include <map>
#include <numeric>

namespace retune {
namespace {

constexpr int tinyIdentityCases = 60;

/// Five or six cells and a few PCIs, so that every plan can be looked at.
Project tinyIdentities(Random& random) {
    Project project{.layout = LayoutKind::Free};
    const int pcis = random.between(4, 8);
    project.spectrum.band = Band::range(0, pcis - 1);
    project.rules.identities = {.modulus = random.between(3, 4)};
    project.livePlan.emplace();
    for (int cell = 0, cells = pcis > 5 ? 5 : 6; cell < cells; ++cell) {
        project.cells.push_back({.id = std::to_string(cell)});
        project.livePlan->push_back({random.below(pcis)});
        if (random.chance(0.1))
            project.cells.back().allowed = Band::range(1, 3);
        else if (cell == 0 && random.chance(0.3))
            project.cells.back().locked = project.livePlan->back();
        for (int other = 0; other < cell; ++other) {
            if (!random.chance(0.45))
                continue;
            project.rules.handovers.push_back({other, cell});
            if (random.chance(0.25))
                project.rules.identities->topNeighbours.push_back({other, cell});
        }
    }
    addZone(project, "all-day").demand.assign(project.cells.size(), 1);
    return project;
}

/// The clashes and the changes, or none if a rule is broken. It shares no code with the evaluator.
std::optional<std::pair<int, int>> judgeByHand(const Project& project, const std::vector<int>& pci) {
    const IdentityRules& rules = *project.rules.identities;
    std::pair<int, int> figures;
    // For each cell, a bit for each PCI of its neighbours.
    std::array<unsigned, 6> around{};
    for (const auto& [a, b] : project.rules.handovers) {
        if (pci[a] == pci[b] || (around[a] & 1U << pci[b]) != 0 || (around[b] & 1U << pci[a]) != 0)
            return std::nullopt;
        around[a] |= 1U << pci[b];
        around[b] |= 1U << pci[a];
        figures.first += (pci[a] - pci[b]) % rules.modulus == 0 ? 1 : 0;
    }
    for (const auto& [a, b] : rules.topNeighbours)
        if ((pci[a] - pci[b]) % rules.modulus == 0)
            return std::nullopt;
    for (int index = 0; index < project.cellCount(); ++index) {
        const Cell& cell = project.cells[index];
        if ((cell.allowed && !cell.allowed->contains(pci[index])) ||
            (!cell.locked.empty() && cell.locked[0] != pci[index]))
            return std::nullopt;
        figures.second += pci[index] == (*project.livePlan)[index][0] ? 0 : 1;
    }
    return figures;
}

/// The fewest clashes for each number of changes that a valid plan has.
std::map<int, int> trueIdentityFront(const Project& project) {
    const int pcis = sizeOf(project.spectrum.band.channels());
    std::map<int, int> front;
    for (std::vector<int> pci(project.cells.size()); pci.back() < pcis;) {
        if (const auto figures = judgeByHand(project, pci)) {
            int& least = front.try_emplace(figures->second, figures->first).first->second;
            least = std::min(least, figures->first);
        }
        ++pci[0];
        for (std::size_t digit = 0; digit + 1 < pci.size() && pci[digit] == pcis; ++digit) {
            pci[digit] = 0;
            ++pci[digit + 1];
        }
    }
    return front;
}

Result replanned(const Project& project, Prefer prefer, std::optional<int> budget = {}) {
    return carryOut(project,
                    {.scope = Scope::Zone,
                     .request = {.maxRetunes = budget, .threads = 1, .iterations = 20'000, .prefer = prefer},
                     .offersChoices = false})
        .result;
}

std::optional<std::pair<int, int>> judgeByHand(const Project& project, const Result& result) {
    std::vector<int> pci;
    for (const Channels& channels : result.plans.at(0))
        pci.push_back(channels.at(0));
    return judgeByHand(project, pci);
}

void expectTheBestPlans(const Project& project, const std::map<int, int>& front) {
    const auto best = std::ranges::min_element(front, {}, &std::pair<const int, int>::second);
    const auto [fewestChanges, theirClashes] = *front.begin();
    const Result forGoal = replanned(project, Prefer::Goal);
    EXPECT_EQ(judgeByHand(project, forGoal), std::pair(best->second, best->first));
    EXPECT_EQ(forGoal.value(), best->second);
    EXPECT_LE(forGoal.bound ? forGoal.bound->value : 0, best->second);

    const Result repair = replanned(project, Prefer::Changes);
    EXPECT_EQ(judgeByHand(project, repair), std::pair(theirClashes, fewestChanges));
    EXPECT_LE(repair.retuneBound.value().value, fewestChanges);

    const int within = front.contains(fewestChanges + 1) ? front.at(fewestChanges + 1) : theirClashes;
    const auto budgeted = judgeByHand(project, replanned(project, Prefer::Goal, fewestChanges + 1)).value();
    EXPECT_EQ(budgeted.first, std::min(within, theirClashes));
    EXPECT_LE(budgeted.second, fewestChanges + 1);
}

TEST(IdentityPlanning, EqualsBruteForceOnTinyNetworksAndNoBoundExceedsIt) {
    int solvable = 0;
    for (int seed = 0; seed < tinyIdentityCases; ++seed) {
        SCOPED_TRACE(seed);
        Random random(seed);
        const Project project = tinyIdentities(random);
        const std::map<int, int> front = trueIdentityFront(project);
        solvable += front.empty() ? 0 : 1;
        if (front.empty())
            EXPECT_FALSE(replanned(project, Prefer::Goal).succeeded());
        else
            expectTheBestPlans(project, front);
    }
    EXPECT_GT(solvable, tinyIdentityCases / 2);
}

TEST(IdentityPlanning, TheSmallestCoverEqualsBruteForce) {
    constexpr int cells = 11;
    for (int seed = 0; seed < 40; ++seed) {
        Random random(seed);
        std::vector<CellPair> pairs;
        for (int pair = 0; pair < cells * cells; ++pair)
            if (pair / cells < pair % cells && random.chance(0.3))
                pairs.push_back({pair / cells, pair % cells});
        const auto covers = [&](unsigned set) {
            return std::ranges::all_of(
                pairs, [&](CellPair pair) { return (set & (1U << pair.a | 1U << pair.b)) != 0; });
        };
        int least = cells;
        for (unsigned set = 0; set < 1U << cells; ++set)
            least = covers(set) ? std::min(least, std::popcount(set)) : least;
        const VertexCover cover = smallestCover(cells, pairs);
        EXPECT_EQ(cover.leastSize, least);
        EXPECT_EQ(sizeOf(cover.cells), least);
        EXPECT_TRUE(covers(std::accumulate(cover.cells.begin(), cover.cells.end(), 0U,
                                           [](unsigned set, int cell) { return set | 1U << cell; })));
    }
}

TEST(IdentityPlanning, TheSectorsOfASiteShareOneGroupWhenAsked) {
    Project project = test::sectorNetwork({.middle = {50, 8}, .sites = 16, .isLte = true});
    project.rules.identities->oneGroupPerSite = true;
    (*project.livePlan)[0] = {((*project.livePlan)[0][0] + 30) % 504};
    const Result result = replanned(project, Prefer::Goal);
    ASSERT_TRUE(result.succeeded());
    for (int cell = 0; cell < project.cellCount(); ++cell)
        EXPECT_EQ(result.plans[0][cell][0] / 3, result.plans[0][cell - cell % 3][0] / 3) << cell;
}

TEST(IdentityPlanning, AFreshPlanDoesNotReuseAPciWhileOthersAreFree) {
    const Project project = test::sectorNetwork({.middle = {50, 8}, .sites = 25, .isLte = true});
    const Result result = carryOut(project, {.scope = Scope::Zone,
                                             .start = Start::Nothing,
                                             .request = {.threads = 1, .iterations = 200'000}})
                              .result;
    ASSERT_TRUE(result.succeeded());
    std::map<int, int> users;
    for (const Channels& channels : result.plans[0])
        EXPECT_EQ(++users[channels.at(0)], 1);
}

} // namespace
} // namespace retune
