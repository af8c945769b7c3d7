// In any plan, the carriers of a set of cells, read from the lowest channel to the highest, form a path whose
// steps are at least as long as the gaps. So the shortest path through them all bounds the span, and so does
// its linear relaxation, which only counts the steps between each two cells.
#include "core/bounds/path_bound.h"

#include "core/base/phrase.h"
#include "core/bounds/goal_bounds.h"
#include "core/exact/glpk.h"

#include <algorithm>
#include <map>
#include <numeric>

namespace retune {
namespace {

class PathModel {
public:
    PathModel(const Network& network, std::span<const int> carriers, const std::vector<int>& cells) {
        const int count = sizeOf(cells);
        std::vector<std::vector<Term>> touching(count);
        std::vector<Term> ends;
        for (const int cell : cells)
            carriers_.push_back(carriers[cell]);
        for (int a = 0; a < count; ++a)
            for (int b = a; b < count; ++b) {
                const int most = a == b ? carriers_[a] - 1 : 2 * std::min(carriers_[a], carriers_[b]);
                const int steps =
                    model_.add({.cost = 1.0 * network.gap(cells[a], cells[b]), .highest = 1.0 * most});
                pairs_.emplace_back(a, b);
                touching[a].push_back({steps, a == b ? 2.0 : 1.0});
                if (a != b)
                    touching[b].push_back({steps});
            }
        for (int a = 0; a < count; ++a) {
            touching[a].push_back(ends.emplace_back(model_.add({.highest = 2})));
            model_.exactly(touching[a], 2 * carriers_[a]);
        }
        model_.exactly(ends, 2);
    }

    double shortestLength(WorkLimit& work) {
        constexpr int mostRounds = 8;
        Simplex simplex(model_);
        Relaxation relaxation = simplex.solve(work);
        double length = relaxation.bound;
        for (int round = 0; round < mostRounds && !work.exhausted() && forbidLoops(relaxation.values);
             ++round) {
            relaxation = simplex.solve(work);
            length = std::max(length, relaxation.bound);
        }
        return length;
    }

private:
    /// A path takes fewer steps inside a set of cells than the set has carriers. False when that holds.
    bool forbidLoops(const std::vector<double>& steps) {
        std::vector<int> part(carriers_.size());
        std::iota(part.begin(), part.end(), 0);
        for (int pair = 0; pair < sizeOf(pairs_); ++pair)
            if (steps[pair] > 1e-6)
                std::ranges::replace(part, int{part[pairs_[pair].first]}, int{part[pairs_[pair].second]});
        const int rowsBefore = model_.rowCount();
        for (int name = 0; name < sizeOf(part); ++name) {
            std::vector<Term> inside;
            double taken = 0;
            int carriers = 0;
            for (int pair = 0; pair < sizeOf(pairs_); ++pair) {
                const auto [a, b] = pairs_[pair];
                if (part[a] != name || part[b] != name)
                    continue;
                inside.push_back({pair});
                taken += steps[pair];
                carriers += a == b ? carriers_[a] : 0;
            }
            if (carriers > 0 && taken > carriers - 1 + 1e-6)
                model_.atMost(inside, carriers - 1);
        }
        return model_.rowCount() > rowsBefore;
    }

    std::vector<int> carriers_;
    /// The two cells of each of the first variables.
    std::vector<std::pair<int, int>> pairs_;
    LinearModel model_;
};

/// The cells of the set, then the outsiders with the widest gaps to it.
std::vector<int> cellsWorthToggling(const Network& network, std::span<const int> carriers,
                                    const std::vector<int>& cells) {
    constexpr int mostOutsiders = 8;
    std::map<int, int> ties;
    for (const int cell : cells)
        for (const auto& [other, gap] : network.conflicts(cell))
            if (carriers[other] > 0 && !std::ranges::binary_search(cells, other))
                ties[other] += gap * carriers[cell];
    std::vector<int> worth;
    worth.reserve(ties.size() + cells.size());
    for (const auto& [cell, tie] : ties)
        worth.push_back(cell);
    std::ranges::stable_sort(worth, std::greater(), [&](int cell) { return ties[cell]; });
    worth.resize(std::min(sizeOf(worth), mostOutsiders));
    worth.insert(worth.begin(), cells.begin(), cells.end());
    return worth;
}

} // namespace

Bound pathBound(const Network& network, std::span<const int> carriers, std::vector<int> cells,
                WorkLimit& work) {
    constexpr int mostCells = 40;
    if (cells.empty() || sizeOf(cells) > mostCells || work.exhausted())
        return {};
    double length = PathModel(network, carriers, cells).shortestLength(work);
    for (std::vector<int> base; base != cells;) {
        base = cells;
        for (const int cell : cellsWorthToggling(network, carriers, base)) {
            std::vector<int> changed = base;
            if (std::erase(changed, cell) == 0)
                changed.insert(std::ranges::lower_bound(changed, cell), cell);
            if (changed.empty() || work.exhausted())
                continue;
            if (const double other = PathModel(network, carriers, changed).shortestLength(work);
                other > length + 1e-6) {
                length = other;
                cells = std::move(changed);
            }
        }
    }
    const double span = roundedUp(length) + 1;
    return {span, cells, 0,
            phrase("In any order, the channels of these cells and the gaps between them take up {}.", span)};
}

} // namespace retune
