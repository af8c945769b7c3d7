#include "core/engine/identities/identity_enumeration.h"

#include "core/engine/shared/tuning.h"

#include <algorithm>
#include <cmath>
#include <map>

namespace retune::engine {
namespace {

class IdentityEnumerator {
public:
    IdentityEnumerator(const Network& network, const FixedPcis& fixed, const Plan& onAir)
        : network_(network), fixed_(fixed), onAir_(onAir), pcis_(fixed.size()),
          users_(network.band().last() + 1), leastClashes_(fixed.size() + 1, HUGE_VAL),
          best_(fixed.size() + 1) {
        std::map<std::vector<int>, std::vector<int>> kinds;
        for (const int pci : network.band().channels())
            kinds[kindOf(pci)].push_back(pci);
        for (auto& [kind, pcis] : kinds)
            alike_.push_back(std::move(pcis));
    }

    EnumeratedIdentities run() {
        extend(0, 0, 0);
        std::erase(best_, Plan());
        return {std::move(best_), stepsLeft_ > 0};
    }

private:
    /// PCIs of one kind can be exchanged in any plan, and no figure changes.
    std::vector<int> kindOf(int pci) const {
        std::vector<int> kind = {pci % network_.modulus(), network_.blockSize() > 1 ? pci : 0};
        for (int cell = 0; cell < network_.cellCount(); ++cell) {
            kind.push_back(network_.allows(cell, pci) ? 1 : 0);
            kind.push_back(fixed_[cell] == pci || isOnAir(cell, pci) ? pci : -1);
        }
        return kind;
    }

    bool isOnAir(int cell, int pci) const { return !onAir_[cell].empty() && onAir_[cell].front() == pci; }

    /// With the cells before this one.
    bool keepsRules(int cell, int pci) const {
        const auto breaks = [&](const Tie& tie) {
            return tie.cell < cell && tie.between(0, 0).isBrokenBy(std::abs(pci - pcis_[tie.cell]));
        };
        const auto isInOtherBlock = [&](int mate) {
            return mate < cell && pcis_[mate] / network_.blockSize() != pci / network_.blockSize();
        };
        return fixed_[cell].value_or(pci) == pci && network_.allows(cell, pci) &&
               std::ranges::none_of(network_.ties(cell), breaks) &&
               std::ranges::none_of(network_.blockMates(cell), isInOtherBlock);
    }

    void give(int cell, int pci, int changes, double clashes) {
        if (--stepsLeft_ <= 0 || !keepsRules(cell, pci))
            return;
        for (const auto& [other, price] : network_.residuePrices(cell))
            clashes += other < cell && (pci - pcis_[other]) % network_.modulus() == 0 ? price : 0;
        pcis_[cell] = pci;
        ++users_[pci];
        extend(cell + 1, changes + (onAir_[cell].empty() || isOnAir(cell, pci) ? 0 : 1), clashes);
        --users_[pci];
    }

    void extend(int cell, int changes, double clashes) {
        if (clashes >= leastClashes_[changes] - 1e-9)
            return;
        if (cell == network_.cellCount()) {
            record(changes, clashes);
            return;
        }
        for (const std::vector<int>& pcis : alike_) {
            for (const int pci : pcis) {
                give(cell, pci, changes, clashes);
                // One unused PCI stands for all the others of its kind.
                if (users_[pci] == 0)
                    break;
            }
        }
    }

    void record(int changes, double clashes) {
        for (int more = changes; more < sizeOf(best_) && clashes <= leastClashes_[more]; ++more) {
            leastClashes_[more] = clashes;
            best_[more].clear();
        }
        for (const int pci : pcis_)
            best_[changes].push_back({pci});
    }

    const Network& network_;
    const FixedPcis& fixed_;
    const Plan& onAir_;
    std::vector<std::vector<int>> alike_;
    std::vector<int> pcis_;
    /// By PCI.
    std::vector<int> users_;
    /// By changes: the fewest clashes with so many or fewer, and the plan if it has exactly so many.
    std::vector<double> leastClashes_;
    std::vector<Plan> best_;
    int stepsLeft_ = tuning.identityEnumerationSteps;
};

} // namespace

EnumeratedIdentities enumerateIdentities(const Network& network, const FixedPcis& fixed, const Plan& onAir) {
    return IdentityEnumerator(network, fixed, onAir).run();
}

} // namespace retune::engine
