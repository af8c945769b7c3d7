#include "core/analysis/bsic_clashes.h"

#include "core/base/sorting.h"

#include <algorithm>
#include <unordered_set>

namespace retune {

Neighbourhoods::Neighbourhoods(const Network& network) : network_(network), neighbours_(network.cellCount()) {
    for (const auto& [from, to] : network.handovers()) {
        neighbours_[from].push_back(to);
        neighbours_[to].push_back(from);
    }
    for (int cell = 0; cell < network.cellCount(); ++cell) {
        if (network.handovers().empty())
            for (const Neighbour& other : network.conflicts(cell))
                neighbours_[cell].push_back(other.cell);
        sortWithoutRepeats(neighbours_[cell]);
    }
}

std::vector<Neighbourhoods::Rival> Neighbourhoods::rivalsOf(int cell) const {
    std::vector<Rival> rivals;
    std::unordered_set<int> seen = {cell};
    for (const int neighbour : neighbours_[cell]) {
        seen.insert(neighbour);
        rivals.push_back({neighbour});
    }
    for (const int neighbour : neighbours_[cell])
        for (const int other : neighbours_[neighbour])
            if (seen.insert(other).second)
                rivals.push_back({other, neighbour});
    return rivals;
}

std::vector<Neighbourhoods::OutsideRival> Neighbourhoods::outsideRivalsOf(int cell) const {
    std::vector<OutsideRival> rivals;
    std::unordered_set<std::string_view> seen;
    const auto addThoseOf = [&](int owner) {
        for (int place = 0; const OutsideNeighbour& other : network_.outsideNeighbours(owner)) {
            if (other.bsic && !other.channels.empty() && seen.insert(other.name).second)
                rivals.push_back({owner, place, other.channels.front(), *other.bsic});
            ++place;
        }
    };
    addThoseOf(cell);
    std::ranges::for_each(neighbours_[cell], addThoseOf);
    return rivals;
}

Violations findBsicClashes(const Network& network, const std::vector<Cell>& cells, const Plan& plan) {
    Violations clashes;
    const auto broadcasts = [&](int cell) { return cells[cell].bsic && !plan[cell].empty(); };
    if (std::ranges::none_of(cells, [](const Cell& cell) { return cell.bsic.has_value(); }))
        return clashes;
    const Neighbourhoods neighbourhoods(network);
    for (int cell = 0; cell < network.cellCount(); ++cell) {
        if (!broadcasts(cell))
            continue;
        const int bcch = plan[cell].front();
        for (const auto& [other, between] : neighbourhoods.rivalsOf(cell)) {
            const bool clash = other > cell && broadcasts(other) && plan[other].front() == bcch &&
                               cells[other].bsic == cells[cell].bsic;
            if (clash && ++clashes.count <= Violations::mostListed)
                clashes.listed.push_back(
                    {RuleKind::Bsic, cell, bcch, other, bcch, 1, *cells[cell].bsic, between});
        }
        for (const auto& other : neighbourhoods.outsideRivalsOf(cell))
            if (other.bcch == bcch && other.bsic == cells[cell].bsic &&
                ++clashes.count <= Violations::mostListed)
                clashes.listed.push_back(
                    {.rule = RuleKind::Bsic,
                     .cell = cell,
                     .channel = bcch,
                     .bsic = other.bsic,
                     .cellBetween = other.owner == cell ? std::nullopt : std::optional(other.owner),
                     .outsideNeighbour = other.place});
    }
    return clashes;
}

} // namespace retune
