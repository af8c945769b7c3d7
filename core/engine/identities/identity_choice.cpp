// As many cells as possible keep their PCIs. The others, the most constrained first, take the lowest PCI that
// is free. A cell that has been evicted weighs more each time, so that evictions do not go round in circles.
#include "core/engine/identities/identity_choice.h"

#include "core/bounds/vertex_cover.h"
#include "core/engine/shared/tuning.h"

#include <algorithm>
#include <deque>
#include <numeric>
#include <utility>

namespace retune::engine {
namespace {

class IdentityChooser {
public:
    IdentityChooser(const Network& network, const IdentityWishes& wishes)
        : network_(network), wishes_(wishes), units_(unitsOf(network)), unitOf_(network.cellCount()),
          pcis_(wishes.fixed), evictions_(units_.size()),
          width_((network.band().last() / network.blockSize() + 1) * network.blockSize()),
          outsideBand_(width_, brokenRule) {
        for (int unit = 0; unit < sizeOf(units_); ++unit)
            for (const int cell : units_[unit])
                unitOf_[cell] = unit;
        for (const int pci : network.band().channels())
            outsideBand_[pci] = 0;
    }

    ChosenIdentities run(Eviction eviction) {
        keepWhatCanStay();
        for (int unit = 0; unit < sizeOf(units_); ++unit)
            if (!isSettled(units_[unit]))
                waiting_.push_back(unit);
        std::ranges::stable_sort(waiting_, std::greater(),
                                 [this](int unit) { return network_.ties(units_[unit].front()).size(); });
        evictionsLeft_ = eviction == Eviction::Allowed ? tuning.evictionsPerCell * network_.cellCount() : 0;
        for (; !waiting_.empty(); waiting_.pop_front())
            place(waiting_.front());

        ChosenIdentities chosen;
        for (int cell = 0; cell < network_.cellCount(); ++cell) {
            chosen.plan.push_back({*pcis_[cell]});
            chosen.meetsWishes = chosen.meetsWishes && (wishes_.fixed[cell] || isAsWished(cell));
        }
        return chosen;
    }

private:
    // What a choice costs, in changes.
    static constexpr double brokenRule = 1e9;
    static constexpr double otherResidue = 1e3;
    static constexpr double clashPrice = 10;

    std::optional<int> residueOf(int cell) const {
        if (pcis_[cell])
            return *pcis_[cell] % network_.modulus();
        const Channels& wished = wishes_.residues[cell];
        return wished.empty() ? std::nullopt : std::optional(wished.front() % network_.modulus());
    }

    bool hasWishedResidue(int cell, int pci) const {
        const Channels& wished = wishes_.residues[cell];
        return !wished.empty() && (wished.front() - pci) % network_.modulus() == 0;
    }

    bool isFree(int cell, int pci) const {
        return network_.allows(cell, pci) && std::ranges::none_of(network_.ties(cell), [&](const Tie& tie) {
                   return tie.modulus == 0 && tie.cell != cell && pcis_[tie.cell] == pci;
               });
    }

    bool isAsWished(int cell) const {
        return (wishes_.residues[cell].empty() || hasWishedResidue(cell, *pcis_[cell])) &&
               isFree(cell, *pcis_[cell]);
    }

    bool isSettled(const std::vector<int>& unit) const {
        return std::ranges::all_of(unit, [&](int cell) {
            return pcis_[cell] &&
                   *pcis_[cell] / network_.blockSize() == *pcis_[unit.front()] / network_.blockSize();
        });
    }

    void keepWhatCanStay() {
        FixedPcis staying(pcis_.size());
        for (int cell = 0; cell < network_.cellCount(); ++cell)
            if (const Channels& kept = wishes_.kept[cell]; !pcis_[cell] && !kept.empty() &&
                                                           hasWishedResidue(cell, kept.front()) &&
                                                           isFree(cell, kept.front()))
                staying[cell] = kept.front();
        std::vector<CellPair> sharing;
        for (int cell = 0; cell < network_.cellCount(); ++cell)
            for (const Tie& tie : staying[cell] ? network_.ties(cell) : std::span<const Tie>())
                if (cell < tie.cell && tie.modulus == 0 && staying[tie.cell] == staying[cell])
                    sharing.push_back({cell, tie.cell});
        for (const int cell : smallestCover(network_.cellCount(), sharing).cells)
            staying[cell].reset();
        for (int cell = 0; cell < network_.cellCount(); ++cell)
            pcis_[cell] = pcis_[cell] ? pcis_[cell] : staying[cell];
    }

    std::vector<double> residueCostsOf(int cell) const {
        std::vector<double> costs(network_.modulus(), otherResidue);
        for (const Tie& tie : network_.ties(cell))
            if (const auto theirs = tie.modulus > 0 ? residueOf(tie.cell) : std::nullopt)
                costs[*theirs] += brokenRule;
        for (const auto& [other, price] : network_.residuePrices(cell))
            if (const auto theirs = residueOf(other))
                costs[*theirs] += clashPrice * price;
        // The search has weighed its residue already, with the top clashes that it had to accept.
        if (const auto wished = residueOf(cell))
            costs[*wished] = 0;
        return costs;
    }

