#include "core/bounds/cliques.h"

#include "core/bounds/heaviest_clique.h"

#include <algorithm>
#include <numeric>

namespace retune {
namespace {

/// Enough for any grid, and for a tenth of a second in a small dense network.
std::int64_t cliqueWorkFor(const Network& network) {
    return 6'000'000 + std::int64_t{12'000} * network.cellCount();
}

/// Cuts the conflicts among a few cells out of the network.
class Subgraphs {
public:
    explicit Subgraphs(const Network& network) : network_(network), vertexOf_(network.cellCount(), -1) {}

    BitGraph among(const std::vector<int>& cells, int leastGap, WorkLimit& work) {
        BitGraph graph(cells.size(), BitSet(sizeOf(cells)));
        for (int vertex = 0; vertex < sizeOf(cells); ++vertex)
            vertexOf_[cells[vertex]] = vertex;
        for (int vertex = 0; vertex < sizeOf(cells); ++vertex) {
            const auto conflicts = network_.conflicts(cells[vertex]);
            if (!work.spend(10 + sizeOf(conflicts) / 2))
                break;
            for (const auto& [other, gap] : conflicts)
                if (vertexOf_[other] >= 0 && gap >= leastGap)
                    graph[vertex].insert(vertexOf_[other]);
        }
        for (const int cell : cells)
            vertexOf_[cell] = -1;
        return graph;
    }

private:
    const Network& network_;
    std::vector<int> vertexOf_;
};

/// Bron and Kerbosch's enumeration with a pivot, of the cliques whose lowest cell is the given one.
struct CliqueListing {
    const std::vector<int>& cells;
    const BitGraph& graph;
    WorkLimit& work;
    std::vector<Clique>& found;
    Clique chosen;

    void extend(BitSet candidates, BitSet excluded) {
        int pivot = -1;
        int mostCovered = -1;
        const auto consider = [&](int vertex) {
            work.spend(candidates.wordCount());
            if (const int covered = graph[vertex].countCommon(candidates); covered > mostCovered) {
                mostCovered = covered;
                pivot = vertex;
            }
        };
        excluded.forEach(consider);
        candidates.forEach(consider);
        if (pivot < 0) {
            std::ranges::sort(found.emplace_back(chosen));
            work.spend(10 * sizeOf(chosen));
            return;
        }
        BitSet branches = candidates;
        branches -= graph[pivot];
        branches.forEach([&](int vertex) {
            if (!work.spend(20))
                return;
            chosen.push_back(cells[vertex]);
            extend(BitSet(candidates) &= graph[vertex], BitSet(excluded) &= graph[vertex]);
            chosen.pop_back();
            candidates.erase(vertex);
            excluded.insert(vertex);
        });
    }
};

/// Adds each of the candidates, in their order, that conflicts with all cells taken so far.
Clique greedyClique(const Network& network, int seed, std::vector<int> candidates, int leastGap) {
    Clique clique = {seed};
    while (!candidates.empty()) {
        const int taken = clique.emplace_back(candidates.front());
        std::erase_if(candidates,
                      [&](int cell) { return cell == taken || network.gap(taken, cell) < leastGap; });
    }
    std::ranges::sort(clique);
    return clique;
}

std::vector<int> conflictingCells(const Network& network, int cell) {
    std::vector<int> cells;
    for (const Neighbour& neighbour : network.conflicts(cell))
        cells.push_back(neighbour.cell);
    return cells;
}

void coverEveryCell(const Network& network, std::vector<Clique>& cliques, const Deadline& deadline) {
    std::vector<bool> covered(network.cellCount());
    const auto cover = [&](const Clique& clique) {
        for (const int cell : clique)
            covered[cell] = true;
    };
    std::ranges::for_each(cliques, cover);
    for (int cell = 0; cell < network.cellCount() && !deadline.passed(); ++cell)
        if (!covered[cell])
            cover(cliques.emplace_back(greedyClique(network, cell, conflictingCells(network, cell), 1)));
}

} // namespace

int weightOf(const Clique& clique, std::span<const int> weights) {
    return std::accumulate(clique.begin(), clique.end(), 0,
                           [&](int sum, int cell) { return sum + weights[cell]; });
}

Cliques maximalCliques(const Network& network, const Deadline& deadline) {
    Cliques cliques;
    Subgraphs subgraphs(network);
    std::int64_t workLeft = cliqueWorkFor(network);
    for (int cell = 0; cell < network.cellCount(); ++cell) {
        // A cell may overdraw its even share, but not starve the cells after it.
        const std::int64_t share = workLeft / std::max(1, (network.cellCount() - cell) / 3);
        WorkLimit work(share, deadline);
        const std::vector<int> cells = conflictingCells(network, cell);
        const BitGraph graph = subgraphs.among(cells, 1, work);
        BitSet later(sizeOf(cells));
        BitSet earlier(sizeOf(cells));
        for (int vertex = 0; vertex < sizeOf(cells); ++vertex)
            (cells[vertex] > cell ? later : earlier).insert(vertex);
        if (!work.exhausted())
            CliqueListing{cells, graph, work, cliques.list, {cell}}.extend(later, earlier);
        workLeft -= share - work.left();
        cliques.complete = cliques.complete && !work.exhausted();
        if (work.exhausted() && deadline.passed())
            break;
    }
    if (!cliques.complete)
        coverEveryCell(network, cliques.list, deadline);
    return cliques;
}

std::vector<Clique> coveringCliques(const Network& network, const Deadline& deadline) {
    std::vector<Clique> candidates = maximalCliques(network, deadline).list;
    std::ranges::stable_sort(candidates, std::greater(), &Clique::size);
    // For each cell, the later cells that it conflicts with and shares no chosen clique with.
    std::vector<std::vector<int>> uncovered(network.cellCount());
    for (int cell = 0; cell < network.cellCount(); ++cell) {
        uncovered[cell] = conflictingCells(network, cell);
        std::erase_if(uncovered[cell], [&](int other) { return other < cell; });
    }
    std::vector<Clique> cover;
    std::vector<bool> inClique(network.cellCount());
    const auto offer = [&](Clique clique) {
        std::size_t covered = 0;
        for (const int cell : clique)
            inClique[cell] = true;
        for (const int cell : clique)
            covered += std::erase_if(uncovered[cell], [&](int other) { return inClique[other]; });
        for (const int cell : clique)
            inClique[cell] = false;
        if (covered > 0 || clique.size() == 1)
            cover.push_back(std::move(clique));
    };
    for (auto clique = candidates.begin(); clique != candidates.end() && !deadline.passed(); ++clique)
        offer(std::move(*clique));
    for (int cell = 0; cell < network.cellCount(); ++cell)
        while (!uncovered[cell].empty() && !deadline.passed())
            offer(greedyClique(network, cell, uncovered[cell], 1));
    return cover;
}

Clique heaviestClique(const Network& network, std::span<const int> weights, int leastGap,
                      const Deadline& deadline) {
    // Cells in heavy surroundings go first. Once a cell is searched, the later searches leave it out.
    std::vector<int> around(weights.begin(), weights.end());
    std::vector<int> order;
    for (int cell = 0; cell < network.cellCount(); ++cell) {
        if (weights[cell] <= 0)
            continue;
        order.push_back(cell);
        for (const auto& [other, gap] : network.conflicts(cell))
            around[cell] += gap >= leastGap ? weights[other] : 0;
    }
    std::ranges::stable_sort(order, std::greater(), [&](int cell) { return around[cell]; });

    Clique best;
    int bestWeight = 0;
    const auto offer = [&](Clique clique) {
        if (const int weight = weightOf(clique, weights); weight > bestWeight) {
            bestWeight = weight;
            best = std::move(clique);
        }
    };
    std::vector<bool> searched(network.cellCount());
    Subgraphs subgraphs(network);
    WorkLimit work(cliqueWorkFor(network), deadline);
    for (const int cell : order) {
        searched[cell] = true;
        std::vector<int> cells;
        for (const auto& [other, gap] : network.conflicts(cell))
            if (gap >= leastGap && weights[other] > 0 && !searched[other])
                cells.push_back(other);
        if (weights[cell] + weightOf(cells, weights) <= bestWeight)
            continue;
        std::ranges::stable_sort(cells, std::greater(), [&](int other) { return weights[other]; });
        if (best.empty())
            offer(greedyClique(network, cell, cells, leastGap));
        std::vector<double> localWeights(cells.size());
        std::ranges::transform(cells, localWeights.begin(), [&](int other) { return weights[other]; });
        const BitGraph graph = subgraphs.among(cells, leastGap, work);
        Clique clique = {cell};
        for (const int vertex : heaviestCliqueOf(graph, localWeights, bestWeight - weights[cell], work))
            clique.push_back(cells[vertex]);
        offer(std::move(clique));
        if (work.exhausted())
            break;
    }
    std::ranges::sort(best);
    return best;
}

} // namespace retune
