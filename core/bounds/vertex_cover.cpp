// Solves each connected part by itself, as the largest set of cells that may stay out of the cover: a maximum
// independent set. The bound is a greedy partition into cliques, each of which can spare only one cell.
#include "core/bounds/vertex_cover.h"

#include "core/base/numbers.h"
#include "core/base/sorting.h"

#include <cstdint>
#include <numeric>
#include <utility>

namespace retune {
namespace {

class CoverSearch {
public:
    CoverSearch(int cellCount, const std::vector<CellPair>& pairs) : partners_(cellCount), marks_(cellCount) {
        for (const auto& [a, b] : pairs) {
            partners_[a].push_back(b);
            partners_[b].push_back(a);
        }
        for (std::vector<int>& list : partners_)
            sortWithoutRepeats(list);
    }

    VertexCover run(const std::vector<int>& order) {
        std::vector<int> rank(partners_.size());
        for (int place = 0; place < sizeOf(rank); ++place)
            rank[order.empty() ? place : order[place]] = place;
        VertexCover cover;
        std::vector<bool> seen(partners_.size());
        for (int first = 0; first < sizeOf(partners_); ++first) {
            if (seen[first] || partners_[first].empty())
                continue;
            std::vector<int> part = partFrom(first, seen);
            // Cells with few partners are the likeliest to stay out.
            std::ranges::sort(part, {},
                              [&](int cell) { return std::pair(partners_[cell].size(), -rank[cell]); });
            solve(part, cover);
        }
        std::ranges::sort(cover.cells);
        return cover;
    }

private:
    /// Steps for each cell of a part, and the largest part that is searched.
    static constexpr std::int64_t workPerCell = 5'000;
    static constexpr int mostCellsToSearch = 300;

    std::vector<int> partFrom(int first, std::vector<bool>& seen) const {
        std::vector<int> part = {first};
        seen[first] = true;
        for (std::size_t next = 0; next < part.size(); ++next)
            for (const int other : partners_[part[next]])
                if (!seen[other]) {
                    seen[other] = true;
                    part.push_back(other);
                }
        return part;
    }

    void solve(const std::vector<int>& part, VertexCover& cover) {
        best_ = greedySet(part);
        int most = cliquesIn(part);
        workLeft_ = sizeOf(part) <= mostCellsToSearch ? workPerCell * sizeOf(part) : -1;
        std::vector<int> chosen;
        if (sizeOf(best_) < most)
            branch(part, chosen);
        if (workLeft_ >= 0)
            most = sizeOf(best_);
        cover.leastSize += sizeOf(part) - most;
        std::ranges::sort(best_);
        std::ranges::copy_if(part, std::back_inserter(cover.cells),
                             [&](int cell) { return !std::ranges::binary_search(best_, cell); });
    }

    std::vector<int> greedySet(const std::vector<int>& cells) {
        std::vector<int> set;
        ++mark_;
        for (const int cell : cells) {
            if (marks_[cell] == mark_)
                continue;
            set.push_back(cell);
            for (const int other : partners_[cell])
                marks_[other] = mark_;
        }
        return set;
    }

    bool arePaired(int a, int b) const { return std::ranges::binary_search(partners_[a], b); }

    int cliquesIn(const std::vector<int>& cells) {
        ++mark_;
        for (const int cell : cells)
            marks_[cell] = mark_;
        int cliques = 0;
        std::vector<int> clique;
        for (const int cell : cells) {
            if (std::exchange(marks_[cell], 0) != mark_)
                continue;
            ++cliques;
            clique.clear();
            workLeft_ -= sizeOf(partners_[cell]) + 1;
            for (const int other : partners_[cell])
                if (marks_[other] == mark_ &&
                    std::ranges::all_of(clique, [&](int member) { return arePaired(member, other); })) {
                    clique.push_back(other);
                    marks_[other] = 0;
                }
        }
        return cliques;
    }

    /// Some largest set has the first open cell or one of its partners.
    void branch(std::vector<int> open, std::vector<int>& chosen) {
        if (chosen.size() > best_.size())
            best_ = chosen;
        if (open.empty())
            return;
        std::vector<int> candidates = {open.front()};
        std::ranges::copy_if(open, std::back_inserter(candidates),
                             [&](int cell) { return arePaired(open.front(), cell); });
        // A cell with one open partner is never worse than that partner.
        candidates.resize(candidates.size() == 2 ? 1 : candidates.size());
        for (const int cell : candidates) {
            if (workLeft_ < 0 || sizeOf(chosen) + cliquesIn(open) <= sizeOf(best_))
                return;
            std::erase(open, cell);
            std::vector<int> rest = open;
            std::erase_if(rest, [&](int other) { return arePaired(cell, other); });
            chosen.push_back(cell);
            branch(std::move(rest), chosen);
            chosen.pop_back();
        }
    }

    std::vector<std::vector<int>> partners_;
    std::vector<std::int64_t> marks_;
    std::int64_t mark_ = 0;
    std::vector<int> best_;
    std::int64_t workLeft_ = 0;
};

} // namespace

VertexCover smallestCover(int cellCount, const std::vector<CellPair>& pairs, const std::vector<int>& order) {
    return CoverSearch(cellCount, pairs).run(order);
}

} // namespace retune
