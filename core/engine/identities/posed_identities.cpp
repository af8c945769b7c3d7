#include "core/engine/identities/posed_identities.h"

#include "core/base/sorting.h"
#include "core/bounds/identity_bounds.h"
#include "core/bounds/vertex_cover.h"
#include "core/engine/shared/tuning.h"
#include "core/model/cost.h"
#include "core/model/rule.h"

#include <numeric>

namespace retune::engine {

FixedPcis fixedPcisOf(const Job& job) {
    const Network& network = job.network();
    const std::optional<Plan>& live = job.request.previous;
    FixedPcis fixed(network.cellCount());
    for (int cell = 0; cell < network.cellCount(); ++cell) {
        if (live && job.request.bcch == BcchFreedom::Keep && !(*live)[cell].empty())
            fixed[cell] = (*live)[cell].front();
        else if (!network.locked(cell).empty())
            fixed[cell] = network.locked(cell).front();
    }
    return fixed;
}

PosedIdentities::PosedIdentities(const Job& job, const FixedPcis& fixed, IdentityScale scale,
                                 const Plan* best, Random& random)
    : network_(job.network()), live_(job.request.previous), fixed_(fixed), scale_(scale), posed_(job) {
    waiveUnavoidableClashes(random);
    const Band band = posedBand();
    posed_.problem.network =
        std::make_shared<const Network>(network_, band, [&](Constraints& constraints, PriceList& prices) {
            state(band, constraints, prices);
        });
    posed_.goal = Goal::Interference;
    posed_.leastUnserved = 0;
    Request& request = posed_.request;
    request.bcch = BcchFreedom::Usual;
    if (live_ && scale == IdentityScale::Residues)
        request.previous = posedPlanOf(keepersOf(*live_, best, random));
    if (request.maxRetunes)
        request.maxRetunes = std::max(0, *request.maxRetunes - forcedChanges_);
    posed_.leastRetunes = std::max(0, job.leastRetunes - forcedChanges_);
}

int PosedIdentities::channelOf(int pci) const {
    return scale_ == IdentityScale::Residues ? pci % network_.modulus() : pci;
}

Plan PosedIdentities::posedPlanOf(Plan plan) const {
    for (Channels& pcis : plan)
        for (int& pci : pcis)
            pci = channelOf(pci);
    return plan;
}

/// Spreads each crowded set evenly over the residues, as near to the live plan as that allows. The pairs that
/// then share a residue may clash.
void PosedIdentities::waiveUnavoidableClashes(Random& random) {
    const int modulus = network_.modulus();
    for (std::vector<int>& set : crowdedSets(network_)) {
        restsOnGuess_ = true;
        random.shuffle(set);
        std::ranges::stable_partition(set, [this](int cell) { return fixed_[cell].has_value(); });
        const auto each = static_cast<std::size_t>(sizeOf(set) / modulus);
        int extras = sizeOf(set) % modulus;
        std::vector<std::vector<int>> sharing(modulus);
        std::vector<int> rest;
        for (const int cell : set) {
            const bool isLive = live_ && !(*live_)[cell].empty();
            std::vector<int>& sharers =
                sharing[fixed_[cell].value_or(isLive ? (*live_)[cell].front() : 0) % modulus];
            const bool hasRoom = sharers.size() < each || (sharers.size() == each && extras-- > 0);
            (fixed_[cell] || (isLive && hasRoom) ? sharers : rest).push_back(cell);
        }
        for (const int cell : rest)
            std::ranges::min_element(sharing, {}, &std::vector<int>::size)->push_back(cell);
        for (const std::vector<int>& sharers : sharing)
            for (const int a : sharers)
                for (const int b : sharers)
                    waived_.insert({a, b});
    }
}

bool PosedIdentities::isWaived(int cell, const Tie& tie) const {
    return (fixed_[cell] && fixed_[tie.cell]) || (tie.modulus > 0 && waived_.contains({cell, tie.cell}));
}

Band PosedIdentities::posedBand() const {
    if (scale_ == IdentityScale::Residues)
        return Band::range(0, network_.modulus() - 1);
    std::vector<int> channels = network_.band().channels();
    for (const std::optional<int>& pci : fixed_)
        if (pci && !network_.band().contains(*pci))
            channels.push_back(*pci);
    sortWithoutRepeats(channels);
    return Band::of(std::move(channels));
}

std::vector<int> PosedIdentities::barredChannels(int cell, const Band& band) const {
    std::vector<bool> isOpen(band.last() + 1);
    for (int open = 0; const int pci : network_.band().channels()) {
        if (!isOpen[channelOf(pci)] && network_.allows(cell, pci)) {
            isOpen[channelOf(pci)] = true;
            if (++open == band.size())
                break;
        }
    }
    std::vector<int> barred = band.channels();
    std::erase_if(barred, [&](int channel) { return isOpen[channel]; });
    return barred;
}

void PosedIdentities::state(const Band& band, Constraints& constraints, PriceList& prices) const {
    const bool inResidues = scale_ == IdentityScale::Residues;
    for (int cell = 0; cell < network_.cellCount(); ++cell) {
        if (fixed_[cell])
            constraints.require(cell, {channelOf(*fixed_[cell])});
        else
            constraints.bar(cell, barredChannels(cell, band));
        for (const Tie& tie : network_.ties(cell))
            if (cell < tie.cell && (tie.modulus > 0 || !inResidues) && !isWaived(cell, tie))
                constraints.tie(cell, tie.cell, inResidues ? Spacing{.gap = 1} : tie.between(0, 0));
        for (const auto& [other, price] : network_.residuePrices(cell)) {
            if (cell < other && inResidues)
                prices.pricePair(cell, other, price, 0);
            else if (cell < other)
                prices.priceResidue(cell, other, price);
        }
    }
}

/// Of cells that share a live PCI and must not, only one can keep it. The others change whatever their
/// residue, so they are posed as new cells. The first guess lets the cells change that also end a top clash.
/// Later ones follow the best plan, or are drawn at random.
Plan PosedIdentities::keepersOf(const Plan& live, const Plan* best, Random& random) {
    const int cells = network_.cellCount();
    std::vector<std::optional<int>> keepable(cells);
    for (int cell = 0; cell < cells; ++cell)
        keepable[cell] = fixed_[cell] && live[cell] == Channels{*fixed_[cell]}
                             ? fixed_[cell]
                             : keepablePci(network_, live, cell);
    std::vector<CellPair> faults;
    for (int cell = 0; cell < cells; ++cell)
        for (const Tie& tie : network_.ties(cell))
            if (cell < tie.cell && keepable[cell] && keepable[tie.cell] && !isWaived(cell, tie) &&
                tie.between(0, 0).isBrokenBy(std::abs(*keepable[cell] - *keepable[tie.cell])))
                faults.push_back({cell, tie.cell});
    std::vector<int> order(cells);
    std::iota(order.begin(), order.end(), 0);
    random.shuffle(order);
    if (best == nullptr) {
        const std::vector<int> cover = smallestCover(cells, faults, order).cells;
        std::ranges::stable_partition(order,
                                      [&](int cell) { return !std::ranges::binary_search(cover, cell); });
    } else if (cells > tuning.fewCells || random.chance(0.3)) {
        std::ranges::stable_partition(order, [&](int cell) { return (*best)[cell] == live[cell]; });
    }

    Plan keepers(cells);
    for (const int cell : order) {
        const auto takesOurPci = [&](const Tie& tie) {
            return tie.modulus == 0 && keepers[tie.cell] == live[cell] && !isWaived(cell, tie);
        };
        if (keepable[cell] && std::ranges::none_of(network_.ties(cell), takesOurPci)) {
            keepers[cell] = live[cell];
        } else if (!live[cell].empty()) {
            ++forcedChanges_;
            restsOnGuess_ = restsOnGuess_ || keepable[cell];
        }
    }
    return keepers;
}

} // namespace retune::engine
