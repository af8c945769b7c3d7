#include "core/engine/identities/identity_repair.h"

#include "core/engine/shared/tuning.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace retune::engine {
namespace {

class IdentityRepair {
public:
    IdentityRepair(const Network& network, const FixedPcis& fixed, const Plan& start, const Plan& onAir,
                   Random random)
        : network_(network), fixed_(fixed), onAir_(onAir), random_(random), units_(unitsOf(network)),
          unitOf_(network.cellCount()), isSuspect_(units_.size()),
          width_((network.band().last() / network.blockSize() + 1) * network.blockSize()) {
        for (int cell = 0; cell < network.cellCount(); ++cell) {
            pcis_.push_back(start[cell].front());
            weights_.emplace_back(network.ties(cell).size(), 1);
        }
        for (int unit = 0; unit < sizeOf(units_); ++unit) {
            for (const int cell : units_[unit])
                unitOf_[cell] = unit;
            suspect(unit);
        }
    }

    Plan run(const Deadline& deadline) {
        std::vector<int> best = pcis_;
        Change leastChange;
        const int steps = std::min(tuning.mostIdentityRepairSteps,
                                   tuning.identityRepairStepsPerCell * network_.cellCount());
        for (int step = 0; step < steps && !deadline.stopRequested(); ++step) {
            if (const auto unit = faultyUnit())
                improve(*unit);
            else
                returnOneUnit();
            if (change_ < leastChange) {
                leastChange = change_;
                best = pcis_;
            }
        }
        Plan plan;
        for (const int pci : best)
            plan.push_back({pci});
        return plan;
    }

private:
    /// Violations, and then cells away from their live PCIs.
    using Change = std::pair<int, int>;

    /// What a changed PCI and a clash cost, beside a rule's weight of 1 or more.
    static constexpr double changePrice = 0.2;
    static constexpr double clashPrice = 1e-3;

    bool breaks(int cell, const Tie& tie) const {
        return tie.cell != cell && tie.between(0, 0).isBrokenBy(std::abs(pcis_[cell] - pcis_[tie.cell]));
    }

    bool isChanged(int cell) const { return !onAir_[cell].empty() && onAir_[cell].front() != pcis_[cell]; }

    Change standingOf(int unit) const {
        Change standing;
        for (const int cell : units_[unit]) {
            for (const Tie& tie : network_.ties(cell))
                standing.first += breaks(cell, tie) && (unitOf_[tie.cell] != unit || cell < tie.cell) ? 1 : 0;
            for (const int mate : units_[unit])
                standing.first +=
                    cell < mate && pcis_[cell] / network_.blockSize() != pcis_[mate] / network_.blockSize()
                        ? 1
                        : 0;
            standing.second += isChanged(cell) ? 1 : 0;
        }
        return standing;
    }

    void suspect(int unit) {
        if (!isSuspect_[unit])
            suspects_.push_back(unit);
        isSuspect_[unit] = true;
    }

    std::optional<int> faultyUnit() {
        while (!suspects_.empty()) {
            int& unit = suspects_[random_.below(sizeOf(suspects_))];
            const bool mayMove =
                std::ranges::any_of(units_[unit], [this](int cell) { return !fixed_[cell]; });
            if (mayMove && standingOf(unit).first > 0)
                return unit;
            isSuspect_[unit] = false;
            unit = suspects_.back();
            suspects_.pop_back();
        }
        return std::nullopt;
    }

    void assign(int unit, const std::vector<int>& pcis) {
        const Change before = standingOf(unit);
        for (int place = 0; const int cell : units_[unit])
            pcis_[cell] = pcis[place++];
        const Change after = standingOf(unit);
        change_.first += after.first - before.first;
        change_.second += after.second - before.second;
        suspect(unit);
        for (const int cell : units_[unit])
            for (const Tie& tie : network_.ties(cell))
                if (breaks(cell, tie))
                    suspect(unitOf_[tie.cell]);
    }

    std::vector<double> costsOf(int cell) const {
        std::vector<double> costs(width_, HUGE_VAL);
        for (const int pci : network_.band().channels())
            costs[pci] = fixed_[cell].value_or(pci) == pci ? changePrice : HUGE_VAL;
        const auto add = [&](int first, int stride, double amount) {
            for (int pci = first; pci < width_; pci += stride)
                costs[pci] += amount;
        };
        for (const int pci : network_.blocked(cell))
            add(pci, width_, fixed_[cell] ? 0 : HUGE_VAL);
        for (const int pci : onAir_[cell])
            add(pci, width_, -changePrice);
        for (int index = 0; const Tie& tie : network_.ties(cell)) {
            const int weight = weights_[cell][index++];
            if (unitOf_[tie.cell] != unitOf_[cell])
                tie.modulus > 0 ? add(pcis_[tie.cell] % tie.modulus, tie.modulus, weight)
                                : add(pcis_[tie.cell], width_, weight);
        }
        for (const auto& [other, price] : network_.residuePrices(cell))
            add(pcis_[other] % network_.modulus(), network_.modulus(), clashPrice * std::min(price, 1.0));
        return costs;
    }

    /// Moves the unit to its cheapest PCIs within one block. The rules that it still breaks then weigh more.
    void improve(int unit) {
        const std::vector<int>& cells = units_[unit];
        std::vector<std::vector<double>> costs(cells.size());
        std::ranges::transform(cells, costs.begin(), [this](int cell) { return costsOf(cell); });
        std::vector<int> places(cells.size() > 1 ? network_.blockSize() : 1);
        std::iota(places.begin(), places.end(), 0);
        std::vector<int> cheapest(cells.size());
        double least = HUGE_VAL;
        do {
            for (int first = 0; first < width_; first += sizeOf(places)) {
                double cost = clashPrice / 10 * random_.unit();
                for (int index = 0; index < sizeOf(cells); ++index)
                    cost += costs[index][first + places[index]];
                for (int index = 0; cost < least && index < sizeOf(cells); ++index)
                    cheapest[index] = first + places[index];
                least = std::min(least, cost);
            }
        } while (std::ranges::next_permutation(places).found);
        if (!std::isinf(least))
            assign(unit, cheapest);
        for (const int cell : cells)
            for (int index = 0; const Tie& tie : network_.ties(cell))
                weights_[cell][index++] += breaks(cell, tie) ? 1 : 0;
    }

    /// Once no rule is broken, a cell goes back to its live PCI, and the others have to make way.
    void returnOneUnit() {
        const int unit = random_.below(sizeOf(units_));
        std::vector<int> pcis;
        for (const int cell : units_[unit]) {
            const bool mayReturn =
                isChanged(cell) && !fixed_[cell] && network_.allows(cell, onAir_[cell].front());
            pcis.push_back(mayReturn ? onAir_[cell].front() : pcis_[cell]);
        }
        assign(unit, pcis);
    }

    const Network& network_;
    const FixedPcis& fixed_;
    const Plan& onAir_;
    Random random_;
    std::vector<std::vector<int>> units_;
    std::vector<int> unitOf_;
    /// The units that may break a rule.
    std::vector<int> suspects_;
    std::vector<bool> isSuspect_;
    int width_;
    std::vector<int> pcis_;
    /// By cell, for each of its ties.
    std::vector<std::vector<int>> weights_;
    /// Since the start.
    Change change_;
};

} // namespace

Plan repairIdentities(const Network& network, const FixedPcis& fixed, const Plan& start, const Plan& onAir,
                      const Effort& effort) {
    return IdentityRepair(network, fixed, start, onAir, effort.newRandom()).run(effort.deadline());
}

} // namespace retune::engine
