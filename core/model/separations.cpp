#include "core/model/separations.h"

#include "core/base/error.h"
#include "core/base/limits.h"
#include "core/base/random.h"

#include <algorithm>
#include <cmath>

namespace retune {
namespace {

GridIndex indexOfGrid(const Project& project) {
    GridIndex grid;
    for (int cell = 0; cell < project.cellCount(); ++cell)
        grid.add(project.cells[cell].at, cell);
    return grid;
}

/// Buildings stop a signal: it runs along an unbroken street, or round one corner to the next cell.
bool reachesAlongStreets(const GridIndex& grid, GridPoint from, GridPoint offset, int reuseSteps) {
    const int steps = reuseDistance(LayoutKind::Streets, offset);
    if (offset.x != 0 && offset.y != 0)
        return steps == 2 && reuseSteps > 1;
    if (steps >= reuseSteps)
        return false;
    for (int step = 1; step < steps; ++step)
        if (!grid.cellAt(from + GridPoint{offset.x * step / steps, offset.y * step / steps}))
            return false;
    return true;
}

void addReuseGaps(const Project& project, std::vector<PairGap>& gaps) {
    const Rules& rules = project.rules;
    const bool hex = project.layout == LayoutKind::Hex;
    const int tooClose = hex ? rules.clusterSize : rules.reuseSteps;
    const int reach = hex ? static_cast<int>(std::sqrt(tooClose * 4.0 / 3)) : tooClose;
    const GridIndex grid = project.layout == LayoutKind::Streets ? indexOfGrid(project) : GridIndex();
    const auto offsetOf = [&](int a, int b) { return project.cells[b].at - project.cells[a].at; };
    const auto covers = [&](int a, int b) {
        const GridPoint offset = offsetOf(a, b);
        if (std::max(std::abs(offset.x), std::abs(offset.y)) > reach)
            return false;
        return project.layout == LayoutKind::Streets
                   ? reachesAlongStreets(grid, project.cells[a].at, offset, tooClose)
                   : reuseDistance(project.layout, offset) < tooClose;
    };
    forEachCoveredPair(project, reach, covers, [&](int a, int b) {
        gaps.push_back({a, b, reuseDistance(project.layout, offsetOf(a, b)) == 1 ? rules.adjacent : 1});
        requireFewPairs(gaps.size());
    });
}

void addCoSiteGaps(const Project& project, std::vector<PairGap>& gaps) {
    std::map<std::string_view, std::vector<int>> sites;
    for (int cell = 0; cell < project.cellCount(); ++cell)
        if (!project.cells[cell].site.empty())
            sites[project.cells[cell].site].push_back(cell);
    for (const auto& [site, cells] : sites) {
        requireFewPairs(gaps.size() + cells.size() * (cells.size() - 1) / 2);
        for (int first = 0; first < sizeOf(cells); ++first)
            for (int second = first + 1; second < sizeOf(cells); ++second)
                gaps.push_back({cells[first], cells[second], project.rules.coSite});
    }
}

} // namespace

void requireFewPairs(std::size_t pairs) {
    if (pairs > static_cast<std::size_t>(limits::cellPairs))
        reject(
            "the rules cover more than {} pairs of cells; shorten their reach, or plan the network in parts",
            limits::cellPairs);
}

void forEachNearPair(const Project& project, int reach, const std::function<void(int a, int b)>& visit) {
    const int cells = project.cellCount();
    if (4.0 * reach * reach > cells) {
        for (int a = 0; a < cells; ++a)
            for (int b = a + 1; b < cells; ++b)
                visit(a, b);
        return;
    }
    const GridIndex grid = indexOfGrid(project);
    for (int a = 0; a < cells; ++a)
        for (int y = 0; y <= reach; ++y)
            for (int x = y == 0 ? 1 : -reach; x <= reach; ++x)
                if (const auto b = grid.cellAt(project.cells[a].at + GridPoint{x, y}))
                    visit(a, *b);
}

void forEachCoveredPair(const Project& project, int reach, const std::function<bool(int a, int b)>& covers,
                        const std::function<void(int a, int b)>& visit) {
    const int cells = project.cellCount();
    if (cells * std::min(cells / 2.0, 2.0 * reach * (reach + 1)) > limits::cellPairs) {
        constexpr int samples = 32;
        Random random(1);
        std::size_t partners = 0;
        for (int sample = 0; sample < samples; ++sample)
            for (int a = random.below(cells), b = 0; b < cells; ++b)
                partners += a != b && covers(a, b) ? 1 : 0;
        // Two thirds of the estimate: nearer the limit, only the true count decides.
        requireFewPairs(partners * cells / samples / 3);
    }
    forEachNearPair(project, reach, [&](int a, int b) {
        if (covers(a, b))
            visit(a, b);
    });
}

std::vector<PairGap> separationsOf(const Project& project) {
    std::vector<PairGap> gaps;
    if (project.layout != LayoutKind::Free)
        addReuseGaps(project, gaps);
    if (project.rules.coSite > 0)
        addCoSiteGaps(project, gaps);
    // The last entry for a pair counts: the widest of the general rules, unless an exception follows.
    std::ranges::sort(gaps, {}, &PairGap::gap);
    gaps.insert(gaps.end(), project.rules.pairs.begin(), project.rules.pairs.end());
    for (PairGap& pair : gaps)
        if (pair.a > pair.b)
            std::swap(pair.a, pair.b);
    const auto cellsOf = [](const PairGap& pair) { return std::pair(pair.a, pair.b); };
    std::ranges::stable_sort(gaps, {}, cellsOf);

    std::vector<PairGap> binding;
    for (std::size_t index = 0; index < gaps.size(); ++index) {
        const PairGap& pair = gaps[index];
        const bool replaced = index + 1 < gaps.size() && cellsOf(gaps[index + 1]) == cellsOf(pair);
        if (!replaced && pair.a != pair.b && pair.gap > 0)
            binding.push_back(pair);
    }
    return binding;
}

} // namespace retune
