#include "core/bounds/identity_bounds.h"

#include "core/base/phrase.h"
#include "core/base/sorting.h"
#include "core/bounds/vertex_cover.h"

#include <fmt/format.h>

namespace retune {
namespace {

std::vector<int> topNeighboursOf(const Network& network, int cell) {
    std::vector<int> others;
    for (const Tie& tie : network.ties(cell))
        if (tie.modulus > 0)
            others.push_back(tie.cell);
    return others;
}

/// The pairs that share a residue when so many cells are spread evenly over the residues.
int leastEqualPairs(int cells, int residues) {
    const int each = cells / residues;
    return residues * each * (each - 1) / 2 + (cells % residues) * each;
}

std::string namesOf(const Network& network, const std::vector<int>& cells) {
    constexpr int mostNamed = 8;
    std::vector<std::string_view> ids;
    for (const int cell : std::span(cells).first(std::min(mostNamed, sizeOf(cells))))
        ids.emplace_back(network.id(cell));
    return fmt::format("{}{}", fmt::join(ids, ", "), sizeOf(cells) > mostNamed ? ", …" : "");
}

} // namespace

std::vector<std::vector<int>> crowdedSets(const Network& network) {
    std::vector<std::vector<int>> top(network.cellCount());
    for (int cell = 0; cell < network.cellCount(); ++cell)
        top[cell] = topNeighboursOf(network, cell);
    std::vector<std::vector<int>> sets;
    std::vector<bool> isTaken(top.size());
    const auto grownFrom = [&](int first, int second) {
        std::vector<int> set = {first, second};
        for (const int other : top[first])
            if (!isTaken[other] && std::ranges::all_of(set, [&](int member) {
                    return std::ranges::binary_search(top[member], other);
                }))
                set.push_back(other);
        return set;
    };
    for (int cell = 0; cell < network.cellCount(); ++cell) {
        for (const int other : top[cell]) {
            if (isTaken[cell] || isTaken[other] || sizeOf(top[cell]) < network.modulus())
                continue;
            std::vector<int> set = grownFrom(cell, other);
            if (sizeOf(set) <= network.modulus())
                continue;
            std::ranges::sort(set);
            for (const int member : set)
                isTaken[member] = true;
            sets.push_back(std::move(set));
        }
    }
    return sets;
}

std::optional<Bound> unavoidableTopClashes(const Network& network) {
    const std::vector<std::vector<int>> sets = crowdedSets(network);
    if (sets.empty())
        return std::nullopt;
    Bound bound;
    for (const std::vector<int>& set : sets) {
        bound.value += leastEqualPairs(sizeOf(set), network.modulus());
        bound.cells.insert(bound.cells.end(), set.begin(), set.end());
    }
    std::ranges::sort(bound.cells);
    bound.reason =
        phrase("The {} cells {} are all top neighbours of each other, and there are only {} "
               "residues mod {}, so no plan is free of top clashes.",
               sets.front().size(), namesOf(network, sets.front()), network.modulus(), network.modulus());
    if (sets.size() > 1)
        bound.reason += ' ' + phrase("There are {} such sets of cells, and they force {} top clashes.",
                                     sets.size(), bound.value);
    return bound;
}

std::optional<int> keepablePci(const Network& network, const Plan& plan, int cell) {
    if (plan[cell].empty())
        return std::nullopt;
    const int pci = plan[cell].front();
    if (const auto lock = network.locked(cell); !lock.empty())
        return lock.front() == pci ? std::optional(pci) : std::nullopt;
    const auto meetsLock = [&](const Tie& tie) {
        const auto lock = network.locked(tie.cell);
        return tie.modulus == 0 && !lock.empty() && lock.front() == pci;
    };
    if (!network.allows(cell, pci) || std::ranges::any_of(network.ties(cell), meetsLock))
        return std::nullopt;
    return pci;
}

Bound identityChangesBound(const Network& network, const Plan& previous) {
    Bound bound;
    std::vector<std::optional<int>> kept(network.cellCount());
    for (int cell = 0; cell < network.cellCount(); ++cell) {
        kept[cell] = keepablePci(network, previous, cell);
        if (!kept[cell] && !previous[cell].empty())
            bound.cells.push_back(cell);
    }
    // A top clash within a crowded set may have to stay, and so may any fault between two locks.
    std::vector<int> crowdOf(kept.size(), -1);
    for (const std::vector<int>& set : crowdedSets(network))
        for (const int cell : set)
            crowdOf[cell] = set.front();
    std::vector<CellPair> faults;
    const auto addFault = [&](int a, int b) {
        if (network.locked(a).empty() || network.locked(b).empty())
            faults.push_back({a, b});
    };
    for (int cell = 0; cell < network.cellCount(); ++cell) {
        if (!kept[cell])
            continue;
        for (const Tie& tie : network.ties(cell))
            if (cell < tie.cell && kept[tie.cell] &&
                (tie.modulus == 0 || crowdOf[cell] < 0 || crowdOf[cell] != crowdOf[tie.cell]) &&
                tie.between(0, 0).isBrokenBy(std::abs(*kept[cell] - *kept[tie.cell])))
                addFault(cell, tie.cell);
        for (const int mate : network.blockMates(cell))
            if (kept[mate] && *kept[mate] / network.blockSize() < *kept[cell] / network.blockSize())
                addFault(cell, mate);
    }
    const VertexCover cover = smallestCover(network.cellCount(), faults);
    bound.value = sizeOf(bound.cells) + cover.leastSize;
    bound.cells.insert(bound.cells.end(), cover.cells.begin(), cover.cells.end());
    sortWithoutRepeats(bound.cells);
    bound.reason =
        bound.value > 0
            ? phrase("A cell whose PCI is not allowed must change, and so must one cell of each pair "
                     "that breaks a rule. These cells are the smallest such choice that was found. A plan "
                     "may change others instead.")
            : phrase("Nothing was found that forces a retune.");
    return bound;
}

} // namespace retune