    bool mayEvict(int cell) const { return evictionsLeft_ > 0 && !wishes_.fixed[cell]; }

    /// What each PCI would cost the cell.
    std::vector<double> costsOf(int cell) const {
        if (const std::optional<int>& fixed = wishes_.fixed[cell]) {
            std::vector<double> costs(width_, 1e3 * brokenRule);
            if (*fixed < width_)
                costs[*fixed] = 0;
            return costs;
        }
        std::vector<double> costs = outsideBand_;
        const std::vector<double> byResidue = residueCostsOf(cell);
        for (int first = 0; first < sizeOf(byResidue); ++first)
            for (int pci = first; pci < width_; pci += sizeOf(byResidue))
                costs[pci] += byResidue[first] + 1;
        for (const int pci : wishes_.kept[cell])
            if (pci < width_)
                costs[pci] -= 1;
        for (const int pci : network_.blocked(cell))
            if (pci < width_)
                costs[pci] += brokenRule;
        for (const Tie& tie : network_.ties(cell)) {
            const int other = tie.cell;
            if (tie.modulus > 0 || unitOf_[other] == unitOf_[cell] || pcis_[other].value_or(width_) >= width_)
                continue;
            const int keptThere =
                wishes_.kept[other] == Channels{*pcis_[other]} ? sizeOf(units_[unitOf_[other]]) : 0;
            costs[*pcis_[other]] +=
                mayEvict(other) ? 1.5 + 2 * keptThere + evictions_[unitOf_[other]] : brokenRule;
        }
        return costs;
    }

    void lift(int unit) {
        for (const int cell : units_[unit])
            pcis_[cell] = wishes_.fixed[cell];
    }

    void place(int unit) {
        lift(unit);
        const std::vector<int>& cells = units_[unit];
        std::vector<std::vector<double>> costs(cells.size());
        std::ranges::transform(cells, costs.begin(), [this](int cell) { return costsOf(cell); });
        std::vector<int> places(cells.size() > 1 ? network_.blockSize() : 1);
        std::iota(places.begin(), places.end(), 0);
        double least = HUGE_VAL;
        do {
            for (int first = 0; first < width_; first += sizeOf(places)) {
                double cost = 0;
                for (int index = 0; index < sizeOf(cells); ++index)
                    cost += costs[index][first + places[index]];
                if (cost >= least)
                    continue;
                least = cost;
                for (int index = 0; index < sizeOf(cells); ++index)
                    pcis_[cells[index]] = wishes_.fixed[cells[index]].value_or(first + places[index]);
            }
        } while (std::ranges::next_permutation(places).found);
        for (const int cell : cells) {
            if (!wishes_.fixed[cell] && !network_.allows(cell, *pcis_[cell]))
                placeOutsideBlock(cell);
            evictRivalsOf(cell);
        }
    }

    /// The rule about blocks gives way to a cell's range.
    void placeOutsideBlock(int cell) {
        const int unwanted = *std::exchange(pcis_[cell], std::nullopt);
        std::vector<double> costs = costsOf(cell);
        for (const int mate : network_.blockMates(cell))
            if (pcis_[mate].value_or(width_) < width_)
                costs[*pcis_[mate]] += brokenRule;
        for (const int pci : network_.band().channels())
            if (network_.allows(cell, pci) && (!pcis_[cell] || costs[pci] < costs[*pcis_[cell]]))
                pcis_[cell] = pci;
        pcis_[cell] = pcis_[cell].value_or(unwanted);
    }

    void evictRivalsOf(int cell) {
        for (const Tie& tie : network_.ties(cell)) {
            const int unit = unitOf_[tie.cell];
            if (tie.modulus > 0 || unit == unitOf_[cell] || pcis_[tie.cell] != pcis_[cell] ||
                !mayEvict(tie.cell))
                continue;
            lift(unit);
            ++evictions_[unit];
            --evictionsLeft_;
            waiting_.push_back(unit);
        }
    }

    const Network& network_;
    const IdentityWishes& wishes_;
    std::vector<std::vector<int>> units_;
    std::vector<int> unitOf_;
    /// None while the cell waits.
    std::vector<std::optional<int>> pcis_;
    std::vector<int> evictions_;
    int evictionsLeft_ = 0;
    /// The PCIs to consider: the band, filled up to whole blocks.
    int width_;
    std::vector<double> outsideBand_;
    std::deque<int> waiting_;
};

} // namespace

ChosenIdentities chooseIdentities(const Network& network, const IdentityWishes& wishes, Eviction eviction) {
    return IdentityChooser(network, wishes).run(eviction);
}

std::vector<std::vector<int>> unitsOf(const Network& network) {
    std::vector<std::vector<int>> units;
    for (int cell = 0; cell < network.cellCount(); ++cell) {
        const std::span<const int> mates = network.blockMates(cell);
        if (mates.empty())
            units.push_back({cell});
        else if (mates.front() == cell)
            units.emplace_back(mates.begin(), mates.end());
    }
    return units;
}

} // namespace retune::engine
